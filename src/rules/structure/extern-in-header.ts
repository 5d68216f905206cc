import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { isExported, type Signature, signaturesOf } from '../../languages/c/declarations.js';
import { hasFunctionMacro } from '../../languages/c/recognize/own-macros.js';
import { type Span, spanAt, through } from '../../source/span.js';
import { definitionsOf } from './shared/prototypes.js';

export const externInHeader = defineRule({
  id: 'extern-in-header',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: 'Keep the prototypes of external functions in headers',
    reason:
      'A prototype that only one file sees is never compared with the definition or with other ' +
      "callers, and goes stale unnoticed. A PMC's header preamble counts as a header.",
    section: 'pdd07, Code Structure',
    examples: [{ bad: 'extern int Parrot_stack_depth(void);\n', good: '#include "stack.h"\n' }],
  },
  create({ c, type, report }) {
    if (type.kind === 'header') return {};
    const statics = new Set<string>();
    let preambles: readonly Span[] | undefined;
    return {
      nodes: {
        declaration(node) {
          for (const prototype of signaturesOf(node)) {
            const { name, role } = prototype;
            if (mayBeStatic(prototype, c)) statics.add(name.text);
            if (role !== 'function' || statics.has(name.text)) continue;
            const definition = definitionsOf(c).get(name.text);
            if (definition && mayBeStatic(definition, c)) continue;
            preambles ??= headerPreambles(c);
            if (spanAt(preambles, name.start) || hasFunctionMacro(c, name.text)) continue;
            const mayBePrivate = definition && !isExported(prototype) && !isExported(definition);
            const orStatic = mayBePrivate ? ', or make the function `static`' : '';
            report({
              at: name,
              message: `Move the prototype of \`${name.text}\` to a header${orStatic}`,
            });
          }
        },
      },
    };
  },
});

/** `static`, or `LOCAL int f(void);`, where the macro may mean `static`. */
function mayBeStatic({ isStatic, node, name }: Signature, c: CFile): boolean {
  if (isStatic) return true;
  const specifiers = through(node, node.child('declarator')?.first.previous ?? name);
  return c
    .tokensIn(specifiers)
    .some(
      ({ text }) =>
        /(?:^|_)(?:STATIC|LOCAL|PRIVATE)(?:_|$)/.test(text) ||
        c.macros.definitions(text).some(({ body }) => body.some((word) => word.text === 'static')),
    );
}

function headerPreambles({ type, tokens }: CFile): Span[] {
  const spans: Span[] = [];
  let begin = 0;
  for (const { text, start, end } of type.kind === 'pmc' ? tokens : []) {
    if (text === 'BEGIN_PMC_HEADER_PREAMBLE') begin = start;
    else if (text === 'END_PMC_HEADER_PREAMBLE') spans.push({ start: begin, end });
  }
  return spans;
}

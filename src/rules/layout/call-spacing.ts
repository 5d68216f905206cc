import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { OP_FLOW_WORDS } from '../../languages/c/dialect.js';
import { isOpName } from '../../languages/c/recognize/ops.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd } from '../../source/blanks.js';
import { between, remove } from '../../source/span.js';
import { DEFINITIONS_OPTION, isOnDefinitionLine, Respacer } from './shared/respacer.js';

/** Keywords of compilers' own dialects. */
const EXTRA_KEYWORD = /^_*(?:asm|volatile|typeof|alignof|extension|try|except|catch)_*$/;
const ATTRIBUTE = /^(?:__attribute(?:__)?|__declspec)$/;

export const callSpacing = defineRule<{ definitions: boolean }>({
  id: 'call-spacing',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  options: { definitions: DEFINITIONS_OPTION },
  docs: {
    summary: 'Put no space between a function name and `(`',
    reason:
      'A name that touches its parenthesis reads as a call. The space in `#define SIZE (4)` and in ' +
      '`INTVAL (*compare)(void)` belongs there, and passes.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int depth = measure (tree);\n', good: 'int depth = measure(tree);\n' }],
  },
  create(context) {
    const { c, source, options } = context;
    const respacer = new Respacer(context);
    return {
      tokens: {
        '('(open) {
          const name = open.previous;
          if (name?.kind !== 'name' || name.end === open.start) return;
          if (blankEnd(source.text, name.end) !== open.start || !isCallee(c, name, open)) return;
          if (!options.definitions && isOnDefinitionLine(c, open)) return;
          const gap = between(name, open);
          respacer.add(
            open,
            gap,
            `Remove the space between \`${name.text}\` and \`(\``,
            remove(gap),
          );
        },
      },
      file: () => respacer.finish(),
    };
  },
});

function isCallee(c: CFile, name: Token, open: Token): boolean {
  const { directive, text } = name;
  if (name === directive?.tokens[1]) return false;
  if (directive?.name === 'define' && name === directive.tokens[2]) return false;
  if (EXTRA_KEYWORD.test(text) || text.startsWith('@') || c.dialect.isTypedef(text)) return false;
  if (c.type.kind === 'ops' && OP_FLOW_WORDS.has(text) && !isOpName(c.type, name)) return false;
  return !isAttribute(name) && !isDeclaratorGroup(name, open);
}

/** Either word of `__attribute__ ((aligned (8)))`. */
function isAttribute({ text, previous }: Token): boolean {
  const lead = previous?.text === '(' ? previous.previous : undefined;
  const keyword = lead?.text === '(' ? lead.previous : lead;
  return ATTRIBUTE.test(text) || ATTRIBUTE.test(keyword?.text ?? '');
}

/** The first parentheses of `Type (*name)(...)`, `Type (name)(...)` or `Type (*name)[4]`. */
function isDeclaratorGroup(type: Token, open: Token): boolean {
  const after = open.pair?.next;
  if (after?.text === '(' && after.directive === open.directive) return true;
  return (
    open.next?.text === '*' &&
    (after?.text === '[' || /^(?:struct|typedef)$/.test(type.previous?.text ?? ''))
  );
}

import { defineRule, FIX_STAGE, type RuleContext, unsafeFix } from '../../engine/rule.js';
import type { Document } from '../../languages/document.js';
import {
  type Block,
  definitionsInside,
  holdsBlock,
  labelsOptedOut,
  OWN_BLOCK,
  writtenBlocks,
} from '../../project/c/headerizer/blocks.js';
import type { Differences } from '../../project/c/headerizer/compare.js';
import type { Definition } from '../../project/c/headerizer/definitions.js';
import { blockText, WARNING } from '../../project/c/headerizer/layout.js';
import { readTarget } from '../../project/c/headerizer/links.js';
import { functionsFor, stalenessFromAfar, stalenessOf } from '../../project/c/headerizer/stale.js';

const MOST_NAMES = 3;

const withBlock = (parameters: string): string =>
  `/* HEADERIZER BEGIN: static */\n${WARNING}\nstatic int twice(${parameters});\n` +
  `#define ASSERT_ARGS_twice __attribute__unused__ int _ASSERT_ARGS_CHECK = (0)\n${WARNING}` +
  '/* HEADERIZER END: static */\n\nstatic int\ntwice(long n)\n{\n    ASSERT_ARGS(twice)\n    return n * 2;\n}\n';

export const headerizerBlock = defineRule({
  id: 'headerizer-block',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  fixes: ['unsafe'],
  // Other fixes may still change the signatures.
  fixOrder: FIX_STAGE.generated,
  wholeFile: true,
  seesGenerated: true,
  docs: {
    summary: 'Keep each `HEADERIZER` block in step with the functions that it declares',
    reason:
      'A block holds the prototypes and `ASSERT_ARGS` macros of one source file, and it is easy ' +
      'to forget `make headerizer` after changing a function. The rule reports a block that lacks ' +
      'a function, declares one differently, declares one that is gone, or holds a definition, ' +
      'which the headerizer would erase. Order and layout do ' +
      'not count, so the work of an earlier headerizer passes. A stale block in a header is ' +
      'reported there; if the header is not being checked, it is reported in the source.\n\n' +
      "The fix writes the whole block as today's headerizer would, and needs neither Perl nor a " +
      'configured tree. It is not offered if the block holds other code, which would be lost. ' +
      'A fix of any other rule that changes a signature updates its block by itself.',
    section: 'tools/dev/headerizer.pl',
    examples: [{ bad: withBlock('int n'), good: withBlock('long n') }],
  },
  create: (context) => ({
    file() {
      const { document } = context;
      if (!document.source.text.includes('HEADERIZER')) return;
      for (const block of writtenBlocks(document).values()) checkBlock(block, context);
      readTarget(context, (header, label) => checkTarget(header, label, context));
    },
  }),
});

function checkBlock(block: Block, context: RuleContext): void {
  const { document, report } = context;
  const [definition] = definitionsInside(block, document);
  if (definition) {
    const { name } = definition;
    const message = `Move \`HEADERIZER END\` above \`${name.text}\`: the headerizer would erase its definition`;
    report({ at: name, message });
    return;
  }
  const isOwn = block.label === OWN_BLOCK;
  const stale = isOwn
    ? stalenessOf(block, document, document.c)
    : stalenessFromAfar(block, context);
  if (!stale) return;
  report({
    at: block.opening,
    message: `Update this block${isOwn ? '' : ` from ${block.label}`}: ${described(stale)}`,
    fix: stale.rewrite && { ...unsafeFix(stale.rewrite), editsGenerated: true },
  });
}

/** Reports a header's stale block in the source, for a run that does not check the header. */
function checkTarget(header: Document, label: string, { c, report }: RuleContext): void {
  const { path, source } = header;
  const functions = functionsFor(label, c);
  if (holdsBlock(source.text, label, blockText(functions))) return;
  if (labelsOptedOut(source.text).includes(label)) return;
  const at = c.comments.find(({ text }) => text.includes('HEADERIZER HFILE'));
  const block = writtenBlocks(header).get(label);
  if (block && definitionsInside(block, header).length > 0) return;
  const stale = block && stalenessOf(block, header, c);
  // Without a block, the header may have the prototypes by hand.
  const isUndeclared = ({ isRequired, name }: Definition): boolean =>
    isRequired && header.c.tokensNamed(name).length === 0;
  if (at && stale) {
    const elsewhere = stale.rewrite && [{ path, edits: [stale.rewrite] }];
    report({
      at,
      message: `Update the block for this file in ${path}: ${described(stale)}`,
      fix: elsewhere && { ...unsafeFix(), elsewhere, editsGenerated: true },
      repeats: path,
    });
  } else if (at && !block && functions.some(isUndeclared)) {
    const markers = `\`/* HEADERIZER BEGIN: ${label} */\` and \`/* HEADERIZER END: ${label} */\``;
    report({ at, message: `Add ${markers} to ${path}, where this file's prototypes belong` });
  }
}

function described({ missing, changed, gone }: Differences): string {
  const clause = (names: readonly string[], one: string, many: string): string[] =>
    names.length === 0 ? [] : [`${listed(names)} ${names.length === 1 ? one : many}`];
  return [
    ...clause(missing, 'is missing', 'are missing'),
    ...clause(changed, 'has changed', 'have changed'),
    ...clause(gone, 'no longer belongs', 'no longer belong'),
  ].join('; ');
}

function listed(names: readonly string[]): string {
  const shown = names.length > MOST_NAMES ? names.slice(0, MOST_NAMES - 1) : names;
  const words = shown.map((name) => `\`${name}\``);
  if (shown !== names) words.push(`${names.length - shown.length} more`);
  return words.length === 1 ? words.join() : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

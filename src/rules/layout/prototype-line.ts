import { defineRule, type Fix, safeFix, unsafeFix } from '../../engine/rule.js';
import { followerEdits } from '../../format/followers.js';
import { gridOf } from '../../format/grid.js';
import { hasPlainReturnType } from '../../format/signatures.js';
import type { CFile } from '../../languages/c/c-file.js';
import { isDocComment } from '../../languages/c/comments/kinds.js';
import { signaturesOf } from '../../languages/c/declarations.js';
import type { Token } from '../../languages/c/token.js';
import { between, replace } from '../../source/span.js';

export const prototypeLine = defineRule({
  id: 'prototype-line',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe', 'unsafe'],
  docs: {
    summary: "Keep a declaration's name on the line of its return type",
    reason:
      'Only definitions have their name at the margin, so a search tells them from prototypes. ' +
      'Attributes may stand on lines of their own above. The fix is unsafe after a macro such as ' +
      '`API(int)` in a file with doc comments, since Doxygen would take the macro for the function.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'static int\ntwice(int n);\n', good: 'static int twice(int n);\n' }],
  },
  create: ({ c, report }) => ({
    nodes: {
      declaration(node) {
        if (node.first.line === node.last.line || node.parent?.type === 'pmclass') return;
        const [signature] = signaturesOf(node);
        if (signature?.role !== 'function' || !hasPlainReturnType(signature)) return;
        const { name } = signature;
        if (node.child('type')?.last.line === name.line) return;
        report({
          at: name,
          message: `Put \`${name.text}\` on the line of its return type`,
          fix: joined(c, name),
        });
      },
    },
  }),
});

function joined(c: CFile, name: Token): Fix | undefined {
  let first = name;
  while (first.previous?.line === name.line) first = first.previous;
  const last = first.previous;
  if (!last) return undefined;
  const gap = between(last, first);
  if (c.source.slice(gap).trim() !== '') return undefined;

  const grid = gridOf(c.source);
  const hugsName =
    last.text === '*' && first.kind !== 'keyword' && last.previous?.end !== last.start;
  const space = hugsName ? '' : ' ';
  const shift = grid.column(last.line, last.end) + space.length - grid.columnOf(first);
  if (grid.column(name.line, name.end) + shift >= c.style.width) return undefined;
  const offer = last.text === ')' && c.comments.some(isDocComment) ? unsafeFix : safeFix;
  return offer(
    replace(gap, space),
    followerEdits(c, first, () => shift),
  );
}

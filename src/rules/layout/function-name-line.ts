import { defineRule, type Fix, safeFix } from '../../engine/rule.js';
import { followerEdits } from '../../format/followers.js';
import { gridOf } from '../../format/grid.js';
import { maySplitLine, sharesStatementWithConstString } from '../../format/lines.js';
import { hasPlainReturnType } from '../../format/signatures.js';
import type { CFile } from '../../languages/c/c-file.js';
import { signaturesOf } from '../../languages/c/declarations.js';
import type { Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { between, insert, replace } from '../../source/span.js';

export const functionNameLine = defineRule({
  id: 'function-name-line',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: "Start a definition's name at the margin, with the return type on the line above",
    reason:
      '`grep ^name` then finds the definition and nothing else. PMC members and ops keep the shape ' +
      'that their compilers read.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'static int twice(int n)\n{\n    return n * 2;\n}\n',
        good: 'static int\ntwice(int n)\n{\n    return n * 2;\n}\n',
      },
    ],
  },
  create: ({ c, source, report }) => ({
    nodes: {
      function_definition(node) {
        const [signature] = signaturesOf(node);
        if (signature?.role !== 'function' || node.parent) return;
        const { name } = signature;
        if (name.start === source.lineStart(name.line) || !hasPlainReturnType(signature)) return;
        report({
          at: name,
          message: `Start a line with \`${name.text}\`, below its return type`,
          fix: toMargin(c, name),
        });
      },
    },
  }),
});

function toMargin(c: CFile, name: Token): Fix | undefined {
  const { source } = c;
  const shift = -gridOf(source).columnOf(name);
  const followers = followerEdits(c, name, () => shift);
  const gap = { start: blankStart(source.text, name.start), end: name.start };
  if (c.startsLine(name)) return safeFix(replace(gap, ''), ...followers);
  if (!maySplitLine(c, name) || sharesStatementWithConstString(c, name)) return undefined;

  let star = name;
  while (star.previous?.text === '*' && star.previous.line === name.line) star = star.previous;
  const type = star.previous;
  if (star === name || !type || !c.startsLine(star))
    return safeFix(replace(gap, '\n'), ...followers);
  // The stars that begin the name's line belong to the type above.
  if (type.directive || source.slice(between(type, star)).trim() !== '') return undefined;
  const stars = '*'.repeat(name.index - star.index);
  const lead = { start: source.lineStart(name.line), end: name.start };
  if (c.commentsIn(lead).length > 0) return undefined;
  return safeFix(insert(type.end, ` ${stars}`), replace(lead, ''), ...followers);
}

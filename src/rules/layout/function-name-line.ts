import { defineRule, type Fix, safeFix } from '../../engine/rule.js';
import { followerEdits } from '../../format/followers.js';
import { gridOf, LEVEL } from '../../format/grid.js';
import { maySplitLine, sharesStatementWithConstString } from '../../format/lines.js';
import { hasPlainReturnType, startOfName } from '../../format/signatures.js';
import { isSurelyC } from '../../format/surely-c.js';
import type { CFile } from '../../languages/c/c-file.js';
import { signaturesOf } from '../../languages/c/declarations.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import { headingsOf } from '../../languages/c/recognize/headings.js';
import type { Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { between, type Edit, insert, replace } from '../../source/span.js';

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
  create({ c, source, report }) {
    const check = (name: Token): void => {
      const start = startOfName(name);
      if (start.start === source.lineStart(start.line)) return;
      report({
        at: name,
        message: `Start a line with \`${name.text}\`, below its return type`,
        fix: toMargin(c, start),
      });
    };
    return {
      nodes: {
        function_definition(node) {
          const [signature] = signaturesOf(node);
          if (signature?.role !== 'function' || node.parent) return;
          if (hasPlainReturnType(signature, startOfName(signature.name))) check(signature.name);
        },
      },
      file() {
        for (const name of switchedOffNames(c)) check(name);
      },
    };
  },
});

/** The functions under `#if 0`, which the tree leaves out and the other layout rules do not. */
function switchedOffNames(c: CFile): Token[] {
  const hasAny = c.directives.some(({ conditional }) => conditional?.branches[0]?.isDead);
  // The headerizer would take a function in its usual shape for one that is compiled.
  if (!hasAny || c.source.text.includes('HEADERIZER')) return [];
  return headingsOf(c).flatMap(({ role, first, name }) => {
    if (role !== 'function' || !name.branch?.isDead || !isSurelyC(c, name)) return [];
    const type = c.tokensIn({ start: first.start, end: startOfName(name).start });
    return type.length > 0 && type.every(({ text }) => text !== '(') ? [name] : [];
  });
}

/** Later lines of parameters move with the name. One under no parameter goes under the first. */
function parameterEdits(c: CFile, name: Token, shift: number): Edit[] {
  const grid = gridOf(c.source);
  const edits = followerEdits(c, name, () => shift);
  const open = (name.pair ?? name).next;
  if (open?.next?.line !== name.line || !open.pair) return edits;
  const starts = c
    .tokensIn(between(open, open.pair))
    .filter(({ previous }) => previous === open || previous?.text === ',')
    .filter((token) => bracketAround(c, token) === open);
  const columns = starts.filter((one) => !c.startsLine(one)).map((one) => grid.columnOf(one));
  const [first = 0] = columns;
  const byLine = new Map(edits.map((edit) => [c.source.lineAt(edit.start), edit]));
  for (const { line } of starts.filter((one) => c.startsLine(one))) {
    const indent = grid.indent(line);
    // A deep line that does not follow the name would be left out to the right of the bracket.
    const least = byLine.has(line) ? first : Math.max(first + shift, 2 * LEVEL);
    if (indent > least && !columns.includes(indent))
      byLine.set(line, grid.shift(line, shift + first - indent, 'right'));
  }
  return [...byLine.values()];
}

function toMargin(c: CFile, name: Token): Fix | undefined {
  const { source } = c;
  const shift = -gridOf(source).columnOf(name);
  const followers = parameterEdits(c, name, shift);
  const gap = { start: blankStart(source.text, name.start), end: name.start };
  if (c.startsLine(name)) return safeFix(replace(gap, ''), followers);
  if (!maySplitLine(c, name) || sharesStatementWithConstString(c, name)) return undefined;

  let star = name;
  while (star.previous?.text === '*' && star.previous.line === name.line) star = star.previous;
  const type = star.previous;
  if (star === name || !type || !c.startsLine(star)) return safeFix(replace(gap, '\n'), followers);
  // The stars that begin the name's line belong to the type above.
  if (type.directive || source.slice(between(type, star)).trim() !== '') return undefined;
  const stars = '*'.repeat(name.index - star.index);
  const lead = { start: source.lineStart(name.line), end: name.start };
  if (c.commentsIn(lead).length > 0) return undefined;
  return safeFix(insert(type.end, ` ${stars}`), replace(lead, ''), followers);
}

import { defineRule, type Fix, safeFix } from '../../engine/rule.js';
import { followerEdits } from '../../format/followers.js';
import { gridOf, LEVEL, spaces } from '../../format/grid.js';
import { isHandWritten, sharesStatementWithConstString } from '../../format/lines.js';
import { withPaddingAdjusted } from '../../format/padding.js';
import { placeInStatement } from '../../format/statement-place.js';
import { isSurelyC } from '../../format/surely-c.js';
import { widthLimit } from '../../format/width-limit.js';
import type { CFile } from '../../languages/c/c-file.js';
import { exportedConstants } from '../../languages/c/exported-constants.js';
import { operatorRole, PRECEDENCE } from '../../languages/c/recognize/operators.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { type Edit, insert, remove, replace, spanAt } from '../../source/span.js';

const LONGEST_RUN = 100;

export const operatorLineBreak = defineRule({
  id: 'operator-line-break',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Split a line before a binary operator, not after it',
    reason:
      'A line that begins with an operator is plainly a continuation. Commas, assignments and the ' +
      '`?` and `:` of a conditional may end a line. So may any operator below `&gen_from_enum`, ' +
      "where Parrot's build expects it there.",
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'int total = first_part +\n    second_part;\n',
        good: 'int total = first_part\n    + second_part;\n',
      },
    ],
  },
  create({ c, document, report }) {
    // Operators that end consecutive lines move together, so that each line is edited once.
    const runs: Token[][] = [];
    const check = (operator: Token): void => {
      const { next, line } = operator;
      if (!next || next.line === line || operator.previous?.line !== line) return;
      // Across a directive, the operator may serve the operands of several branches.
      if (next.directive !== operator.directive) return;
      if (operatorRole(c, operator) !== 'binary' || !isSurelyC(c, operator)) return;
      if (spanAt(exportedConstants(document), operator.start)) return;
      const run = runs.at(-1);
      if (!isMovable(c, operator)) report({ at: operator, message: messageFor(operator) });
      else if (run && run.length < LONGEST_RUN && run.at(-1)?.next?.line === line)
        run.push(operator);
      else runs.push([operator]);
    };
    return {
      tokens: Object.fromEntries([...PRECEDENCE.keys()].map((text) => [text, check])),
      file() {
        for (const run of runs) {
          const fix = movedDown(c, run);
          for (const operator of run) report({ at: operator, message: messageFor(operator), fix });
        }
      },
    };
  },
});

const messageFor = ({ text }: Token): string => `Move \`${text}\` to the start of the next line`;

function isMovable(c: CFile, operator: Token): boolean {
  const { next: operand, previous, start, text } = operator;
  if (!operand || sharesStatementWithConstString(c, operator)) return false;
  if (previous?.end === start && spanAt(rigidRegions(c).stringified, start)) return false;
  if (operand.kind !== 'string') return true;
  // A string that is pushed past the limit could not be wrapped.
  const width = gridOf(c.source).width(operand.line);
  return width > widthLimit(c.source) || width + text.length < widthLimit(c.source);
}

function movedDown(c: CFile, run: readonly Token[]): Fix {
  const operands = run.map((operator) => operator.next ?? operator);
  const added = new Map(run.map(({ next, text }) => [next?.line, text.length + 1]));
  const [first] = operands;
  const last = operands.at(-1);
  if (!first || !last) return safeFix();
  if (shouldHang(c, run)) {
    return safeFix(...run.flatMap((operator) => [taken(c, operator, 0), hung(c, operator)]));
  }
  const shiftOf = (token: Token): number =>
    token.previous?.line === token.line ? (added.get(token.line) ?? 0) : 0;
  return safeFix(
    ...run.map((operator) => taken(c, operator, added.get(operator.line) ?? 0)),
    ...run.slice(0, -1).map(({ text, next }) => insert(next?.start ?? 0, `${text} `)),
    ...withPaddingAdjusted(c, last.line, [insert(last.start, `${last.previous?.text} `)]),
    ...followerEdits(c, first, shiftOf, last.line),
  );
}

/** Whether the operands form a column that the operators can stand to the left of. */
function shouldHang(c: CFile, run: readonly Token[]): boolean {
  const grid = gridOf(c.source);
  const [head] = run;
  if (!head?.next || !isHandWritten(c, head.line)) return false;
  const column = grid.columnOf(head.next);
  const [first, ...others] = c.tokensIn(c.source.lineSpan(head.line));
  const model = [first, ...others].find((token) => token && grid.columnOf(token) === column);
  if (!first || !model) return false;
  const isTable = run.some(({ line }) => /\S {2,}[^\s/\\]/.test(c.source.lineText(line)));
  const lead = model.previous?.text ?? '';
  if (!isTable && (model === first || (lead !== '=' && lead !== 'return'))) return false;
  const { margin } = placeInStatement(c, first);
  const least =
    isTable && /^(?:if|while)$/.test(model.previous?.previous?.text ?? '')
      ? margin
      : margin + LEVEL;
  return run.every(
    ({ next, text }) =>
      next &&
      c.startsLine(next) &&
      grid.columnOf(next) === column &&
      column - text.length - 1 >= least,
  );
}

/** Puts an operator into the indentation before its operand. */
function hung(c: CFile, { next, text, line }: Token): Edit {
  const grid = gridOf(c.source);
  const below = next?.line ?? line;
  return replace(grid.indentation(below), `${text} `.padStart(grid.indent(below)));
}

/**
 * Removes an operator. A comment or backslash after it keeps its column if it was padded to one.
 */
function taken(c: CFile, operator: Token, addedToLine: number): Edit {
  const { text } = c.source;
  const span = { start: blankStart(text, operator.start), end: blankEnd(text, operator.end) };
  if (text[span.end] === '\n') return remove({ start: span.start, end: operator.end });
  const grid = gridOf(c.source);
  const width = grid.column(operator.line, span.end) - grid.column(operator.line, span.start);
  const isPadded = width > operator.text.length + 2 || addedToLine > 0;
  return replace(span, spaces(isPadded ? Math.max(1, width - addedToLine) : 1));
}

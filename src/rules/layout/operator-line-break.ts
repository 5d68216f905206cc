import { defineRule, type Fix, safeFix } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { operatorRole, PRECEDENCE } from '../../languages/c/operators.js';
import { patternRegions } from '../../languages/c/pattern-regions.js';
import type { Token } from '../../languages/c/token.js';
import { type Edit, insert, remove, replace, spanAt } from '../../source/span.js';
import { followerEdits } from './shared/followers.js';
import { blankEnd, blankStart, gridOf, STANDARD_WIDTH, spaces } from './shared/grid.js';
import { sharesStatementWithConstString, spliceOf } from './shared/lines.js';
import { withPaddingAdjusted } from './shared/respacer.js';
import { isSurelyC } from './shared/surely-c.js';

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
      '`?` and `:` of a conditional may end a line.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'int total = first_part +\n    second_part;\n',
        good: 'int total = first_part\n    + second_part;\n',
      },
    ],
  },
  create({ c, report }) {
    const check = (operator: Token): void => {
      const { next, line } = operator;
      if (!next || next.line === line || operator.previous?.line !== line) return;
      if (operatorRole(c, operator) !== 'binary' || !isSurelyC(c, operator)) return;
      // Across a directive, the operator may serve the operands of several branches.
      if (next.directive !== operator.directive) return;
      report({
        at: operator,
        message: `Move \`${operator.text}\` to the start of the next line`,
        fix: movedDown(c, operator, next),
      });
    };
    return { tokens: Object.fromEntries([...PRECEDENCE.keys()].map((text) => [text, check])) };
  },
});

function movedDown(c: CFile, operator: Token, operand: Token): Fix | undefined {
  if (sharesStatementWithConstString(c, operator)) return undefined;
  if (
    spanAt(patternRegions(c).stringified, operator.start) &&
    operator.previous?.end === operator.start
  )
    return undefined;
  const grid = gridOf(c.source);
  const added = `${operator.text} `;
  const isUnbreakable = operand.next?.line !== operand.line || operand.kind === 'string';
  const width = grid.column(operand.line, Math.min(operand.end, c.source.lineEnd(operand.line)));
  if (isUnbreakable && width <= STANDARD_WIDTH && width + added.length > STANDARD_WIDTH - 2)
    return undefined;

  const edits = withPaddingAdjusted(c, operand.line, [insert(operand.start, added)]);
  const kept = edits.filter(
    (edit) => edit.start === operand.start || !precedesLastOperator(c, edit),
  );
  const shiftOf = (token: Token): number => (token === operand ? 0 : added.length);
  const followers = followerEdits(c, operand, shiftOf);
  return safeFix(taken(c, operator), ...kept, ...followers);
}

/** The padding round an operator that ends the line goes when that operator moves in its turn. */
function precedesLastOperator(c: CFile, padding: Edit): boolean {
  const token = spanAt(c.tokens, padding.end);
  return !!token && PRECEDENCE.has(token.text) && token.next?.line !== token.line;
}

/** Removes the operator, leaving a comment or backslash that was padded in its column. */
function taken(c: CFile, operator: Token): Edit {
  const { text } = c.source;
  const span = { start: blankStart(text, operator.start), end: operator.end };
  const after = blankEnd(text, operator.end);
  const splice = spliceOf(c, operator.line);
  if (text[after] === '\n') return remove(span);
  if (after - operator.end > 1) return replace(span, spaces(span.end - span.start));
  return after === splice && after === operator.end ? replace(span, ' ') : remove(span);
}

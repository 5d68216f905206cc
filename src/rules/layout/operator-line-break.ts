import { defineRule, FIX_STAGE, safeFix } from '../../engine/rule.js';
import { gridOf } from '../../format/grid.js';
import { sharesStatementWithConstString } from '../../format/lines.js';
import { isSurelyC } from '../../format/surely-c.js';
import { movedDown } from '../../format/wrapping/operators.js';
import type { CFile } from '../../languages/c/c-file.js';
import { exportedConstants } from '../../languages/c/exported-constants.js';
import { isSpaceMeaningful } from '../../languages/c/meaningful-space.js';
import { isBinaryOperator, PRECEDENCE } from '../../languages/c/recognize/operators.js';
import { statementStart } from '../../languages/c/recognize/statements.js';
import type { Token } from '../../languages/c/token.js';
import { addTo } from '../../source/lists.js';
import { spanAt } from '../../source/span.js';

const LONGEST_RUN = 100;

export const operatorLineBreak = defineRule({
  id: 'operator-line-break',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  // An operator is placed by its first operand, so that must have stopped moving.
  fixOrder: FIX_STAGE.alignment,
  docs: {
    summary: 'Split a line before a binary operator, not after it',
    reason:
      'A line that begins with an operator is plainly a continuation. Commas, assignments and the ' +
      '`?` and `:` of a conditional may end a line. So may any operator below `&gen_from_enum`, ' +
      "where Parrot's build expects it there, and all those of a statement in which one " +
      'stands before a directive.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'int total = first_part +\n    second_part;\n',
        good: 'int total = first_part\n    + second_part;\n',
      },
    ],
  },
  create({ c, document, report }) {
    /** The operators that end lines, by the first token of their statement. */
    const trailing = new Map<Token, Token[]>();
    const check = (operator: Token): void => {
      const { next, line } = operator;
      if (!next || next.line === line || operator.previous?.line !== line) return;
      if (operator.directive && next.directive !== operator.directive) return;
      if (!isBinaryOperator(c, operator) || !isSurelyC(c, operator)) return;
      if (spanAt(exportedConstants(document), operator.start)) return;
      addTo(trailing, statementStart(operator).head, operator);
    };
    return {
      tokens: Object.fromEntries([...PRECEDENCE.keys()].map((text) => [text, check])),
      file() {
        // A statement keeps to one style, so its operators all move or all stay.
        for (const operators of trailing.values()) {
          // Before a directive, an operator may serve the operands of several branches.
          if (operators.some(({ next, directive }) => next?.directive !== directive)) continue;
          const canMove = operators.every((operator) => isMovable(c, operator));
          for (const run of consecutive(operators)) {
            const fix = canMove ? safeFix(movedDown(c, run)) : undefined;
            for (const at of run) report({ at, message: messageFor(at), fix });
          }
        }
      },
    };
  },
});

/** Operators that end consecutive lines move together, so that each line is edited once. */
function consecutive(operators: readonly Token[]): Token[][] {
  const runs: Token[][] = [];
  for (const operator of operators) {
    const run = runs.at(-1);
    if (run && run.length < LONGEST_RUN && run.at(-1)?.next?.line === operator.line)
      run.push(operator);
    else runs.push([operator]);
  }
  return runs;
}

const messageFor = ({ text }: Token): string => `Move \`${text}\` to the start of the next line`;

function isMovable(c: CFile, operator: Token): boolean {
  const { next: operand, previous, start, text } = operator;
  if (!operand || sharesStatementWithConstString(c, operator)) return false;
  if (previous?.end === start && isSpaceMeaningful(c, operator)) return false;
  if (operand.kind !== 'string') return true;
  // A string that is pushed past the limit could not be wrapped.
  const width = gridOf(c.source).width(operand.line);
  return width > c.style.width || width + text.length < c.style.width;
}

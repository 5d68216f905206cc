import { defineRule, FIX_STAGE, safeFix } from '../../engine/rule.js';
import { isHangingOperator } from '../../format/alignment/c/anchors.js';
import { followerEdits } from '../../format/followers.js';
import { gridOf } from '../../format/grid.js';
import { placementOf } from '../../format/indentation/model.js';
import { isSurelyC } from '../../format/surely-c.js';
import { isCloser, type Token, tokenAfter } from '../../languages/c/token.js';
import { columns } from './shared/report-indent.js';

export const bracketContinuation = defineRule({
  id: 'bracket-continuation',
  group: 'layout',
  level: 'should',
  optIn: true,
  languages: ['c'],
  fixes: ['safe'],
  fixOrder: FIX_STAGE.alignment,
  docs: {
    summary: 'Indent a continued line to the right of its innermost open bracket',
    reason:
      'The indentation then shows which bracket the line is in. Parrot mostly uses a fixed ' +
      'indentation instead, so the rule is opt-in. A bracket that ends its line, and an operator ' +
      'that hangs out to keep its operand aligned, pass. No line is moved past the line limit.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'int area = multiply(width,\n    height);\n',
        good: 'int area = multiply(width,\n                    height);\n',
      },
    ],
  },
  create({ c, source, report }) {
    const grid = gridOf(source);
    const checkLine = (first: Token, open: Token): void => {
      const bracket = grid.columnOf(open);
      const actual = grid.columnOf(first);
      const operand =
        isHangingOperator(first) && first.next?.line === first.line ? first.next : first;
      if (grid.columnOf(operand) > bracket || !c.startsLine(first) || !isSurelyC(c, first)) return;
      // In broken code the line may be placed as a statement, and `indent` would move it back.
      if ((placementOf(c, first.line)?.role ?? 'continuation') !== 'continuation') return;
      const shift = bracket + 1 - actual;
      const fits = grid.width(first.line) + shift <= c.style.width;
      report({
        at: first,
        message: `Indent this line past the open \`${open.text}\`: at least ${columns(bracket + 1)}`,
        fix: fits
          ? safeFix(
              grid.shift(first.line, shift),
              followerEdits(c, first, () => shift),
            )
          : undefined,
      });
    };
    const check = (open: Token): void => {
      const close = open.pair;
      if (!close || close.line === open.line || open.next?.line !== open.line) return;
      const starts: Token[] = [];
      let before = open;
      for (
        let token = tokenAfter(open);
        token && token.index < close.index;
        token = tokenAfter(before)
      ) {
        // A macro's argument that holds statements is indented as a block.
        if (token.text === ';' && open.previous?.text !== 'for') return;
        if (token.line !== before.line) starts.push(token);
        before = token.pair && !isCloser(token) ? token.pair : token;
      }
      for (const first of starts) checkLine(first, open);
    };
    return { tokens: { '(': check, '[': check } };
  },
});

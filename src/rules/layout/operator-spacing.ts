import { defineRule } from '../../engine/rule.js';
import { AFTER_CAST } from '../../format/spacing/gaps.js';
import type { Misspaced } from '../../format/spacing/model.js';
import { extendedOption, gapEdit, gapView, subjectOf, type Wording } from './shared/gap-view.js';

export const operatorSpacing = defineRule<{ extended: boolean }>({
  id: 'operator-spacing',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  options: {
    extended: extendedOption(
      '`?` and `:`, the space after a cast, and `(n)-1` where `n` is declared as a variable',
    ),
  },
  docs: {
    summary: 'Put spaces around a binary operator, and none after a unary one',
    reason:
      'Spacing shows which operands an operator takes. `?` and `:` count as binary operators and a ' +
      'cast as a unary one. Extra spaces for alignment pass, and so does ' +
      'the space in `- -x`. Where the file does not show whether `(name)-1` is a cast or a ' +
      'subtraction, nothing is reported. Nor is it in the `RETURN(...)` of a PMC, where a space ' +
      'would end the value.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int last = - count*2+1;\n', good: 'int last = -count * 2 + 1;\n' }],
  },
  create: (context) => gapView(context, 'operator-spacing', word),
});

function word(fault: Misspaced, previous?: Misspaced, next?: Misspaced): Wording | undefined {
  const operator = subjectOf(fault);
  const { gap } = fault;
  if (gap === AFTER_CAST) return { at: fault, message: 'Remove the space after the cast' };
  if (gap.width === 'none') {
    return { at: fault, message: `Remove the space between \`${operator.text}\` and its operand` };
  }
  if (previous && subjectOf(previous) === operator) return undefined;
  const sides = next && subjectOf(next) === operator ? [fault, next] : [fault];
  const side = sides.length > 1 ? 'on both sides of' : gap.subject === 'right' ? 'before' : 'after';
  return {
    at: operator,
    message: `Put a space ${side} \`${operator.text}\``,
    edits: sides.map(gapEdit),
  };
}

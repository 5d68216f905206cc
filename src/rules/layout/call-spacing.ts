import { defineRule } from '../../engine/rule.js';
import { through } from '../../source/span.js';
import {
  DEFINITIONS_OPTION,
  extendedOption,
  gapView,
  isOnDefinitionLine,
} from './shared/gap-view.js';

export const callSpacing = defineRule<{ definitions: boolean; extended: boolean }>({
  id: 'call-spacing',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  options: {
    definitions: DEFINITIONS_OPTION,
    extended: extendedOption(
      'both sides of `(*name)` in `Type (*name)(void)`, and calls through a pointer',
    ),
  },
  docs: {
    summary: 'Put no space between a function name and `(`',
    reason:
      'A name that touches its parenthesis reads as a call. The space in `#define SIZE (4)` and in ' +
      '`INTVAL (*compare)(void)` belongs there. So does one that lines up the parameters of several ' +
      'such pointers.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int depth = measure (tree);\n', good: 'int depth = measure(tree);\n' }],
  },
  create: (context) =>
    gapView(context, 'call-spacing', (fault) => {
      const { gap, left, right } = fault;
      if (!context.options.definitions && isOnDefinitionLine(context.c, right)) return undefined;
      return gap.width === 'none'
        ? { at: fault, message: `Remove the space between \`${left.text}\` and \`(\`` }
        : { at: through(left, right), message: `Put a space between \`${left.text}\` and \`(\`` };
    }),
});

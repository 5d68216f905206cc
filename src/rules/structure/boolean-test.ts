import { defineRule, type Fix } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { type CNode, withoutParentheses } from '../../languages/c/syntax/node.js';
import {
  calleeName,
  conditionAround,
  type Equality,
  equalityWith,
  keepOnly,
  THREE_WAY_FUNCTIONS,
} from './shared/conditions.js';

const WORDS = new Set(['NULL', 'FALSE']);
const WORDS_AND_ZERO = new Set([...WORDS, '0']);

export const booleanTest = defineRule<{ zero: boolean }>({
  id: 'boolean-test',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  fixes: ['unsafe'],
  options: {
    zero: {
      default: false,
      description: 'Also report comparisons with `0`, but for those of `strcmp` and its kin',
    },
  },
  docs: {
    summary: 'Test a value itself, without comparing it to `NULL` or `FALSE`',
    reason:
      '`if (!item)` says all that `if (item == NULL)` does. A comparison whose result is stored ' +
      'or returned is left alone. The fix is unsafe because the value may be a macro from ' +
      "outside the project that expands without parentheses. In a macro's body, it waits until the " +
      'parameters have theirs.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'void\nshow(Item *item)\n{\n    if (item == NULL)\n        return;\n}\n',
        good: 'void\nshow(Item *item)\n{\n    if (!item)\n        return;\n}\n',
      },
    ],
  },
  create: ({ c, options, report }) => ({
    inMacros: [...(options.zero ? WORDS_AND_ZERO : WORDS)],
    nodes: {
      binary_expression(node) {
        const equality = equalityWith(node, options.zero ? WORDS_AND_ZERO : WORDS);
        if (!equality || !conditionAround(node) || isThreeWay(equality.value)) return;
        const { isEqual, constant } = equality;
        const comparison = `${isEqual ? '==' : '!='} ${withoutParentheses(constant).first.text}`;
        report({
          at: node,
          message: `Test the value ${isEqual ? 'with `!`' : 'itself'}, without \`${comparison}\``,
          fix: asBooleanTest(c, node, equality),
        });
      },
    },
  }),
});

function isThreeWay(value: CNode): boolean {
  const inner = withoutParentheses(value);
  const assigned = inner.type === 'assignment_expression' ? inner.child('right') : undefined;
  const name = calleeName(assigned ?? inner) ?? '';
  return THREE_WAY_FUNCTIONS.includes(name) || /cmp|compare/i.test(name);
}

function asBooleanTest(c: CFile, node: CNode, { isEqual, value }: Equality): Fix | undefined {
  const isLoose = value.type === 'binary_expression';
  const { parent } = node;
  // The parentheses of `(p != NULL) && q` go with the comparison; those of `if` must stay.
  const isGrouped =
    parent?.type === 'parenthesized_expression' && !parent.parent?.type.endsWith('_statement');
  const whole = isGrouped && !isLoose ? parent : node;
  const around: [string, string] = !isEqual ? ['', ''] : isLoose ? ['!(', ')'] : ['!', ''];
  const edits = keepOnly(c, whole, value, around);
  return edits && { safety: 'unsafe', edits };
}

import { defineRule } from '../../engine/rule.js';
import { withParentheses } from '../../languages/c/scope/uses.js';
import { macroBodiesOf } from '../../languages/c/syntax/macro-bodies.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import type { Token } from '../../languages/c/token.js';
import {
  calleeName,
  isTested,
  keepOnly,
  negationOf,
  THREE_WAY_FUNCTIONS,
} from './shared/conditions.js';

export const strcmpTest = defineRule<{ functions: readonly string[] }>({
  id: 'strcmp-test',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  fixes: ['unsafe'],
  options: {
    functions: {
      default: THREE_WAY_FUNCTIONS,
      description: 'The functions that return less than, equal to or more than zero',
    },
  },
  docs: {
    summary: 'Compare the result of `strcmp` and its kin with zero',
    reason:
      'They return one of three states, and `!strcmp(a, b)` reads as "does not match" while it ' +
      'means the opposite. A wrapper macro such as `STREQ` is as good as a comparison. The fix is ' +
      'unsafe because the name may be a macro that expands without parentheses.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'int\nis_main(const char *name)\n{\n    return !strcmp(name, "main");\n}\n',
        good: 'int\nis_main(const char *name)\n{\n    return strcmp(name, "main") == 0;\n}\n',
      },
    ],
  },
  create({ c, options, report }) {
    const check = (name: Token): void => {
      const call = (name.directive ? macroBodiesOf(c) : c.tree).nodeOf(name)?.parent;
      if (!call || calleeName(call) !== name.text || call.first !== name || !isTested(call)) return;
      const negation = negationOf(call);
      const whole = negation ?? call;
      // `#define STREQ(a, b) (!strcmp(a, b))` is the wrapper that pdd07 asks for.
      if (withParentheses(whole).parent?.type === 'macro_body') return;
      const comparison = negation ? '== 0' : '!= 0';
      const edits = keepOnly(
        c,
        whole,
        call,
        bindsTighterThanEquality(whole.parent) ? ['(', ` ${comparison})`] : ['', ` ${comparison}`],
      );
      report({
        at: whole,
        message: `Write \`${name.text}(...) ${comparison}\`: the result is not a boolean`,
        fix: edits && { safety: 'unsafe', edits },
      });
    };
    return { tokens: Object.fromEntries(options.functions.map((name) => [name, check])) };
  },
});

function bindsTighterThanEquality(node: CNode | undefined): boolean {
  if (node?.type === 'binary_expression') return !/^(?:&&|\|\|)$/.test(node.operator?.text ?? '');
  return /^(?:unary|cast|sizeof)_expression$/.test(node?.type ?? '');
}

import { defineRule, unsafeFix } from '../../engine/rule.js';
import { type Macro, macroOf } from '../../languages/c/directives.js';
import type { Use } from '../../project/c/macros/parameter-uses.js';
import { macroParameters } from '../../project/c/macros/parameters.js';
import type { FileContext } from '../../project/per-file.js';
import { replace } from '../../source/span.js';

export const macroArgParens = defineRule<{ exemptEndings: readonly string[] }>({
  id: 'macro-arg-parens',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  fixes: ['unsafe'],
  options: {
    exemptEndings: { default: [], description: 'Leave alone the macros whose names end so' },
  },
  docs: {
    summary: "Put a macro's parameters in parentheses where its body uses them",
    reason:
      'An argument such as `a + b` otherwise binds to the operators around it. A parameter that ' +
      'is not an expression is left alone: one beside `#` or `##`, a type, member, label, ' +
      'declared or called name, operator or block, and one handed to a macro that uses it so. ' +
      'So is one that a use of the macro fills with a type, a list in braces, or nothing, and one ' +
      'that ends up in a string. ' +
      'A flag macro (`_TEST`, `_SET`, `_CLEAR`) may hand a parameter bare to a macro that wraps it. ' +
      'The fix is unsafe because callers may rely on the old binding.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: '#define TWICE(n) (2 * n)\n', good: '#define TWICE(n) (2 * (n))\n' }],
  },
  create: (context) => ({
    directive(directive) {
      if (directive.name !== 'define' || directive.tokens[3]?.text !== '(') return;
      const macro = macroOf(directive);
      if (!macro?.parameters?.length) return;
      if (context.options.exemptEndings.some((end) => macro.name.text.endsWith(end))) return;
      const parameters = macroParameters(context);
      for (const use of parameters.usesIn(macro)) {
        const { role, token } = use;
        if (role !== 'operand' && role !== 'argument') continue;
        if (isWrappedByCallee(use, macro, context) || !parameters.isExpression(use, macro))
          continue;
        context.report({
          at: token,
          message: `Put the macro parameter in parentheses: \`(${token.text})\``,
          fix: unsafeFix(replace(token, `(${token.text})`)),
        });
      }
    },
  }),
});

/** `live_SET(o)` may call `flag_SET(o)` without parentheses, if that macro adds them. */
function isWrappedByCallee({ call }: Use, caller: Macro, context: FileContext): boolean {
  if (!call || !/_(?:TEST|SET|CLEAR)$/.test(caller.name.text)) return false;
  const parameters = macroParameters(context);
  return parameters.definitions(call.callee.text).some((macro) => {
    const name = macro.parameters?.[call.position]?.text;
    const isBare = ({ role, token }: Use): boolean => token.text === name && role === 'operand';
    return name !== undefined && !parameters.usesIn(macro).some(isBare);
  });
}

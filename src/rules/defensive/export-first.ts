import { defineRule } from '../../engine/rule.js';
import type { Dialect } from '../../languages/c/dialect.js';
import type { Token } from '../../languages/c/token.js';

const ON_RETURNING_NULL = /^PARROT_CAN(?:NOT)?_RETURN_NULL$/;

export const exportFirst = defineRule({
  id: 'export-first',
  group: 'defensive',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: 'Put `PARROT_EXPORT` before the other attributes of a function',
    reason:
      "Parrot's own checks ask for this order, and it keeps the mark of the public interface " +
      'where a reader looks for it. `PARROT_CAN_RETURN_NULL` and `PARROT_CANNOT_RETURN_NULL` ' +
      'may come before it.',
    section: 't/codingstd/c_function_docs.t',
    examples: [
      {
        bad: 'PARROT_WARN_UNUSED_RESULT\nPARROT_EXPORT\nint\nParrot_depth(void)\n{\n    return depth;\n}\n',
        good: 'PARROT_EXPORT\nPARROT_WARN_UNUSED_RESULT\nint\nParrot_depth(void)\n{\n    return depth;\n}\n',
      },
    ],
  },
  create: ({ document, report }) => ({
    tokens: {
      PARROT_EXPORT(token) {
        if (token.directive || token.branch?.isDead) return;
        const earlier = firstAttributeBefore(token, document.dialect);
        if (earlier)
          report({ at: token, message: `Put \`PARROT_EXPORT\` before \`${earlier.text}\`` });
      },
    },
  }),
});

function firstAttributeBefore(mark: Token, dialect: Dialect): Token | undefined {
  let earliest: Token | undefined;
  for (let token = mark.previous; token && !token.directive; token = token.previous) {
    if (token.text === ')') token = token.pair?.previous ?? token;
    if (token.text === mark.text || !dialect.isAttribute(token.text)) break;
    if (!ON_RETURNING_NULL.test(token.text)) earliest = token;
  }
  return earliest;
}

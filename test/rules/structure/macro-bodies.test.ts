import { expect, test } from 'vitest';
import { lint } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';

const defining = (before, after, text) => ({
  code: `#define M(p, q) ${before}\n`,
  findings: [text],
  output: after && `#define M(p, q) ${after}\n`,
});

testRule('boolean-test', {
  valid: [
    '#define IS_SET(p) ((p) != NULL)\n',
    '#define AND(p) && (p) != NULL) {\n',
    '#define M(p) if (p == NULL ## _PMC) f()\n',
    '#if 0\n#define M(p) if ((p) != NULL) f()\n#endif\n',
  ],
  invalid: [
    defining('if ((p) != NULL) free(p)', 'if ((p)) free(p)', '(p) != NULL'),
    defining(
      'do { \\\n    if ((p)->q == NULL) f(#p); \\\n} while (0)',
      'do { \\\n    if (!(p)->q) f(#p); \\\n} while (0)',
      '(p)->q == NULL',
    ),
    defining('(g(p, #q) == NULL ? 0 : 1)', '(!g(p, #q) ? 0 : 1)', 'g(p, #q) == NULL'),
    defining(
      'int is_##p(Box *b) { return b == NULL ? 0 : 1; }',
      'int is_##p(Box *b) { return !b ? 0 : 1; }',
      'b == NULL',
    ),
    // `M(a + 1, 0)` would become `!a + 1`.
    defining('if (p == NULL) f()', undefined, 'p == NULL'),
    defining('if (NULL == p->next) f()', undefined, 'NULL == p->next'),
    defining('if (NULL == p##_list) f()', undefined, 'NULL == p##_list'),
    // `1 + M(a, 0)` would become `1 + !(a) ? 0 : 1`.
    defining('(p) == NULL ? 0 : 1', undefined, '(p) == NULL'),
    {
      name: 'a body that another macro makes a string',
      code: '#define M(p) ((p) == NULL ? 0 : 1)\n#define S(a) #a\n#define T(a) S(a)\nchar *s = T(M(b));\n',
      findings: ['(p) == NULL'],
    },
  ],
});

testRule('strcmp-test', {
  valid: ['#define ORDER(p, q) strcmp(p, q)\n', '#define M(p) if (strcmp##p(a, b)) f()\n'],
  invalid: [
    defining('(p && !strcmp(p, q))', '(p && strcmp(p, q) == 0)', '!strcmp(p, q)'),
    defining('ok && !strcmp((p), #q)', undefined, '!strcmp((p), #q)'),
    defining('if (strcmp(p, q)) return', 'if (strcmp(p, q) != 0) return', 'strcmp(p, q)'),
  ],
});

test.each([
  [undefined, ['h()']],
  [['g'], ['g(1)', 'h()']],
  ['all', ['f(p ## q)', 'g(1)', 'h()']],
])('with inMacros %j, a rule sees the calls %j', (inMacros, calls) => {
  const rule = {
    id: 'calls',
    level: 'may',
    languages: ['c'],
    create: ({ report }) => ({
      inMacros,
      nodes: { call_expression: (at) => report({ at, message: 'A call' }) },
    }),
  };
  const code = '#define A(p, q) f(p ## q)\n#define B g(1);\nint a = h();\n';
  expect(lint(code, [rule]).map(({ text }) => text)).toEqual(calls);
});

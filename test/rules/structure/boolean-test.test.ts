import { change, inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('boolean-test', {
  valid: [
    inFunction('return (n != FALSE) ?: 7;'),
    inFunction('if (n == 0 || p == q || done == TRUE) g();'),
    inFunction('found = p != NULL;\nreturn p == NULL && q;'),
    inFunction('if (f(p == NULL)) g();\nswitch (p == NULL) { }'),
    inFunction('puts("if (p == NULL)"); /* if (p == NULL) */'),
    {
      ...inFunction('if (strcmp(a, b) == 0 || (n = memcmp(a, b, 1)) != 0) g();'),
      options: { zero: true },
    },
  ],
  invalid: [
    {
      ...change('if (NULL == a->b) g();', 'if (!a->b) g();'),
      findings: [{ text: 'NULL == a->b', fix: 'unsafe' }],
    },
    {
      ...change('while ((p = f()) != NULL) g();', 'while ((p = f())) g();'),
      findings: ['(p = f()) != NULL'],
    },
    {
      ...change('if ((p != NULL) && (q == FALSE)) g();', 'if (p && !q) g();'),
      findings: ['p != NULL', 'q == FALSE'],
    },
    {
      ...change('for (; p + 1 == NULL;) g();', 'for (; !(p + 1);) g();'),
      findings: ['p + 1 == NULL'],
    },
    { ...change('return(p != NULL) ? 1 : 2;', 'return p ? 1 : 2;'), findings: ['p != NULL'] },
    {
      ...change('if (n == 0) g();', 'if (!n) g();'),
      options: { zero: true },
      findings: ['n == 0'],
    },
    { ...inFunction('if (p /* why */ == NULL) g();'), findings: [{ fix: null }] },
    {
      ...change('if (SELF.pop() == NULL) g();', 'if (!SELF.pop()) g();', inMethod),
      findings: ['SELF.pop() == NULL'],
    },
    { ...change('if ($1 != NULL) g();', 'if ($1) g();', inOp), findings: ['$1 != NULL'] },
  ],
});

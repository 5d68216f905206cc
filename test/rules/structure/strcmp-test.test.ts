import { change, inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('strcmp-test', {
  valid: [
    inFunction('return strcmp(a, b) ?: x;'),
    inFunction('if (strcmp(a, b) == 0 || strncmp(a, b, 1) < 0 || STREQ(a, b)) g();'),
    inFunction('n = strcmp(a, b);\nswitch (strcmp(a, b)) { }\nreturn c ? strcmp(a, b) : 0;'),
    inFunction('if (sort(a, strcmp) && ops->strcmp(a, b)) g();'),
    inFunction('puts("!strcmp(a, b)"); /* !strcmp(a, b) */'),
    '#define STREQ(a, b) (!strcmp((a), (b)))\n',
  ],
  invalid: [
    {
      ...change('if (!strcmp(a, b)) g();', 'if (strcmp(a, b) == 0) g();'),
      findings: ['!strcmp(a, b)'],
    },
    {
      ...change('n = c && memcmp(a, b, 1);', 'n = c && memcmp(a, b, 1) != 0;'),
      findings: ['memcmp(a, b, 1)'],
    },
    {
      ...change('n = 1 + !(strcmp(a, b));', 'n = 1 + (strcmp(a, b) == 0);'),
      findings: ['!(strcmp(a, b))'],
    },
    { ...change('return!strcmp(a, b);', 'return strcmp(a, b) == 0;'), findings: ['!strcmp(a, b)'] },
    {
      ...change('if (order(a)) g();', 'if (order(a) != 0) g();'),
      options: { functions: ['order'] },
      findings: ['order(a)'],
    },
    {
      ...change('if (strcmp(a, b)) g();', 'if (strcmp(a, b) != 0) g();', inMethod),
      findings: ['strcmp(a, b)'],
    },
    {
      ...change('$1 = !strcmp(a, b);', '$1 = strcmp(a, b) == 0;', inOp),
      findings: ['!strcmp(a, b)'],
    },
  ],
});

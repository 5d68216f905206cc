import { change, inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('assignment-in-condition', {
  valid: [
    inFunction('if ((a = b) && f(c = d)) g();'),
    inFunction('if (a == b || a <= c) g();'),
    inFunction('while (a = next(), a > 0) g();'),
    inFunction('for (a = 0; a < b; a += 2) g();'),
    inFunction('for (a = 0;; a = b) g();'),
    inFunction('if (a ? b = 1, c : d) g();'),
    inFunction('if (a =\n#if X\n b\n#else\n c\n#endif\n) g();'),
    inFunction('puts("if (a = b)"); /* if (a = b) */'),
  ],
  invalid: [
    {
      ...change('if (a = f(b, c)) g();', 'if ((a = f(b, c))) g();'),
      findings: [{ text: 'a = f(b, c)', fix: 'safe' }],
    },
    {
      ...change('do g(); while (n /= 2);', 'do g(); while ((n /= 2));'),
      findings: [{ message: 'Put this assignment in extra parentheses' }],
    },
    {
      ...change('for (; *p = *q; p++) g();', 'for (; (*p = *q); p++) g();'),
      findings: ['*p = *q'],
    },
    {
      ...change('if (g(), a = b ? c : d) g();', 'if (g(), (a = b ? c : d)) g();'),
      findings: ['a = b ? c : d'],
    },
    {
      ...change('if (a = SELF.pop()) g();', 'if ((a = SELF.pop())) g();', inMethod),
      findings: ['a = SELF.pop()'],
    },
    { ...change('if ($1 = 2) g();', 'if (($1 = 2)) g();', inOp), findings: ['$1 = 2'] },
    {
      code: '#define EACH while (a = b)\n',
      findings: ['a = b'],
      output: '#define EACH while ((a = b))\n',
    },
  ],
});

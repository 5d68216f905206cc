import { change, inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('return-parens', {
  valid: [
    inFunction('return (a + b) * 2;'),
    inFunction('return (int)(a);'),
    inFunction('return (a) + (b);'),
    inFunction('return (a\n    + b);'),
    inFunction('return (a, b);'),
    inFunction('return ({ a; });'),
    inFunction('puts("return (a);"); /* return (a); */'),
    '#define GIVE(x) return (x);\n',
    '#define GIVE return (a)\n;\n',
    inMethod('RETURN(INTVAL a);'),
  ],
  invalid: [
    {
      ...change('return (f(a, b));', 'return f(a, b);'),
      findings: [{ text: '(f(a, b))', fix: 'safe' }],
    },
    { ...change('return(-1);', 'return -1;'), findings: ['(-1)'] },
    { ...change('return ( (a) );', 'return a;'), findings: ['( (a) )'] },
    { ...change('return (a /* why */);', 'return a /* why */;'), findings: [{ line: 4 }] },
    {
      ...change('return (SELF.elements());', 'return SELF.elements();', inMethod),
      findings: ['(SELF.elements())'],
    },
    { ...change('return (0);', 'return 0;', inOp), findings: ['(0)'] },
    {
      code: '#define GIVE(x) return ((x) + 1);\n',
      findings: ['((x) + 1)'],
      output: '#define GIVE(x) return (x) + 1;\n',
    },
  ],
});

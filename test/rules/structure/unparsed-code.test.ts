import { expect } from 'vitest';
import { inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('unparsed-code', {
  valid: [
    'Row rows[] = {\n    ENTRY(foo, NULL)\n    entry(bar) { NULL, NULL }\n};\n',
    'Row rows[] = {\n    COMMON\n    { a, b },\n    ENTRY(foo, NULL)\n    END\n};\n',
    inFunction('switch (op) {\nCASE(ADD): push(a + b); NEXT();\nCASE(END):\n}'),
    'PARROT_EXPORT\nint\nf(PARROT_INTERP, ARGIN(PMC *p))\n{\n    ASSERT_ARGS(f)\n    return 0;\n}\n',
    inFunction('puts("int a b;"); /* int a b; */'),
    inFunction('#if X\nif (a) {\n#else\nif (b) {\n#endif\nf();\n}'),
    '#define M int a b c;\n#if 0\nplain words here\n#endif\n',
    inMethod('RETURN(INTVAL a);'),
    inOp('goto OFFSET($1);'),
    { path: 'a.y', code: '%%\nsum: a b { $$ = $1; };\n' },
  ],
  invalid: [
    { code: '#define A 1\nint a[] = {\n    A\n    B\n};\n', findings: [{ level: 'should' }] },
    { code: 'int a[] = {\n    first\n    second\n};\n', findings: [{ level: 'should' }] },
    {
      ...inFunction('a = b\n#if A\n c\n#else\n d e\n#endif\n;'),
      findings: [{ message: expect.stringContaining('in each `#if` branch') }],
    },
    {
      ...inFunction('a = = 1;\nf();'),
      findings: [{ line: 4, level: 'should', message: expect.stringContaining('this line') }],
    },
    {
      ...inFunction('a = 1 +\n  * / 2;'),
      findings: [{ message: expect.stringContaining('lines 4 to 5') }],
    },
    { ...inFunction('a = = 1;\nf();\nb = = 2;'), findings: [{ line: 4 }, { line: 6 }] },
    { ...inMethod('a = = 1;'), findings: [{ line: 3 }] },
    { ...inOp('$1 = = 1;'), findings: [{ line: 2 }] },
  ],
});

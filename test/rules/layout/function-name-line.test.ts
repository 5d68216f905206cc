import { testRule } from '../../support/rule-tester.js';
import { body, fixes, member, ops, pmc, stays } from './snippets.js';

testRule('function-name-line', {
  valid: [
    body(),
    'int f(void);\n',
    'main()\n{\n}\n',
    'void (*handler(int n))(int)\n{\n}\n',
    pmc(member()),
    ops('inline op a(in INT) {\n}\n'),
    '#define F int f(void) { }\n',
  ],
  invalid: [
    fixes('static Cell *f(void)\n{\n}\n', 'static Cell *\nf(void)\n{\n}\n', 'f'),
    fixes('int\n    f(void)\n{\n}\n', 'int\nf(void)\n{\n}\n', 'f'),
    fixes('Cell\n*f(void)\n{\n}\n', 'Cell *\nf(void)\n{\n}\n', 'f'),
    fixes('int sum(int a,\n        int b)\n{\n}\n', 'int\nsum(int a,\n    int b)\n{\n}\n', 'sum'),
    stays('STRING *f(PARROT_INTERP) { return CONST_STRING(interp, "a"); }\n', 'f'),
  ],
});

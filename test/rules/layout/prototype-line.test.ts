import { testRule } from '../../support/rule-tester.js';
import { body, fixes, stays } from './snippets.js';

testRule('prototype-line', {
  valid: [
    body(),
    'PARROT_EXPORT\nint f(int a,\n    int b);\n',
    'int\n(*f)(void);\n',
    'int\ncount;\n',
    'typedef int\nhandler(void);\n',
    'int a(void),\n    b(void);\n',
    '/* HEADERIZER BEGIN: a.c */\nint\nf(void);\n/* HEADERIZER END: a.c */\n',
  ],
  invalid: [
    fixes('Cell *\nf(void);\n', 'Cell *f(void);\n', 'f'),
    fixes('int\nsum(int a,\n    int b);\n', 'int sum(int a,\n        int b);\n', 'sum'),
    stays('int /* why */\nf(void);\n', 'f'),
    stays(`${'T'.repeat(60)}\n${'f'.repeat(60)}(void);\n`, { line: 2 }),
  ],
});

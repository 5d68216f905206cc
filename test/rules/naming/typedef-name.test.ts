import { inFunction } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

const named = (name) => [{ message: `Name this type like \`${name}\`` }];

testRule('typedef-name', {
  valid: [
    'typedef int bool;\ntypedef unsigned char u_char;\n',
    {
      code: 'typedef int Foo, Foo_bar2, IO_foo, PMC, (*Each_fn)(int someValue);\n',
      options: { strict: true },
    },
    'typedef int INTVAL, opcode_t, Parrot_Interp;\n',
    inFunction('typedef int local;'),
    '/* typedef int a; */\n#define M typedef int a;\n',
    { code: 'typedef int PackFile;\n', options: { allow: ['PackFile*'] } },
  ],
  invalid: [
    {
      code: 'typedef int CArray;\n',
      findings: [
        {
          message: 'Name this type with one capital, and underscores between words, like `Foo_bar`',
        },
      ],
    },
    { code: 'typedef struct a { int n; } FooBar;\n', findings: named('Foo_bar') },
    { code: 'typedef int (*each_fn)(void);\n', findings: named('Each_fn') },
    { code: 'typedef int IOBuffer;\n', findings: named('IO_buffer') },
    { code: 'typedef int GC_Pool;\n', findings: named('GC_pool') },
    {
      code: 'typedef int INTVAL, opcode_t, Parrot_Interp;\n',
      options: { strict: true },
      findings: ['INTVAL', 'opcode_t', 'Parrot_Interp'],
    },
    { path: 'a.pmc', code: 'typedef int count;\npmclass A {\n}\n', findings: ['count'] },
    {
      path: 'a.ops',
      code: 'BEGIN_OPS_PREAMBLE\ntypedef int count;\nEND_OPS_PREAMBLE\n',
      findings: ['count'],
    },
  ],
});

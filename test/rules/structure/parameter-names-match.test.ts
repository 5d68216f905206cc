import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const fn = (parameters) => `int\nf(${parameters})\n{\n}\n`;
const against = (header, parameters = 'int n') => ({
  name: `${parameters} against ${header}`,
  code: `#include "a.h"\n${fn(parameters)}`,
  files: { 'include/a.h': `${header}\n` },
});

testRule('parameter-names-match', {
  valid: [
    `int f(int n);\n${fn('int n')}`,
    `int f(int);\n${fn('int n')}`,
    `int f(int n_unused);\n${fn('SHIM(int n)')}`,
    `#ifdef X\nint f(int a);\n#else\nint f(int n);\n#endif\n${fn('int n')}`,
    against('int f(int n);'),
    against('int f(INTVAL);'),
    against('int f(int a, int b);'),
    against(
      'int f(PARROT_INTERP, ARGIN(PMC *p)) __attribute__nonnull__(1);',
      'SHIM_INTERP, PMC *p',
    ),
    against('int f(int (*each)(int a, int b));', 'int (*each)(int x, int y)'),
    against('/* int f(int a); */\n#define G(a) int f(int a);'),
    against('static int g(int a, int b) { return f(a * b); }'),
    { ...against('int f(int a);'), name: 'a header that is not included', code: fn('int n') },
    {
      ...against('int f(int a);'),
      name: 'a static',
      code: `#include "a.h"\nstatic ${fn('int n')}`,
    },
    { path: 'a.pmc', code: 'int m(int a);\npmclass A {\nMETHOD m(int n) {\n}\n}\n' },
  ],
  invalid: [
    {
      code: `int f(int a, int b);\n${fn('int b, int a')}`,
      findings: [{ text: 'b', line: 3, message: expect.stringContaining('on line 1') }, 'a'],
    },
    {
      ...against(
        'PARROT_EXPORT\nint *\nf(ARGIN(char *text), int count);',
        'ARGIN(char *text), int n',
      ),
      findings: [
        { text: 'n', message: expect.stringContaining('include/a.h, which calls it `count`') },
      ],
    },
    { ...against('int f(int all[n]);', 'int *n'), findings: ['n'] },
    {
      code: `/* HEADERIZER HFILE: include/b.h */\n${fn('int n')}`,
      files: { 'include/b.h': 'int f(int a);\n' },
      findings: ['n'],
    },
    {
      code: `/* HEADERIZER BEGIN: static */\nint f(int a);\n/* HEADERIZER END: static */\n${fn('int n')}`,
      findings: ['n'],
    },
    { path: 'a.pmc', code: `int f(int a);\npmclass A {\n}\n${fn('int n')}`, findings: ['n'] },
  ],
});

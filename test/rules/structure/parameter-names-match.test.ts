import { expect, test } from 'vitest';
import { lint } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';

const fn = (parameters) => `int\nf(${parameters})\n{\n}\n`;
const against = (header, parameters = 'int n') => ({
  name: `${parameters} against ${header}`,
  code: `#include "a.h"\n${fn(parameters)}`,
  files: { 'include/a.h': `${header}\n` },
});
/** The header's `count` becomes `n`, and the source stays. */
const renames = (header, parameters) => ({
  ...against(header, parameters),
  output: against(header, parameters).code,
  changed: { 'include/a.h': `${header.replace('count', 'n')}\n` },
});
const block = (name) => `/* HEADERIZER BEGIN: static */
static int f(ARGMOD(int *${name}))
        __attribute__nonnull__(1)
        FUNC_MODIFIES(*${name});

#define ASSERT_ARGS_f __attribute__unused__ int _ASSERT_ARGS_CHECK = (\\
       PARROT_ASSERT_ARG(${name}))
/* HEADERIZER END: static */
`;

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
      ...renames(
        'PARROT_EXPORT\nint *\nf(ARGIN(char *text), int count);',
        'ARGIN(char *text), int n',
      ),
      findings: [
        { text: 'n', message: expect.stringContaining('include/a.h, which calls it `count`') },
      ],
    },
    { ...against('int f(int all[n]);', 'int *n'), findings: ['n'] },
    { ...against('int f(char *count) FUNC_MODIFIES(*count);', 'char *n'), findings: ['n'] },
    {
      code: `/* HEADERIZER HFILE: include/b.h */\n${fn('int n')}`,
      files: { 'include/b.h': 'int f(int a);\n' },
      findings: ['n'],
      output: `/* HEADERIZER HFILE: include/b.h */\n${fn('int n')}`,
      changed: { 'include/b.h': 'int f(int n);\n' },
    },
    {
      name: 'and renames all through the entry of a block',
      code: `${block('a')}static ${fn('ARGMOD(int *n)')}`,
      findings: ['n'],
      output: `${block('n')}static ${fn('ARGMOD(int *n)')}`,
    },
    {
      path: 'a.pmc',
      code: `int f(int a);\npmclass A {\n}\n${fn('int n')}`,
      findings: ['n'],
      output: `int f(int n);\npmclass A {\n}\n${fn('int n')}`,
    },
    {
      ...renames('int f(int fd, int count);', 'int handle, int n'),
      name: 'but keeps a name on which another platform disagrees',
      files: { 'include/a.h': 'int f(int fd, int count);\n', 'unix/a.c': fn('int fd, int n') },
      findings: [
        { text: 'handle', fix: null },
        { text: 'n', fix: 'unsafe' },
      ],
    },
  ],
});

test("reads a header's prototype with the project's own wrappers", () => {
  const code = `#include "a.h"\n${fn('my_in(int *width), int h')}`;
  const files = { 'include/a.h': 'int f(my_in(int *w), int h);\n' };
  const macros = { parameterWrappers: ['my_in'] };
  expect(lint(code, 'parameter-names-match', { files, macros })).toMatchObject([{ text: 'width' }]);
});

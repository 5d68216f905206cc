import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const fn = (body, name = 'f') => `int\n${name}(Foo *p)\n{\n${body}\n}\n`;
const block = (source, name = 'f') =>
  `/* HEADERIZER BEGIN: ${source} */\n#define ASSERT_ARGS_${name} int check = 0\n/* HEADERIZER END: ${source} */\n`;
const HFILE = '/* HEADERIZER HFILE: include/a.h */\n';
const HEADER = { 'include/a.h': block('src/example.c') };

testRule('assert-args', {
  valid: [
    fn('/* first */\nASSERT_ARGS(f)\nint n;'),
    fn('int n;'),
    block('static') + fn('ASSERT_ARGS(f)'),
    fn('#ifdef X\nASSERT_ARGS(f)\nint a;\n#else\nASSERT_ARGS(f)\n#endif'),
    '#ifdef X\nint f(void)\n#else\nint g(void)\n#endif\n{\nASSERT_ARGS(g)\n}\n',
    fn('puts("ASSERT_ARGS(g)"); /* ASSERT_ARGS(g) */'),
    '#define ASSERT_ARGS(a) ASSERT_ARGS_ ## a ;\n#define START(f) int n; ASSERT_ARGS(f)\n',
    { name: 'a header that is missing', code: HFILE + fn('') },
    { code: `${HFILE}static ${fn('')}`, files: HEADER },
    { code: HFILE + fn(''), files: { ...HEADER, 'win/a.c': fn('ASSERT_ARGS(f)') } },
    { path: 'include/a.h', code: block('src/a.c'), files: { 'src/a.c': fn('ASSERT_ARGS(f)') } },
    { name: 'a block whose source is missing', path: 'include/a.h', code: block('src/a.c') },
    { path: 'a.pmc', code: `${block('static')}pmclass A {\n}\n${fn('ASSERT_ARGS(f)')}` },
    { path: 'a.y', code: `%{\n${block('static')}%}\n%%\n%%\n${fn('ASSERT_ARGS(f)')}` },
  ],
  invalid: [
    { path: 'a.y', code: `%%\n%%\n${fn('int n;\nASSERT_ARGS(f)')}`, findings: ['ASSERT_ARGS(f)'] },
    {
      path: 'a.l',
      code: `%{\n${block('static')}%}\n%%\n%%\n${fn('')}`,
      findings: ['ASSERT_ARGS_f'],
    },
    { code: fn('int n;\nASSERT_ARGS(f)'), findings: ['ASSERT_ARGS(f)'] },
    { code: fn('if (p) {\nASSERT_ARGS(f)\n}'), findings: ['ASSERT_ARGS(f)'] },
    { code: fn('#ifdef X\nint n;\n#endif\nASSERT_ARGS(f)'), findings: ['ASSERT_ARGS(f)'] },
    {
      code: fn('ASSERT_ARGS(f)\nASSERT_ARGS(f)'),
      findings: [{ line: 5, message: expect.stringContaining('Remove') }],
    },
    { code: block('static') + fn('ASSERT_ARGS(g)'), findings: ['g'] },
    { code: block('static') + fn(''), findings: ['f'] },
    { code: HFILE + fn(''), files: HEADER, findings: ['f'] },
    { code: `#include "a.h"\n${fn('')}`, files: HEADER, findings: ['f'] },
    { code: block('static', 'gone') + fn(''), findings: ['ASSERT_ARGS_gone'] },
    {
      path: 'include/a.h',
      code: block('src/a.c', 'gone'),
      files: { 'src/a.c': fn('ASSERT_ARGS(f)') },
      findings: ['ASSERT_ARGS_gone'],
    },
    { path: 'a.pmc', code: `${block('static')}static ${fn('')}pmclass A {\n}\n`, findings: ['f'] },
  ],
});

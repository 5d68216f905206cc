import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const fn = (body, name = 'f') => `int\n${name}(Foo *p)\n{\n${body}\n}\n`;
const block = (source, name = 'f') =>
  `/* HEADERIZER BEGIN: ${source} */\n#define ASSERT_ARGS_${name} int check = 0\n/* HEADERIZER END: ${source} */\n`;
const EMPTY = (source) => `/* HEADERIZER BEGIN: ${source} */\n/* HEADERIZER END: ${source} */\n`;
const USE = '    ASSERT_ARGS(f)\n';
const testing = (name) => block('static').replace('= 0', `= PARROT_ASSERT_ARG(${name})`);
/** A case in which `fn(body)` becomes `fn(fixed)`, below some other text. */
const becomes = (above, body, fixed, findings, more = {}) => ({
  code: above + fn(body),
  output: above + fn(fixed),
  findings,
  ...more,
});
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
    becomes('', 'int n;\nASSERT_ARGS(f)', `${USE}int n;`, ['ASSERT_ARGS(f)']),
    becomes('', 'int n; ASSERT_ARGS(f); /* why */', `${USE}int n; /* why */`, ['ASSERT_ARGS(f)']),
    becomes('', 'if (p) {\nASSERT_ARGS(f)\n}', `${USE}if (p) {\n}`, ['ASSERT_ARGS(f)']),
    becomes('', '#ifdef X\nint n;\n#endif\nASSERT_ARGS(f)', `${USE}#ifdef X\nint n;\n#endif`, [
      'ASSERT_ARGS(f)',
    ]),
    becomes('%%\n%%\n', 'int n;\nASSERT_ARGS(f)', `${USE}int n;`, ['ASSERT_ARGS(f)'], {
      path: 'a.y',
    }),
    { code: fn('int n;\n#ifdef X\nASSERT_ARGS(f)\n#endif'), findings: ['ASSERT_ARGS(f)'] },
    { code: fn('if (p)\nASSERT_ARGS(f)\ng();'), findings: ['ASSERT_ARGS(f)'] },
    ...['', 'int n;\n'].map((between) =>
      becomes('', `${USE}${between}${USE}g();`, `${USE}${between}g();`, [
        { message: expect.stringContaining('Remove') },
      ]),
    ),

    becomes(block('static'), 'ASSERT_ARGS(g)', 'ASSERT_ARGS(f)', ['g']),
    becomes(block('static'), 'int n;\nASSERT_ARGS(g)', `${USE}int n;`, ['ASSERT_ARGS(g)', 'g']),
    becomes('#include "unseen.h"\n', 'ASSERT_ARGS(g)', 'ASSERT_ARGS(f)', ['g']),
    {
      name: 'a wrong name, while the right one has no macro',
      code: block('static', 'g') + fn('ASSERT_ARGS(g)'),
      findings: ['g'],
    },
    becomes(
      '#include "a.h"\n',
      '    ASSERT_ARGS(g)\nh();',
      'h();',
      [{ message: expect.stringContaining('Remove') }],
      {
        name: 'a copy of a function that is headerized elsewhere',
        files: { 'include/a.h': block('src/b.c', 'g') },
      },
    ),

    becomes(block('static'), '', USE, ['f']),
    becomes(testing('p'), 'int n;', `${USE}int n;`, ['f']),
    becomes(HFILE, '', USE, ['f'], { files: HEADER }),
    becomes('#include "a.h"\n', '', USE, ['f'], { files: HEADER }),
    becomes(`%{\n${block('static')}%}\n%%\n%%\n`, '', USE, ['f'], { path: 'a.l' }),
    ...[
      ['{}', `{\n${USE}}`],
      ['{ return 0; }', `{\n${USE}    return 0; }`],
      ['{ /* why */\n}', `{ /* why */\n${USE}}`],
    ].map(([body, fixed]) => ({
      code: `${block('static')}int f(void) ${body}\n`,
      findings: ['f'],
      output: `${block('static')}int f(void) ${fixed}\n`,
    })),
    {
      path: 'a.pmc',
      code: `${block('static')}static ${fn('')}pmclass A {\n}\n`,
      findings: ['f'],
      output: `${block('static')}static ${fn(USE)}pmclass A {\n}\n`,
    },
    ...Object.entries({
      'is defined further down': { code: fn('') + block('static') },
      'is under another #if': { code: `#ifdef X\n${block('static')}#endif\n${fn('')}` },
      'tests a parameter that is gone': { code: testing('q') + fn('') },
      'tests a parameter that may be null': {
        code: testing('p') + fn('').replace('Foo *p', 'ARGIN_NULLOK(Foo *p)'),
      },
      'is in a header that is not included': {
        code: `#include <stdio.h>\n${HFILE}${fn('')}`,
        files: HEADER,
      },
      'has no ASSERT_ARGS to expand it': {
        code: `#include "b.h"\n${block('static')}${fn('')}`,
        files: { 'include/b.h': '#define PARROT_INTERP Interp *interp\n' },
      },
    }).map(([why, setup]) => ({
      name: `without a fix, a macro that ${why}`,
      findings: ['f'],
      ...setup,
    })),

    {
      code: block('static', 'gone') + fn(''),
      findings: ['ASSERT_ARGS_gone'],
      output: EMPTY('static') + fn(''),
    },
    {
      path: 'include/a.h',
      code: block('src/a.c', 'gone').replace('= 0', '= \\\n    0'),
      files: { 'src/a.c': fn('ASSERT_ARGS(f)') },
      findings: ['ASSERT_ARGS_gone'],
      output: EMPTY('src/a.c'),
    },
  ],
});

import { expect, test } from 'vitest';
import { lint } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';

const path = 'include/parrot/stack.h';
const NAME = 'PARROT_STACK_H_GUARD';
const OPEN = `#ifndef ${NAME}\n#define ${NAME}\n`;
const CLOSE = `#endif /* ${NAME} */\n`;
const header = (code) => ({ path, code });

testRule('header-guard', {
  valid: [
    header(
      '#ifndef A_1\n#define A_1\nint a;\n#endif\n' +
        '#if defined(MORE) && !defined(A_2)\n#define A_2\nint b;\n#endif\n',
    ),
    header(`/* notice */\n${OPEN}int a;\n${CLOSE}/* coda */\n`),
    header(`#if !defined(${NAME})\n#  define ${NAME} 1\nint a;\n#endif   /* not ${NAME} */\n`),
    header(`#pragma once\n#include "first.h"\n${OPEN}int a;\n${CLOSE}`),
    header(
      `#ifdef __cplusplus\nextern "C" {\n#endif\n${OPEN}${CLOSE}#ifdef __cplusplus\n}\n#endif\n`,
    ),
    header(`${OPEN}#ifndef PARROT_OTHER_H_GUARD\n#  include "other.h"\n#endif\n${CLOSE}`),
    header(`${OPEN}#ifndef LIMIT\n#  define LIMIT 8\n#endif\n${CLOSE}`),
    header(
      `#ifndef PARROT_MAIN_H_GUARD\n#  error include main.h first\n#endif\n${OPEN}int a, b, c, d, e, f;\n${CLOSE}`,
    ),
    { path: 'a.c', code: 'int a;\n' },
    { path: 'a.pmc', code: 'pmclass A {\n}\n' },
    { path: 'feature_h.in', code: `${OPEN}#perl\nprint OUT "x";\n#endif guard\nprint OUT "y";\n` },
    {
      path,
      options: { prefix: 'NQP_', suffix: '_H' },
      code: '#ifndef NQP_A_H\n#define NQP_A_H\n#endif /* NQP_A_H */\n',
    },
  ],
  invalid: [
    {
      path,
      code: `${OPEN}#endif /* 終 */\n`,
      findings: [{ fix: 'safe' }],
      output: `${OPEN}#endif /* ${NAME} */ /* 終 */\n`,
    },
    {
      path,
      code: '/* notice */\n\n/* of a */\nint a; /* one\n  more */\n\n/* coda */\n',
      findings: [{ text: 'int', fix: 'unsafe' }],
      output: `/* notice */\n\n${OPEN}\n/* of a */\nint a; /* one\n  more */\n\n${CLOSE}\n/* coda */\n`,
    },
    {
      name: 'a header that is all one HEADERIZER block',
      path,
      code: '/* notice */\n/* HEADERIZER BEGIN: a.c */\nint f(void);\n/* HEADERIZER END: a.c */\n',
      findings: [{ line: 1 }],
      output: `/* notice */\n${OPEN}\n/* HEADERIZER BEGIN: a.c */\nint f(void);\n/* HEADERIZER END: a.c */\n\n${CLOSE}`,
    },
    { path, code: `/*\n${OPEN}*/\nint a;\n`, findings: [{ line: 5 }] },
    {
      path: 'src/io/buffer_h.in',
      code: 'int @name@;\n',
      findings: [{ message: 'Wrap this header in `#ifndef PARROT_SRC_IO_BUFFER_H_GUARD`' }],
      output:
        '#ifndef PARROT_SRC_IO_BUFFER_H_GUARD\n#define PARROT_SRC_IO_BUFFER_H_GUARD\n\nint @name@;\n\n#endif /* PARROT_SRC_IO_BUFFER_H_GUARD */\n',
    },
    {
      path,
      code: '#ifndef STACK_H\n#define STACK_H\nint a;\n#endif /* STACK_H */\n',
      findings: [{ text: 'STACK_H', fix: 'unsafe' }],
      output: `${OPEN}int a;\n${CLOSE}`,
    },
    {
      path,
      code: `#ifndef ${NAME}\n#define PARROT_STAKC_H_GUARD\n${CLOSE}`,
      findings: [{ text: 'PARROT_STAKC_H_GUARD', fix: 'unsafe' }],
      output: OPEN + CLOSE,
    },
    {
      path,
      code: `#ifndef ${NAME}\n#define LIMIT 8\n${CLOSE}`,
      findings: [{ text: NAME, fix: 'unsafe' }],
      output: `${OPEN}#define LIMIT 8\n${CLOSE}`,
    },
    {
      path,
      code: `${OPEN}#endif\n`,
      findings: [{ text: '#endif', fix: 'safe' }],
      output: OPEN + CLOSE,
    },
    {
      path,
      code: `${OPEN}#endif /* ${NAME}_OLD */\n`,
      findings: [{ fix: 'safe' }],
      output: OPEN + CLOSE,
    },
    ...['keep this last', 'KEEP THIS LAST', 'temporary'].map((words) => ({
      path,
      code: `${OPEN}#endif /* ${words} */\n`,
      findings: [{ fix: 'safe' }],
      output: `${OPEN}#endif /* ${NAME} */ /* ${words} */\n`,
    })),
    {
      path,
      code: '#ifndef STACK_H\n#define STAKC_H\n#endif\n',
      findings: ['STACK_H', 'STAKC_H', '#endif'],
      output: OPEN + CLOSE,
    },
    { path, code: `${OPEN}int a;\n`, findings: [`#ifndef ${NAME}`] },
    { path, code: `${OPEN}int a;\n${CLOSE}long b;\n`, findings: ['long'] },
    { path, code: `#define EARLY 1\n${OPEN}${CLOSE}`, findings: ['#define EARLY 1'] },
    {
      path,
      code: `${OPEN}#ifndef PARROT_B_GUARD\n#define PARROT_B_GUARD\n#endif\n${CLOSE}`,
      findings: [{ text: 'PARROT_B_GUARD', line: 3 }],
    },
    {
      path,
      options: { requireIfndef: true },
      code: `#if !defined(${NAME})\n#define ${NAME}\n${CLOSE}`,
      findings: [{ line: 1 }],
      output: OPEN + CLOSE,
    },
  ],
});

const ANY_NAME = { prefix: '', suffix: '' };
const TABLE = 'int sizes[] = {\n#include "sizes.h"\n};\n';

test.each([
  ['only a comment', '/* Nothing is needed here. */\n', {}],
  [
    'a list of macro calls',
    '#ifndef OP\n#  define OP(n)\n#endif\nOP(add)\nOP(sub)\n#undef OP\n',
    {},
  ],
  [
    'a test for its own macro, if any name passes',
    '#ifndef WIDE\n#if A\n#define WIDE 1\n#endif\n#endif\n',
    { options: ANY_NAME },
  ],
  ['a part of an initialiser', '1, 2,\n', { files: { 'a.c': TABLE } }],
  ['`#pragma once`, if any name passes', '#pragma once\nint a;\n', { options: ANY_NAME }],
  [
    'a guard of any name',
    '#include <a.h>\n#ifndef sizes_h\n#define sizes_h\n#ifndef MOST\n#define MOST 1\n#endif\n#endif /* sizes_h */\n',
    { options: ANY_NAME },
  ],
])('header-guard passes %s', (_, code, setup) => {
  expect(lint(code, 'header-guard', { path: 'sizes.h', ...setup })).toEqual([]);
});

test.each([
  ['is also included at the top', { 'a.c': TABLE, 'b.c': 'int f(void) { }\n#include "sizes.h"\n' }],
  ['is included for C++', { 'a.c': 'extern "C" {\n#include "sizes.h"\n}\n' }],
])('header-guard reports a header that %s', (_, files) => {
  expect(lint('#pragma once\nint a;\n', 'header-guard', { path: 'sizes.h', files })).toHaveLength(
    1,
  );
});

test('header-guard asks even an empty header for a guard with `everyHeader`', () => {
  const setup = { path: 'a.h', options: { everyHeader: true } };
  expect(lint('/* Empty. */\n', 'header-guard', setup)).toMatchObject([{ line: 1 }]);
});

test.each([
  ['config.h', 'PARROT_LOCAL_CONFIG_H_GUARD'],
  ['include/hash.h', 'PARROT_LOCAL_HASH_H_GUARD'],
  ['include/parrot/hash.h', 'PARROT_HASH_H_GUARD'],
])("the guard suggested for %s does not hide a header of Parrot's", (path, name) => {
  const [{ message }] = lint('int a;\n', 'header-guard', { path });
  expect(message).toBe(`Wrap this header in \`#ifndef ${name}\``);
});

import { describe, expect, test } from 'vitest';
import { lint, runFix } from '../support/engine.js';

const RULES = ['layout', 'no-cpp-comments'];
const SETUP = { options: { max: 60 } };
const WORDS = 'the words of a sentence that goes well past the limit';

const inBody = (lines) => `void\nf(void)\n{\n${lines}}\n`;
const inStruct = (lines) => `struct s {\n${lines}};\n`;
const block = (...lines) => `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;

function expectFixed(before, after, rules = RULES) {
  const { text } = runFix(before, rules, SETUP);
  expect(text).toBe(after);
  expect(lint(text, rules, SETUP).filter(({ fix }) => fix === 'safe')).toEqual([]);
}

/** A long line is reported, and no fix is offered. */
function expectOnlyReported(code) {
  const found = lint(code, RULES, SETUP);
  expect(found.map(({ rule }) => rule)).toContain('line-length');
  expect(found.filter(({ fix }) => fix)).toEqual([]);
}

describe.each([
  'NOLINT',
  'NOLINT(cert-err34-c)',
  'LCOV_EXCL_LINE',
  'NOSONAR',
  'codespell:ignore',
  'cppcheck-suppress nullPointer',
  'gitleaks:allow',
])('a line marked %s', (marker) => {
  test.each([
    inBody(`    n = atoi(s); n++; /* ${marker} */\n`),
    inBody(`    if (a && /* ${marker} */\n        b)\n        run();\n`),
    inBody(`    if (a) {\n        b();\n    } else { /* ${marker} */\n        c();\n    }\n`),
    `int f(void) /* ${marker} */\n{\n}\n`,
  ])('keeps its tokens: %j', (code) => expectFixed(code, code));

  test('is not wrapped', () =>
    expectOnlyReported(
      inBody(`    call(first_argument, second_argument, third); /* ${marker} */\n`),
    ));

  test('is still indented and spaced', () =>
    expectFixed(inBody(`n=1; // ${marker}\n`), inBody(`    n = 1; /* ${marker} */\n`)));
});

test.each([
  'LCOV_EXCL_EXCEPTION_BR_LINE',
  'pragma: allowlist secret',
  'DevSkim: ignore DS1',
  'polyspace MISRA-C3:10.1',
  'nosec',
  'LINTED',
  '@suppress("No break")',
  'expected-warning {{unused}}',
  '{ dg-error "unused" }',
])('a line marked %s is not split', (marker) => {
  const code = inBody(`    a(); b(); /* ${marker} */\n`);
  expectFixed(code, code);
});

test.each(['int a; //!OCLINT\n', '// RUN: cc -c %s\n'])('%j stays a line comment', (code) =>
  expectFixed(code, code),
);

test('a message stays on the line below its note for translators', () =>
  expectOnlyReported(
    inBody(
      '    /* TRANSLATORS: a verb */\n    call(first_argument, second_argument, third_one, _("Open"));\n',
    ),
  ));

describe('a marker for the next line', () => {
  test.each([
    '/* NOLINTNEXTLINE */\nint f(void) {\n    run();\n}\n',
    inBody('    /* NOLINTNEXTLINE */\n    a(); b();\n'),
    inBody('    /* coverity[dead_error_line] */\n    a(); b();\n'),
    inBody('    /* cppcheck-suppress nullPointer */\n    /* Why. */\n\n    a(); b();\n'),
  ])('keeps that line whole: %j', (code) => expectFixed(code, code));

  test('lets no other line join it', () => {
    const code = '/* NOLINTNEXTLINE */\nint\nf(void);\n';
    expect(lint(code, 'prototype-line')).toMatchObject([{ fix: null }]);
  });

  test('does not hold the line after that', () =>
    expectFixed(
      inBody('    /* NOLINTNEXTLINE */\n    a();\n    b(); c();\n'),
      inBody('    /* NOLINTNEXTLINE */\n    a();\n    b();\n    c();\n'),
    ));
});

describe('a doc comment after a member', () => {
  test.each(['/**<', '/*!<'])('%s is wrapped beside it', (opening) =>
    expectFixed(
      inStruct(`    int second; ${opening} ${WORDS} */\n`),
      inStruct(
        `    int second; ${opening} the words of a sentence that goes well\n                 *   past the limit */\n`,
      ),
    ),
  );

  test('///< is wrapped with its own opening', () =>
    expectFixed(
      inStruct(`    int second; ///< ${WORDS}\n`),
      inStruct(
        '    int second; ///< the words of a sentence that goes well\n                ///< past the limit\n',
      ),
      'layout',
    ));

  test('of several lines is refilled beside it', () =>
    expectFixed(
      inStruct(`    int second; /**< ${WORDS}\n                 *   and on */\n`),
      inStruct(
        '    int second; /**< the words of a sentence that goes well\n                 *   past the limit and on */\n',
      ),
    ));

  test('goes below where there is no room beside it', () =>
    expectFixed(
      inStruct('    unsigned long a_member_with_a_long_name; /**< How many there are. */\n'),
      inStruct(
        '    unsigned long a_member_with_a_long_name;\n        /**< How many there are. */\n',
      ),
    ));

  test('stays with the last member of a line that is split', () =>
    expectFixed(
      inStruct('    int a; int b; /**< Doc */\n'),
      inStruct('    int a;\n    int b; /**< Doc */\n'),
    ));

  test('stays with the first', () =>
    expectFixed(
      inStruct('    int a; /**< Doc */ int b;\n'),
      inStruct('    int a; /**< Doc */\n    int b;\n'),
    ));
});

describe('a long line of a comment', () => {
  test.each([
    block(`SPDX-FileCopyrightText: ${WORDS}`, 'SPDX-License-Identifier: MIT'),
    `/* ${WORDS} -*- mode: c -*- */\n`,
    block(`TODO: ${WORDS}`),
    block(`@...: ${WORDS}`),
    block('static const unsigned long a_name_that_is_long, another_long_name;'),
    `/* fall through - ${WORDS} */\n`,
    block(`name | ${WORDS}`, '---- | ----'),
    block(`a | So ${WORDS}`, 'b | short'),
    `/* ${WORDS} vim:set ts=4 sw=4: */\n`,
    `/* cspell:words ${WORDS} */\n`,
    block(`@defgroup stack ${WORDS}`),
    `/** Stacks @defgroup stack ${WORDS} */\n`,
    block(`\\param n ${WORDS}`),
    block(`## A ${WORDS} too`),
    block(`A title: ${WORDS}`, '======'),
    block(`| name | ${WORDS} |`),
    block(`name    ${WORDS}`),
    block('id       the number', `fullname ${WORDS}`),
    block('@code', `shown ${WORDS}`, '@endcode'),
    block('```', `shown ${WORDS}`, '```'),
    block('For example:', `    tool ${WORDS}`),
    block('Some text.', '', `    tool ${WORDS}`),
    block('call(first_argument, second_argument, third_argument, last);'),
    block(`+---+ ${WORDS} +---+`),
  ])('is only reported in %j', expectOnlyReported);

  test('is only reported in @code that is written as // comments', () => {
    const code = `/// @code\n/// shown ${WORDS}\n/// @endcode\n`;
    expect(lint(code, 'line-length', SETUP)).toMatchObject([{ fix: null }]);
  });

  test.each([
    'TODO: more',
    'SPDX-License-Identifier: MIT',
    '@return it',
    '- next',
    'Note: more',
    'Copyright The Stack Authors',
    'copyright (c) 2004',
    'iv. next',
    'B. next',
  ])('is not joined to %j', (next) =>
    expectFixed(
      block(`Here are ${WORDS}`, next),
      block('Here are the words of a sentence that goes well past the', 'limit', next),
    ),
  );

  test('is wrapped again after @endcode', () =>
    expectFixed(
      block('@code', 'x', '@endcode', `Here are ${WORDS}`),
      block(
        '@code',
        'x',
        '@endcode',
        'Here are the words of a sentence that goes well past the',
        'limit',
      ),
    ));

  test.each([
    ['- Here ', '  '],
    ['12. In ', '    '],
    ['[1] In ', '    '],
  ])('hangs under the text of the list item %j', (start, hanging) =>
    expectFixed(
      block(`${start}${WORDS}`, '- next'),
      block(`${start}the words of a sentence that goes well past the`, `${hanging}limit`, '- next'),
    ),
  );

  test.each(['- b', '1. b', '@return b', 'TODO b'])('is not broken before %j', (rest) =>
    expectFixed(
      block(`Here are some words of a sentence that goes well past the ${rest}`),
      block('Here are some words of a sentence that goes well past', `the ${rest}`),
    ),
  );
});

describe.each([
  ['/* clang-format off */', '/* clang-format on */'],
  ['/* *INDENT-OFF* */', '/* *INDENT-ON* */'],
  ['/* parrot-lint-disable layout */', '/* parrot-lint-enable layout */'],
])('text after %s', (off, on) => {
  test('is left by the layout rules, up to the next marker', () =>
    expectFixed(
      inBody(`    a=1;\n    ${off}\n\tb=2;c=3;  \n    ${on}\n    d=4;\n`),
      inBody(`    a = 1;\n    ${off}\n\tb=2;c=3;  \n    ${on}\n    d = 4;\n`),
    ));

  test('is not realigned', () => {
    const kept = '    b = 2;        /* two */\n';
    const code = inBody(
      `    a=b+c+d+e+fg; /* one */\n    ${off}\n${kept}    ${on}\n    c = 3;        /* three */\n`,
    );
    const { text } = runFix(code, 'layout');
    expect(text).toContain('a = b + c + d + e + fg;');
    expect(text).toContain(kept);
  });

  test('does not keep the code around it from being indented', () => {
    const { text } = runFix(inBody(`  a();\n  ${off}\n  b();\n  ${on}\n  c();\n`), 'layout');
    expect(text).toMatch(/\n {4}a\(\);\n.*\n {2}b\(\);\n.*\n {4}c\(\);\n/);
  });
});

test('`clang-format off` holds only for layout, and is never unused', () => {
  const code = '/* clang-format off */\nint a; // one\n/* clang-format on */\n';
  const found = lint(code, ['layout', 'no-cpp-comments', 'unused-suppression']);
  expect(found.map(({ rule }) => rule)).toEqual(['no-cpp-comments']);
});

test('turning one rule off for the file does not stop realignment', () => {
  const head = '/* parrot-lint-disable-file line-length */\n';
  expectFixed(
    head + inBody('    a=b+c+d; /* one */\n    c = 3;   /* two */\n'),
    head + inBody('    a = b + c + d; /* one */\n    c = 3;         /* two */\n'),
  );
});

test('a reference with its text is not broken', () =>
  expectFixed(
    block('Here are the words of a sentence with \\ref stack "the stack of frames" in it'),
    block('Here are the words of a sentence with', '\\ref stack "the stack of frames" in it'),
  ));

test('stars that tabs and spaces had lined up stay lined up', () =>
  expectFixed(
    inStruct('\t/**\n\t * One,\n     * two.\n     */\n\tint a;\n'),
    inStruct('    /**\n     * One,\n     * two.\n     */\n    int a;\n'),
  ));

test('a name that is commented out in place stays there', () => {
  const code = 'enum e {\n    A\n/*  B */\n};\n';
  expectFixed(code, code);
});

test('no safe fix hides a function from Doxygen behind a macro', () => {
  const code = '/** Closes it. */\nAPI(int)\nclose_it(void);\n';
  expect(lint(code, 'prototype-line')).toMatchObject([{ fix: 'unsafe' }]);
});

test('a long trailing comment in a macro goes above its line', () =>
  expectFixed(
    '#define F(a) \\\n    first(a); \\\n    second(a, 1); /* a comment that is too long to stay here */ \\\n    third(a)\n',
    '#define F(a) \\\n    first(a); \\\n    /* a comment that is too long to stay here */ \\\n    second(a, 1); \\\n    third(a)\n',
  ));

test('a comment that is too long only by its trailing spaces is not refilled', () =>
  expectFixed(block('one', 'two').replace('one', `one${' '.repeat(60)}`), block('one', 'two')));

test('a wrapped line keeps its star though most lines of the comment have none', () => {
  const example = ' * @code\na\nb\nc\nd\ne\n * @endcode\n */\n';
  expectFixed(
    `/**\n * Here are ${WORDS}\n${example}`,
    `/**\n * Here are the words of a sentence that goes well past the\n * limit\n${example}`,
  );
});

test.each(['<br>', ' \\n'])('a line that ends with %j is not joined to the next', (end) =>
  expectFixed(
    block(`Here are ${WORDS}${end}`, 'more'),
    block('Here are the words of a sentence that goes well past the', `limit${end}`, 'more'),
  ),
);

test.each(['*p and more', '* a bullet'])(
  'the star of %j is kept in a comment without a frame',
  (next) =>
    expectFixed(
      `/* Here are ${WORDS}\n   ${next} */\n`,
      `/* Here are the words of a sentence that goes well past the\n   limit\n   ${next} */\n`,
    ),
);

test('a note on an enumerator stays on its line when the list is wrapped', () =>
  expectFixed(
    'enum e { A, /**< the first one */ B, /**< the second one */ C };\n',
    'enum e { A, /**< the first one */ B, /**< the second one */\n         C };\n',
  ));

test('wrapped arguments line up with the comment that names the first', () =>
  expectFixed(
    inBody('    run(/* count = */ 1, /* is_the_second_long = */ true, false);\n'),
    inBody('    run(/* count = */ 1, /* is_the_second_long = */ true,\n        false);\n'),
  ));

test('`fall through - reason` is not joined to the comment below, since gcc reads one line', () =>
  expectFixed(
    '// fall through - as it must\n// More.\n',
    '/* fall through - as it must */\n/* More. */\n',
  ));

test('an `=item` is wrapped to a narrow limit', () => {
  const item = (gap) =>
    `/*\n\n=item C<void set_size(int width, int height, int depth,${gap}int colour)>\n\n=cut\n\n*/\n`;
  expectFixed(item(' '), item('\n'));
});

test('an `=item` is wrapped before the `[,` of an optional parameter', () => {
  const item = (gap) =>
    `/*\n\n=item C<void set_size(int width, int height [, int depth${gap}[, int colour]])>\n\n=cut\n\n*/\n`;
  expectFixed(item(' '), item('\n'));
});

import { expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';

const pod = (item, text = 'Text.\n\n') => `/*\n\n=item ${item}\n\n${text}=cut\n\n*/\n\n`;
/** What the fix adds where no list is open. */
const listed = (item, text = '') =>
  `/*\n\n=over 4\n\n=item C<${item}>\n\n${text && `${text}\n\n`}=back\n\n=cut\n\n*/\n\n`;
const OPEN = '/*\n\n=over 4\n\n=cut\n\n*/\n\n';
const F = 'int\nf(int a)\n{\n}\n';
const pmc = (code) => ({ path: 'a.pmc', code: `pmclass A {\n${code}}\n` });
const LONG = `int ${'f'.repeat(48)}(const char *first, int second)`;
const WRAPPED = LONG.replace(' int second', '\nint second');
const adds = (above, below, item = 'int f(int a)') => ({
  code: above + below,
  findings: ['f'],
  output: `${above}\n${listed(item)}${below}`,
});
const exact = { match: 'exact' };

testRule('function-docs', {
  valid: [
    pod('C<int f(int a)>') + F,
    pod('C<int\nf(int a)>') + F,
    pod('C<< int f(int a) >>') + F,
    pod('int f(int a);') + F,
    F + pod('C<int f(int a)>'),
    `${pod('C<int f(PARROT_INTERP, PMC *a, int b)>')}PARROT_EXPORT\nint\nf(SHIM_INTERP,\n    ARGIN_NULLOK(PMC *a), SHIM(int b) /* unused */) {}\n`,
    `${pod('C<int f(ARGIN(PMC *a))>')}PARROT_EXPORT int f(ARGIN(PMC *a)) {}\n`,
    `${pod('C<int f(int a)>\n\n=item C<int g(void)>')}${F}int g(void) {}\n`,
    pod('C<int f(int a)>\nText.', '') + F,
    `${pod('C<int f(int a)>')}PARROT_API extern ${F}`,
    `${pod('C<static int f(int a)>')}static LIB_API __attribute__((cold)) ${F}`,
    pmc(
      `${pod('C<void add(PMC *a)>')}    MULTI void add(Float a) {}\n    MULTI void add(DEFAULT a) {}\n`,
    ),
    `${pod('C<int f(int a)>')}int f(\n#if A\nint a\n#else\nlong a\n#endif\n) {}\n`,
    'int f(int a);\n#define G(a) int g(a) {}\nchar *s = "int h(void) {}";\n/* int i(void) {} */\n',
    `#if 0\n${F}#endif\n`,
    `/* HEADERIZER STOP */\n${F}`,
    `/* HEADERIZER SKIP */\n${F}`,
    { path: 'a_c.in', code: F },
    { path: 'a.ops', code: 'inline op a(in INT) {\n}\n' },
    pmc(`${pod('C<void init(PMC *)>')}    VTABLE void init(PMC *a) :no_wb {}\n`),
    pmc(`${pod('C<PMC *"name"()>')}    METHOD name() {}\n`),
    pmc(`${pod('name')}    METHOD name() {}\n`),
    { ...pmc('    METHOD name() {}\n'), options: { members: false } },
    { code: pod('C<f(a)>') + F, options: { match: 'name' } },
    { code: `${pod(`C<${WRAPPED}>`)}${LONG} {}\n`, options: exact },
  ],
  invalid: [
    ...[
      '#ifdef WIDE\nlong\n#else\nint\n#endif\nf(int a)\n{\n}\n',
      'static\n#ifdef WIDE\nlong\n#else\nint\n#endif\nf(int a)\n{\n}\n',
    ].map((definition) => ({
      code: `${OPEN}/* Adds. */\n${definition}`,
      findings: ['f'],
      output: OPEN + pod('C<f(int a)>', 'Adds.\n\n') + definition,
    })),
    { code: '#ifdef WIDE\nlong n;\nlong\n#else\nint\n#endif\nf(int a)\n{\n}\n', findings: ['f'] },
    adds('int n;\n/**< How many. */\n', F),
    ...[
      ['/* Does a thing. */\n', 'Does a thing.'],
      ['/* Does a thing. */\n\n', 'Does a thing.'],
      ['/* One,\n   two. */\n', 'One,\ntwo.'],
      ['/* One, */\n/* two. */\n', 'One,\ntwo.'],
      ['/*\n * One,\n   two,\n * three.\n */\n', 'One,\ntwo,\nthree.'],
      [
        '/*********\n * Layout:\n *\n * +---+---+\n * | a | b |\n * +---+---+\n *********/\n',
        'Layout:\n\n    +---+---+\n    | a | b |\n    +---+---+',
      ],
      ['// +---+\n// | a |\n// +---+\n', '    +---+\n    | a |\n    +---+'],
      ['/* -----\n * One.\n * ----- */\n', 'One.'],
      ['/*\n * Modes\n * =====\n * r    read\n */\n', '    Modes\n    =====\n    r    read'],
      ['// One,\n// two.\n', 'One,\ntwo.'],
      ['/* Frees\n   *p. */\n', 'Frees\n*p.'],
      ['/* Modes:\n   * read\n   * write\n*/\n', 'Modes:\n* read\n* write'],
      ['/* One,\n   * two.\n   */\n', 'One,\ntwo.'],
      ['/* Takes a char *\n * and gives a void *\n */\n', 'Takes a char *\nand gives a void *'],
      ['/**\n * @code\n * a\n * @endcode\n */\n', '    @code\n    a\n    @endcode'],
      ['/**\n * One.\n *\n *     f(1)\n */\n', 'One.\n\n    f(1)'],
      ['/**********\n * One,   *\n * two.   *\n **********/\n', 'One,\ntwo.'],
      ['/* Tests C<a>: is A<B? */\n', 'Tests C<a>: is AE<lt>B?'],
    ].map(([comment, text]) => ({
      code: OPEN + comment + F,
      findings: ['f'],
      output: OPEN + pod('C<int f(int a)>', `${text}\n\n`) + F,
    })),
    ...[
      '/* Copyright (C) 2010, Parrot Foundation. */\n\n',
      '/* TODO: make it faster */\n\n',
      '/** @defgroup stack Stacks */\n\n',
      '/* ======== Helpers ======== */\n\n',
      '/* g(1);\n   g(2); */\n\n',
      '/* Far above. */\n\n\n',
      '/* HEADERIZER HFILE: none */\n\n',
      '// Ends */ early.\n\n',
      'int n; /* A count. */\n\n',
    ].map((above) => ({
      name: `but takes no text from ${above}`,
      code: above + F,
      findings: ['f'],
      output: above + listed('int f(int a)') + F,
    })),
    {
      name: 'and leaves a comment that is about the next line on it',
      code: `/* Text. */\n/* ARGSUSED */\n${F}`,
      findings: ['f'],
      output: `${listed('int f(int a)', 'Text.')}/* ARGSUSED */\n${F}`,
    },
    {
      name: 'and nests a list in one of bullets',
      code: OPEN + pod('* One') + F,
      findings: ['f'],
      output: OPEN + pod('* One') + listed('int f(int a)') + F,
    },
    {
      code: `PARROT_API extern int Parrot_one(void) {}\n`,
      findings: [
        { message: 'Document `Parrot_one` with a POD `=item C<extern int Parrot_one(void)>`' },
      ],
      output: `${listed('extern int Parrot_one(void)')}PARROT_API extern int Parrot_one(void) {}\n`,
    },
    ...[
      ['', 'int f(int a)'],
      ['/* HEADERIZER HFILE: none */\n\n', 'PARROT_DYNEXT_EXPORT int f(int a)'],
    ].map(([above, item]) => ({
      code: `${above}PARROT_DYNEXT_EXPORT\n${F}`,
      findings: ['f'],
      output: `${above}${listed(item)}PARROT_DYNEXT_EXPORT\n${F}`,
    })),
    {
      ...pmc(
        '\n    /* Adds. */\n    MULTI void add(Float a) {}\n    MULTI void add(DEFAULT a) {}\n',
      ),
      findings: [{ line: 4 }],
      output: `pmclass A {\n\n${listed('MULTI void add(Float a)', 'Adds.')}    MULTI void add(Float a) {}\n    MULTI void add(DEFAULT a) {}\n}\n`,
    },
    { code: `int n; ${F}`, findings: ['f'] },
    adds('/* HEADERIZER SKIP */\nint g(void) {}\n', `${F}/* HEADERIZER STOP */\n`),
    adds(`${pod('C<f>')}int option;\n`, F),
    adds('int n;\n', 'int f(a) int a; {}\n', 'int f(a)'),
    { code: pod('C<int f(int a)>', '') + F, findings: ['=item C<int f(int a)>'] },
    { code: pod('C<int f(int a)>', '=back\n\nText.\n\n') + F, findings: [{ line: 3 }] },
    { ...adds('pmclass A {\n', '    VTABLE void f() {}\n}\n', 'void f()'), path: 'a.pmc' },
    { ...adds('BEGIN_OPS_PREAMBLE\n', `${F}END_OPS_PREAMBLE\n`), path: 'a.ops' },
    ...['C<int f(long a)>', 'C<f>', 'C<int  f( int a )>', 'C<int old_name(int a)>'].map((item) => ({
      code: pod(item) + F,
      findings: [`=item ${item}`],
      output: pod('C<int f(int a)>') + F,
    })),
    {
      name: 'but keeps the item of a macro',
      ...adds(`#define g(a) f(a)\n${pod('C<int g(int a)>').trimEnd()}\n`, F),
    },
    {
      name: 'but keeps the item of a function that takes a callback',
      ...adds(`${pod('C<int g(int (*f)(int))>')}int g(int (*f)(int)) {}\n`, F),
    },
    {
      name: 'but keeps the item of a namesake',
      ...adds(
        `${pod('C<int f(int a)>')}#if A\n`,
        `int f(long a) {}\n#else\n${F}#endif\n`,
        'int f(long a)',
      ),
      findings: [{ text: 'f', line: 12 }],
    },
    {
      name: 'one stale item of two definitions once',
      code: `${pod('C<f>')}#if A\n${F}#else\n${F}#endif\n`,
      findings: ['=item C<f>'],
      output: `${pod('C<int f(int a)>')}#if A\n${F}#else\n${F}#endif\n`,
    },
    {
      code: `${pod(`C<${LONG}>`)}${LONG} {}\n`,
      options: exact,
      findings: [{ message: 'Lay out this `=item` as `make headerizer` does' }],
      output: `${pod(`C<${WRAPPED}>`)}${LONG} {}\n`,
    },
  ],
});

test('an item that the fix leaves empty is still reported', () => {
  expect(runFix(F, ['function-docs', 'pod-syntax'], { unsafe: true }).remaining).toMatchObject([
    { message: 'Describe the function below its `=item`', fix: null },
  ]);
});

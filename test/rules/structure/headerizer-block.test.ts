import { expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';

const WARNING =
  "/* Don't modify between HEADERIZER BEGIN / HEADERIZER END.  Your changes will be lost. */\n";
const bare = (label, text) =>
  `/* HEADERIZER BEGIN: ${label} */\n${text}/* HEADERIZER END: ${label} */\n`;
const block = (label, entries) => bare(label, `${WARNING}\n${entries}${WARNING}`);
const CHECK = '__attribute__unused__ int _ASSERT_ARGS_CHECK =';
const macro = (name, value = '(0)') => `#define ASSERT_ARGS_${name} ${CHECK} ${value}\n`;
const defined = (...headings) => headings.map((heading) => `\n${heading}\n{\n}\n`).join('');

const HFILE = '/* HEADERIZER HFILE: include/a.h */\n';
const F = 'static int\nf(int n)';
const F_ENTRY = `static int f(int n);\n${macro('f')}`;
const GROW = 'int\ngrow(PARROT_INTERP, ARGMOD(Box *box), SHIM(int by))';
const GROW_ENTRY = `int grow(PARROT_INTERP, ARGMOD(Box *box), int by)
        __attribute__nonnull__(1)
        __attribute__nonnull__(2)
        FUNC_MODIFIES(*box);

#define ASSERT_ARGS_grow ${CHECK} (\\
       PARROT_ASSERT_ARG(interp) \\
    , PARROT_ASSERT_ARG(box))
`;
const header = (entries, source = HFILE + defined(GROW)) => ({
  path: 'include/a.h',
  code: block('src/a.c', entries),
  files: { 'src/a.c': source },
});
const saying = (words) => [{ message: expect.stringContaining(words) }];
/** A header whose block is stale, and comes out as `GROW_ENTRY`. */
const stale = (name, entries, words) => ({
  ...header(entries),
  name,
  findings: saying(words),
  output: block('src/a.c', GROW_ENTRY),
});
/** What an empty block becomes, given the headings of its source. */
const writes = (name, headings, entries) => ({
  ...header('', HFILE + defined(...headings)),
  name,
  findings: saying('missing'),
  output: block('src/a.c', entries),
});
const LONG = 'a_name_of_thirty_letters_in_it';

testRule('headerizer-block', {
  valid: [
    block('static', F_ENTRY) + defined(F, 'int\ng(void)'),
    { name: 'an empty block with nothing to declare', code: bare('static', '') },
    { ...header(GROW_ENTRY, HFILE + defined(F, GROW)), name: 'a header that is in step' },
    ...Object.entries({
      'another layout': GROW_ENTRY.replace('Box *box), ', 'Box* box),\n    '),
      'a SHIM that was copied': GROW_ENTRY.replace('int by', 'SHIM(int by)'),
      'a SHIM that became NULLOK': GROW_ENTRY.replace('int by', 'NULLOK(int by)'),
      'tests joined by ||': GROW_ENTRY.replace('    , ', '    || '),
      'no macros and no FUNC_MODIFIES': GROW_ENTRY.replace(/\s+FUNC_MODIFIES[\s\S]*/, ';\n'),
    }).map(([name, entries]) => ({ ...header(entries), name })),
    ...Object.entries({
      'marked SKIP': defined(`${F} /* HEADERIZER SKIP */`),
      'with `=` in a comment': defined('static int\nf(int n /* 0 = none */)'),
      'with `;` in a comment': defined('static int\nf(int n /* one; two */)'),
      'below an indented comment': `\n  /* Counts. */${defined(F)}`,
      'below STOP': `/* HEADERIZER STOP */\n${defined(F)}`,
      'that is indented': '\n    static int\n    f(int n)\n    {\n    }\n',
      'whose heading runs into its body': '\nstatic int\nf(int n) {\n    n = 1;\n}\n',
      'in the old style': '\nstatic int\nf(n)\nint n;\n{\n}\n',
      'in a comment': `/*${defined(F)}*/\n`,
    }).map(([name, code]) => ({ name: `a function ${name}`, code: bare('static', '') + code })),
    `/* HEADERIZER NONE: static */\n${bare('static', '')}${defined(F)}`,
    `/* HEADERIZER BEGIN: static */\n/* HEADERIZER END: src/b.c */\n${defined(F)}`,
    { path: 'a.pmc', code: `${bare('static', '')}pmclass A {\nstatic int\nf(int n)\n{\n}\n}\n` },
    { path: 'a.y', code: `%{\n${bare('static', '')}%}\n%%\n%%\n${defined(F)}` },
    { ...header('', HFILE + defined('inline static int\nf(void)')), name: 'a late `static`' },
    { ...header(GROW_ENTRY), name: 'a source that is not there', files: {} },
    {
      ...header('', `/* HEADERIZER HFILE: none */\n${defined(GROW)}`),
      name: 'a source that has left its header',
    },
    {
      name: 'a header with no block that declares it all by hand',
      code: HFILE + defined(GROW),
      files: { 'include/a.h': GROW_ENTRY },
    },
    { name: 'a header that is not there', code: HFILE + defined(GROW) },
    {
      name: 'a source that is in step',
      code: HFILE + defined(GROW),
      files: { 'include/a.h': block('src/example.c', GROW_ENTRY) },
    },
  ],
  invalid: [
    stale('a missing function', '', '`grow` is missing'),
    stale('another type', GROW_ENTRY.replace('int by', 'long by'), '`grow` has changed'),
    stale('another name', GROW_ENTRY.replace('int by', 'int n'), 'has changed'),
    stale('another attribute', `PARROT_EXPORT\n${GROW_ENTRY}`, 'has changed'),
    stale('a wrong nonnull', GROW_ENTRY.replace('(2)', '(3)'), 'has changed'),
    stale('a wrong test', GROW_ENTRY.replace('ARG(box)', 'ARG(by)'), 'has changed'),
    stale('a function that is gone', `int g(void);\n${GROW_ENTRY}`, '`g` no longer belongs'),
    stale('a macro that is left over', GROW_ENTRY + macro('g'), '`g` no longer belongs'),
    {
      name: 'a missing macro that the source uses',
      code: `${bare('static', 'static int f(int n);\n')}\n${F}\n{\n    ASSERT_ARGS(f)\n}\n`,
      findings: ['/* HEADERIZER BEGIN: static */'],
      output: `${block('static', F_ENTRY)}\n${F}\n{\n    ASSERT_ARGS(f)\n}\n`,
    },
    {
      name: 'a function that is no longer static',
      code: block('static', F_ENTRY) + defined('int\nf(int n)'),
      findings: saying('no longer belongs'),
      output: block('static', '\n') + defined('int\nf(int n)'),
    },
    {
      ...header('typedef int Size;\n'),
      name: 'without losing other code',
      findings: saying('missing'),
    },
    {
      ...header(GROW_ENTRY, `${HFILE}\n${GROW}\n{\n    }\n${defined('int\ng(void)')}`),
      name: 'a function after a body that ends away from the margin',
      findings: saying('`g` is missing'),
      output: block(
        'src/a.c',
        `int g(void);\n${GROW_ENTRY.replace('#define', `${macro('g')}#define`)}`,
      ),
    },
    {
      ...writes(
        'and puts exported functions first, then by name in any case',
        ['int\nb(void)', 'int\nC(void)', 'PARROT_EXPORT\nint\nz(void)', 'int\na(void)'],
        `PARROT_EXPORT\nint z(void);\n\nint a(void);\nint b(void);\nint C(void);\n${['z', 'a', 'b', 'C'].map((name) => macro(name)).join('')}`,
      ),
      findings: [{ message: 'Update this block from src/a.c: `b`, `C` and 2 more are missing' }],
    },
    writes(
      'and wraps long entries',
      [`PMC *\n${LONG}(SHIM_INTERP, INTVAL first,\n        INTVAL the_second)`],
      `PMC * ${LONG}(PARROT_INTERP,\n    INTVAL first,\n    INTVAL the_second);\n\n#define ASSERT_ARGS_${LONG} \\\n     ${CHECK} (0)\n`,
    ),
    writes(
      'and annotates formats, ignorable results and unused pointers',
      ['PARROT_IGNORABLE_RESULT\nint\nsay(ARGIN(SHIM(IO *io)), ARGIN_FORMAT(const char *s), ...)'],
      `PARROT_IGNORABLE_RESULT
int /*@alt void@*/
say(ARGIN(IO *io), ARGIN_FORMAT(const char *s), ...)
        __attribute__nonnull__(1)
        __attribute__format__(2, 3)
        __attribute__nonnull__(2);

${macro('say', '(\\\n       PARROT_ASSERT_ARG(io_unused) \\\n    , PARROT_ASSERT_ARG(s))')}`,
    ),
    writes(
      'and counts a pointer to a function as one parameter',
      ['void\neach(int (*f)(int a, int b), // callback\n    ARGIN(Box *box))'],
      `void each(int (*f)(int a, int b), ARGIN(Box *box))\n        __attribute__nonnull__(2);\n\n${macro('each', '(\\\n       PARROT_ASSERT_ARG(box))')}`,
    ),
    {
      name: 'a stale block in the source too, in a project below the root',
      path: 'vm/src/a.c',
      code: HFILE + defined(GROW),
      files: { 'vm/include/a.h': block('src/a.c', '') },
      findings: [
        { line: 1, message: 'Update the block for this file in vm/include/a.h: `grow` is missing' },
      ],
      output: HFILE + defined(GROW),
      changed: { 'vm/include/a.h': block('src/a.c', GROW_ENTRY) },
    },
    {
      name: 'a header that has no block for its source',
      code: HFILE + defined(GROW),
      files: { 'include/a.h': '\n' },
      findings: saying('Add `/* HEADERIZER BEGIN: src/example.c */`'),
    },
  ],
});

const crowded = (text) => text.replace('Box *box', 'Box* box');
const respace = (entries) =>
  runFix(crowded(HFILE + defined(GROW)), 'pointer-star', {
    files: { 'include/a.h': block('src/example.c', entries) },
  });

test("a layout fix carries into the header's block", () => {
  expect(respace(crowded(GROW_ENTRY).replace('(*box)', '(* box)')).changed).toEqual({
    'include/a.h': block('src/example.c', GROW_ENTRY),
  });
});

test("a layout fix carries into the file's own block", () => {
  const file = (star) =>
    block('static', `static int f(Box${star}box);\n${macro('f')}`) +
    defined(`static int\nf(Box${star}box)`);
  expect(runFix(file('* '), 'pointer-star').text).toBe(file(' *'));
});

test.each([
  ['was stale', GROW_ENTRY.replace('int by', 'long by')],
  ["is in an earlier headerizer's words", GROW_ENTRY.replace('int by', 'NULLOK(int by)')],
])('a layout fix leaves an entry that %s', (_, entries) => {
  expect(respace(crowded(entries))).toMatchObject({ text: HFILE + defined(GROW) });
  expect(respace(crowded(entries)).changed).toEqual({});
});

const asserting = (name, tested) => macro(name, `(\\\n       PARROT_ASSERT_ARG(${tested}))`);
const writtenFor = (name, heading, entries) => ({
  name,
  code: block('static', entries) + defined(heading),
});
const NONNULL = '\n        __attribute__nonnull__(1)\n        FUNC_MODIFIES';

testRule('headerizer-block', {
  valid: [
    writtenFor(
      'what the headerizer writes for a padded wrapper',
      'static int\nf(ARGMOD( int *b ))',
      `static int f(ARGMOD( int *b ))${NONNULL}(*b );\n\n${asserting('f', ' int *b ')}`,
    ),
    writtenFor(
      'and for a wrapper in `SHIM`',
      'static int\nf(SHIM(ARGMOD(int *q)))',
      `static int f(ARGMOD(int *q))${NONNULL}(*q);\n\n${asserting('f', 'q')}`,
    ),
    writtenFor(
      'and for a star on the line of the name',
      'static int\n*f(void)',
      `static int *f(void);\n${macro('*f')}`,
    ),
    {
      ...header('', HFILE + defined('enum e\nf(void)')),
      name: 'an exported function that returns an enum',
    },
    ...['/* HEADERIZER SKIP */', '/*\n\n=item f\n\nHas no HEADERIZER SKIP.\n\n=cut\n\n*/'].map(
      (comment) => ({
        name: `a prototype of a function below ${JSON.stringify(comment)}`,
        code: `${block('static', F_ENTRY)}\n${comment}${defined(F)}`,
      }),
    ),
  ],
  invalid: [
    {
      name: 'definitions inside a block, reported once',
      code: block(
        'static',
        'static void\nhello(void)\n{\n    puts("hello");\n}\nstatic void\nbye(void)\n{\n}\n',
      ),
      findings: [
        {
          text: 'hello',
          message: 'Move `HEADERIZER END` above `hello`: the headerizer would erase its definition',
        },
      ],
    },
  ],
});

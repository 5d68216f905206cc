import { describe, expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { documentOf, lint, runFix } from '../support/engine.js';

/** For each finding, whether it has a fix. */
const fixable = (id, code, setup = {}) => lint(code, id, setup).map(({ fix }) => !!fix);

describe('const-parameter leaves a function that another file names', () => {
  const definition = 'int\ncmd_list(int *box)\n{\n    return *box;\n}\n';
  const found = (files, code = definition) =>
    lint(code, 'const-parameter', { path: 'a.c', files }).length;
  const TABLE = '{ "list", cmd_list },\n';
  const including = (name) => `Command all[] = {\n#include "${name}"\n};\n`;

  test.each([
    ...['all.def', 'all.inc', 'all.tbl', 'all.cpp', 'all.hpp'].map((name) => ({ [name]: TABLE })),
    { 'b.c': including('commands.txt'), 'commands.txt': TABLE },
    { 'b.c': including('outer'), outer: '#include "inner"\n', inner: TABLE },
    { 'b.c': '#define CMD(n) { #n, cmd_##n },\nCommand all[] = { CMD(list) };\n' },
    { 'b.c': '#define CMD(n) n##_list\nCommand one = CMD(cmd);\n' },
    {
      'cat.h': '#define CAT_(a, b) a##b\n#define CAT(a, b) CAT_(a, b)\n',
      'b.cpp': '#include "cat.h"\n#define PREFIX cmd_\nCommand one = CAT(PREFIX, list);\n',
    },
    { 'b.c': `#define entry(n) cmd_##n,\n${including('all.def')}`, 'all.def': 'entry(list)\n' },
  ])('%j', (files) => {
    expect(found(files)).toBe(0);
  });

  test.each([
    { 'notes.txt': TABLE },
    { 'a.def': 'EXPORTS\n    cmd_list\n' },
    { 'b.cpp': 'int n = 1 + cmd_list(box); // cmd_list\n' },
    { 'b.c': '#define CMD(n) cmd_##n\nCommand one = CMD(quit);\n' },
    { 'b.c': '#define CAT(a, b) a##b\nint CAT(cmd_, count);\n' },
  ])('but not for %j', (files) => {
    expect(found(files)).toBe(1);
  });

  test('a static function too, through an include in either direction', () => {
    const own = `static ${definition}`;
    expect(found({ 'b.c': TABLE }, own)).toBe(1);
    expect(found({ 'all.def': TABLE }, own + including('all.def'))).toBe(0);
    expect(found({ 'a.c': own, 'b.c': `#include "a.c"\nCommand one = cmd_list;\n` }, own)).toBe(0);
    const files = { 'cmd.h': '#define CMD(n) cmd_##n\n' };
    expect(found(files, `#include "cmd.h"\n${own}Command one = CMD(list);\n`)).toBe(0);
  });
});

describe('macro-arg-parens leaves a parameter that the next macro needs as it is', () => {
  const bare = (code, setup = {}) => lint(code, 'macro-arg-parens', setup).map(({ text }) => text);

  test.each([
    'if (p((n), 1) < 0) return 1',
    '(p((n)))',
    'for (p; (n); )',
    'int x[(n)] __attribute__((p))',
  ])('%s', (body) => {
    expect(bare(`#define INNER(p, n) ${body}\n#define OUTER(p, n) INNER(p, n)\n`)).toEqual(['n']);
  });

  test('or that any file fills with a type', () => {
    const code = '#define GET(t, n) get(sizeof (t) * (n))\n#define ONE(kind) GET(kind, 1)\n';
    const using = (argument) => ({
      path: 'a.h',
      files: { 'a.h': code, 'b.cpp': `#include "a.h"\nvoid *p = ONE(${argument});\n` },
    });
    expect(bare(code, using('struct Box'))).toEqual([]);
    expect(bare(code, using('box'))).toEqual(['kind']);
  });
});

describe('a string that reaches _Pragma is not split', () => {
  const LONG = `"message(\\"${'several words '.repeat(9)}\\")"`;
  const strings = (code, setup = {}) =>
    documentOf(runFix(code, 'line-length', { ...setup, unsafe: true }).text).c.tokens.filter(
      ({ kind }) => kind === 'string',
    ).length;

  test.each([
    `_Pragma(${LONG})\n`,
    `#define PRAGMA(s) _Pragma(s)\nPRAGMA(${LONG})\n`,
    `#define NOTE ${LONG}\n_Pragma(NOTE)\n`,
  ])('%s', (code) => {
    expect(strings(code)).toBe(1);
    expect(strings(code.replace('_Pragma', 'show'))).toBeGreaterThan(1);
  });

  test('from a header', () => {
    const code = `#define NOTE ${LONG}\n`;
    const using = (use) => ({
      path: 'a.h',
      files: { 'a.h': code, 'b.c': `#include "a.h"\n${use}\n` },
    });
    expect(strings(code, using('_Pragma(NOTE)'))).toBe(1);
    expect(strings(code, using('char *s = NOTE;'))).toBeGreaterThan(1);
  });
});

describe('header-guard has no fix', () => {
  const guard = (code, other) =>
    fixable('header-guard', code, { path: 'a.h', files: { 'a.h': code, 'b.c': other } });
  const GUARDED = '#ifndef A_H\n#define A_H\nint a;\n#endif /* A_H */\n';

  test('where another file has the old name or the new one', () => {
    expect(guard(GUARDED, '#include "a.h" /* A_H */\n')).toEqual([true]);
    expect(guard(GUARDED, '#ifndef A_H\n#error\n#endif\n')).toEqual([false]);
    expect(guard(GUARDED, '#define PARROT_A_H_GUARD\n')).toEqual([false]);
    expect(guard('int a;\n', '#define PARROT_A_H_GUARD\n')).toEqual([false]);
  });

  test('where a header is meant to be read again', () => {
    const once = '#include "a.h"\n';
    expect(guard('T NAME;\n', once)).toEqual([true]);
    expect(guard('T NAME;\n', `#if A\n${once}#else\n${once}#endif\n`)).toEqual([true]);
    expect(guard('T NAME;\n', once + once)).toEqual([false]);
    expect(guard('T NAME;\n', `${once}#undef T\n`)).toEqual([false]);
    expect(guard('T NAME;\n#undef T\n', once)).toEqual([false]);
  });
});

test.each([
  ['while ((c = next()) != EOF) c = tolower(c);', false],
  ['do { c = next(); c = tolower(c); } while (c != EOF);', false],
  ['d = tolower(c); if (d == EOF) return;', false],
  ['if (isalpha(c)) use(); else if (c < 0) stop();', false],
  ['if (isalpha(c)) use(); else if (c == -1) stop();', false],
  ['if (isalpha(c)) use(); else if (d < 0) stop();', true],
  ['if (isalpha(*s)) use(); else if (c == EOF) stop();', true],
])('ctype-cast keeps EOF in %s', (body, hasFix) => {
  expect(fixable('ctype-cast', `void f(int c, int d, char *s)\n{\n${body}\n}\n`)).toEqual([hasFix]);
});

describe('a prototype', () => {
  const defining = (parameters) => `#include "a.h"\nvoid\ncopy(${parameters})\n{\n}\n`;
  const renames = (header, parameters) =>
    lint(defining(parameters), 'parameter-names-match', { path: 'a.c', files: { 'a.h': header } });

  test('with the names in another order is a likely bug, and is not renamed', () => {
    const found = renames('void copy(char *to, char *from);\n', 'char *from, char *to');
    expect(found.map(({ message, fix }) => [message, fix])).toEqual([
      [
        'Check the order of the parameters: `from` is number 1 here, but number 2 in the prototype in a.h',
        null,
      ],
      [
        'Check the order of the parameters: `to` is number 2 here, but number 1 in the prototype in a.h',
        null,
      ],
    ]);
  });

  test.each([
    ['/** Copies it. */\nvoid copy(char *to);\n', 'target', true],
    ['/** @param to where it goes */\nvoid copy(char *to);\n', 'target', false],
    ['void copy(char *to);\n', 'new', false],
    ['void copy(char *to), set(int new);\n', 'new', false],
    ['void copy(char *to);\nvoid set(int new);\n', 'new', true],
    ['#define target 1\nvoid copy(char *to);\n', 'target', false],
  ])('%j takes the name %s: %s', (header, name, hasFix) => {
    expect(renames(header, `char *${name}`).map(({ fix }) => !!fix)).toEqual([hasFix]);
  });

  test.each([
    ['to', true],
    ['class', false],
    ['unix', false],
  ])('with no names takes %s: %s', (name, hasFix) => {
    const files = { 'a.c': defining(`char *${name}`), 'b.h': '#define unix 1\n' };
    const code = '#include "b.h"\nvoid copy(char *);\n';
    expect(fixable('named-parameters', code, { path: 'a.h', files })).toEqual([hasFix]);
  });
});

test.each([
  ['timeval', {}, false],
  ['passwd', {}, false],
  ['Box', { 'b.h': 'struct Box { int n; };\n' }, false],
  ['Box', { 'b.h': 'enum Box { A };\n' }, false],
  ['Box', { 'b.h': 'struct Box *box;\n' }, true],
  ['Box', { 'c.c': 'struct Box { int n; };\n' }, true],
])('struct-tag and the tag %s beside %j', (name, files, hasFix) => {
  const code = `#include "b.h"\ntypedef struct { int h; } ${name};\n`;
  expect(fixable('struct-tag', code, { path: 'a.c', files })).toEqual([hasFix]);
});

test.each([
  ['int f();\n', 'int g(void) { return f(); }\n', true],
  ['int f();\n', 'int g(void) { return f(1); }\n', false],
  ['int f();\n', 'int f(int n) { return n; }\n', false],
  ['void f() { }\n', 'void g(void) { signal(2, f); }\n', false],
  ['static void f() { }\nHandler h = f;\n', '', false],
  ['static int f() { }\n', 'int f(int n) { return n; }\n', true],
  ['int main() { }\n', 'int main(int n, char **words) { }\n', true],
  ['int f(c) char c; { }\n', '', true],
  ['int f(c) char c; { }\n', 'int f(int c);\n', false],
  ['int f(c) char *c; { }\n', 'int f(char *c);\n', true],
])('ansi-prototype in %j beside %j', (code, other, hasFix) => {
  expect(fixable('ansi-prototype', code, { path: 'a.c', files: { 'b.c': other } })).toEqual([
    hasFix,
  ]);
});

test('single-statement-block keeps the braces around a macro from a header', () => {
  const code = '#include "a.h"\nvoid f(int n)\n{\n    if (n) {\n        swap(n);\n    }\n}\n';
  const found = (header) =>
    lint(code, 'single-statement-block', { files: { 'a.h': header }, path: 'a.c' });
  expect(found('#define swap(n) a(n); b(n)\n')).toEqual([]);
  expect(found('void swap(int n);\n')).toHaveLength(1);
});

describe.each(['const-pointer', 'const-target', 'innermost-scope'])(
  '%s leaves a variable',
  (id) => {
    const found = (macro, type, step) =>
      lint(
        `${macro}\nvoid\nf(int n)\n{\n    ${type} *body_mark = 0;\n    if (n) {\n        n = *body_mark > 0;\n    }\n    ${step};\n}\n`,
        id,
      ).length;

    test('whose name a macro builds', () => {
      expect(found('#define MARK(part) part##_mark = p', 'char', 'MARK(body)')).toBe(0);
      expect(found('#define MARK(part) part##_end = p', 'char', 'MARK(body)')).toBe(1);
      expect(found('#define MARK(part) s.part##_mark = p', 'char', 'MARK(body)')).toBe(1);
    });

    test('that has a cleanup function', () => {
      expect(found('#define owned char __attribute__((cleanup(drop)))', 'owned', 'n++')).toBe(0);
      expect(found('', '__attribute__((cleanup(drop))) char', 'n++')).toBe(0);
      expect(found('#define owned char __attribute__((unused))', 'owned', 'n++')).toBe(1);
    });
  },
);

test.each([
  ['box.h', 0],
  ['string.h', 1],
])('a macro is looked for in src/%s, included in angle brackets', (header, count) => {
  const code = `#include <${header}>\nvoid f(void)\n{\n    char *p = get();\n    step(p);\n}\n`;
  const files = { [`src/${header}`]: '#define step(p) p++\n' };
  expect(lint(code, 'const-pointer', { path: 'test/a.c', files })).toHaveLength(count);
});

test.each([
  ['boolean-test', '#define END p + n', 'END == NULL', false],
  ['boolean-test', '#define END (p + n)', 'END == NULL', true],
  ['boolean-test', '#define AT(p) *(p)', 'AT(p) == NULL', true],
  ['strcmp-test', '#define strcmp(a, b) *(a) - *(b)', '!strcmp(p, p)', false],
])('%s after %s', (id, macro, condition, hasFix) => {
  expect(fixable(id, `${macro}\nvoid f(void) { if (${condition}) stop(); }\n`)).toEqual([hasFix]);
});

describe('no fix drops a comment, wherever it stands', () => {
  const examples = BUILT_IN_RULES.filter(
    ({ languages, fixes }) => languages.includes('c') && fixes?.length,
  )
    .flatMap(({ id, docs }) => docs.examples.map((example) => ({ id, ...example })))
    .filter(({ path = 'a.c' }) => /\.[ch]$/.test(path))
    // Its blocks are a tool's output, which is written anew.
    .filter(({ id }) => id !== 'headerizer-block');

  test.each(examples)('$id', ({ id, bad, path, options, files }) => {
    const lost = documentOf(bad, path)
      .c.tokens.filter(({ text }) => text !== '#')
      .map(({ end }) => `${bad.slice(0, end)} /* dear words */${bad.slice(end)}`)
      .filter(
        (code) =>
          !/dear\W+words/.test(runFix(code, id, { path, options, files, unsafe: true }).text),
      );
    expect(lost).toEqual([]);
  });
});

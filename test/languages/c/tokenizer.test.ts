import { describe, expect, test } from 'vitest';
import { macroOf } from '../../../src/languages/c/directives.js';
import { documentOf } from '../../support/engine.js';

const fileOf = (code, path) => documentOf(code, path).c;
const textsOf = (code, path) => fileOf(code, path).tokens.map(({ text }) => text);

test.each([
  ['a->b>>=1e+3- -c', 'a -> b >>= 1e+3 - - c'],
  ['L"a\\"b"\'\\\'\' .5f,...', 'L"a\\"b" \'\\\'\' .5f , ...'],
  ['#include <a/b.h> /* c */', '# include <a/b.h>'],
  ["#error can't go on /* c */\nint", "# error can't go on int"],
  ['a \\  \nb', 'a b'],
  ['"open\nint', '"open int'],
  ['a /* open\nint', 'a'],
  ['a<<=b..c##d&&&e!==f', 'a <<= b . . c ## d && & e != = f'],
  ['$1 = @size@;', '$1 = @size@ ;'],
])('reads %j', (code, tokens) => {
  expect(textsOf(code).join(' ')).toBe(tokens);
});

test('reaches into a macro body over continued lines', () => {
  const { directives, code } = fileOf(
    '#define MAX(a, b) \\\n    (a) /* one\n two */ + b\nint c;\n',
  );
  const { parameters, body } = macroOf(directives[0]);
  expect(parameters.map(({ text }) => text)).toEqual(['a', 'b']);
  expect(body.map(({ text, line }) => `${text}${line}`)).toEqual(['(2', 'a2', ')2', '+3', 'b3']);
  expect(code).toHaveLength(3);
});

test('tells a macro with parameters from one that opens with a parenthesis', () => {
  expect(macroOf(fileOf('#define A (b)\n').directives[0]).parameters).toBeUndefined();
});

test('finds the tokens of some names in order, and none in comments or strings', () => {
  const file = fileOf('#define A(b) b\nint a = A(b); /* a */\nchar *ab = "a";\n');
  const found = file.tokensNamedAny(['int', 'b', 'a', 'missing']);
  expect(found.map(({ text, line }) => `${text}${line}`)).toEqual(['b1', 'b1', 'int2', 'a2', 'b2']);
});

test('pairs braces that #if branches each open', () => {
  const { code } = fileOf('#if A\nif (a) {\n#else\nif (b) {\n#endif\n}\n');
  expect(code.filter(({ text }) => '{}'.includes(text)).map(({ pair }) => pair.line)).toEqual([
    6, 6, 2,
  ]);
});

test('knows what lies under #if 0', () => {
  const { code } = fileOf('#if 0\na\n#if B\nb\n#endif\n#else\nc\n#endif\n');
  expect(code.map(({ branch }) => branch.isDead)).toEqual([true, true, false]);
});

describe('C in part', () => {
  test('an ops file has bare POD and # comments', () => {
    const file = fileOf(
      "# if it's so\n=item a\n\n=cut\n#include <a.h>\nop a() {\n# if B\n# endif\n}\n",
      'a.ops',
    );
    expect(file.comments.map(({ text }) => text)).toEqual(["# if it's so"]);
    expect(file.foreign.map((span) => file.source.slice(span))).toEqual(['=item a\n\n=cut']);
    expect(file.directives.map(({ name }) => name)).toEqual(['include', 'if', 'endif']);
  });

  test('yacc has a prologue, actions and an epilogue', () => {
    const code = "%{\nint a;\n%}\n%token B\n%%\nc: '{' B { d('}'); } ;\n%%\nint e;\n";
    expect(textsOf(code, 'a.y').join(' ')).toBe("int a ; { d ( '}' ) ; } int e ;");
  });

  test('a template ends where its Perl begins', () => {
    expect(textsOf('int a;\n#perl\nprint $b;\n', 'a_h.in')).toEqual(['int', 'a', ';']);
  });

  test('lex patterns are not C', () => {
    const code = 'WORD [a-z"]{2}\n%%\n{WORD}"{ "[ /*]  { a(); }\n<S>{WORD} |\n';
    expect(textsOf(code, 'a.l').join(' ')).toBe('{ a ( ) ; }');
  });
});

test('finds generated blocks, and not the warning inside them', () => {
  const code =
    '/* HEADERIZER BEGIN: static */\n/* Keep off HEADERIZER END. */\nint a;\n/* HEADERIZER END: static */\n';
  const file = fileOf(code);
  expect(file.generated.map((span) => file.source.slice(span))).toEqual([
    '\n/* Keep off HEADERIZER END. */\nint a;\n',
  ]);
});

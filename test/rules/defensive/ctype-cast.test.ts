import { expect, test } from 'vitest';
import { lint } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';

const TYPES = 'typedef unsigned char Byte;\nstruct Text { Byte *bytes; char *chars; int kind; };\n';
const fn = (body) =>
  `${TYPES}int\nf(char *s, const unsigned char *u, int n, struct Text *t)\n{\n${body}\n}\n`;
const call = (argument) => fn(`return isalpha(${argument});`);
const cast = (argument, result = `(unsigned char)${argument}`) => ({
  code: call(argument),
  findings: [argument],
  output: call(result),
});
const MEMBER = '#include "word.h"\nint f(Word *w) { return isdigit(w->text[0]); }\n';

testRule('ctype-cast', {
  valid: [
    ...[
      ...['(unsigned char)*s', '(unsigned char) s[1]', '(Byte)n', '(int)(unsigned char)*s', '*u'],
      ...['u[n]', '*u++', '*(u + 1)', '*(unsigned char *)s', 't->bytes[0]', '*s & 0xff', "'a'"],
      ...['EOF', '65', 'getc(stdin)', 'tolower(*u)', "n ? *u : 'a'", '(Parrot_UInt1)n'],
    ].map(call),
    fn('int c;\nwhile ((c = getchar()) != EOF)\nn += isspace(c);\nc = *u;'),
    fn('{\nconst unsigned char *s = u;\nreturn isalpha(*s);\n}'),
    fn(
      'puts("isalpha(*s)"); /* isalpha(*s) */\nreturn t->isalpha(*s) + my_isalpha(*s) + isascii(*s);',
    ),
    fn('#if 0\nisalpha(*s);\n#endif'),
    `#define UC(c) ((unsigned char)(c))\n${call('UC(*s)')}`,
    `#define AT(t, i) ((t)->bytes[i])\n${call('AT(t, 0)')}`,
    'int isalpha(int c);\nextern int isdigit(Char);\n#define isspace(c) ((c) == 32)\n',
    '#define IS_WORD(c) isalnum((unsigned char)(c))\n',
    '#include "next.h"\nint f(void) { return isdigit(next_byte()); }\n',
    {
      code: MEMBER,
      files: { 'include/word.h': 'typedef struct { unsigned char text[4]; } Word;\n' },
    },
    { name: 'a member that a missing header declares', code: MEMBER },
    { path: 'a.pmc', code: 'pmclass A {\nMETHOD PMC* isalpha (PMC *self) {\n}\n}\n' },
    { path: 'a.l', code: '%%\nx { unsigned char a, *p = s; isalpha(*p); }\n' },
  ],
  invalid: [
    ...['*s', 's[0]', '*s++', 'n', 't->chars[0]', "'\\xe9'", '300'].map((argument) =>
      cast(argument),
    ),
    cast('(int)*s', '(unsigned char)*s'),
    cast('(char)*u', '(unsigned char)*u'),
    cast('*u + 1', '(unsigned char)(*u + 1)'),
    cast('(unsigned char)*s - n', '(unsigned char)((unsigned char)*s - n)'),
    cast('n ? *u : *s', '(unsigned char)(n ? *u : *s)'),
    ...['int c = *s;', 'char c = getchar();', 'int c = *u;\nc = n;', 'int c = *u;\nread(&c);'].map(
      (setup) => ({
        code: fn(`${setup}\nreturn toupper(c);`),
        findings: ['c'],
        output: fn(`${setup}\nreturn toupper((unsigned char)c);`),
      }),
    ),
    {
      code: MEMBER,
      files: { 'include/word.h': 'typedef struct { char text[4]; } Word;\n' },
      findings: ['w->text[0]'],
      output: MEMBER.replace('(w->', '((unsigned char)w->'),
    },
    {
      code: 'unsigned char c;\n#define IS_HEX(c) isxdigit(c)\n',
      findings: ['c'],
      output: 'unsigned char c;\n#define IS_HEX(c) isxdigit((unsigned char)(c))\n',
    },
    ...[
      ['a.l', '%%\nx { return isupper(*yytext); }\n', '*yytext'],
      ['a.y', '%%\nword: NAME { $$ = tolower($1[0]); };\n', '$1[0]'],
      ['a_c.in', 'int @name@(char *s) { return isdigit(*s); }\n', '*s'],
      ['a.ops', 'op up(inout INT) {\n$1 = toupper($1 );\n}\n', '$1 '],
    ].map(([path, code, argument]) => ({
      path,
      code,
      findings: [argument.trim()],
      output: code.replace(`(${argument})`, () => `((unsigned char)${argument})`),
    })),
  ],
});

test.each([
  ...['*s', '(int)*s', 't->chars[0]', '(char)n', 'n ? *u : *s', 'stored'].map((one) => [
    one,
    'must',
  ]),
  ...['n', 't->kind', '*u + 1', 'unknown'].map((one) => [one, 'may']),
])('ctype-cast takes %s for a `%s`', (argument, level) => {
  const code = fn(`int stored = *s;\nreturn tolower(${argument});`);
  expect(lint(code, 'ctype-cast')).toMatchObject([{ level }]);
});

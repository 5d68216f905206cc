import { testRule } from '../../support/rule-tester.js';

const fn = (body) => `void\nf(void)\n{\n${body}\n}\n`;

testRule('prefer-parrot-string', {
  valid: [
    fn('s->line = (char *)allocate((length + 2) * sizeof (char));\nsprintf(s->line, "%s", a);'),
    fn('char name[32];\nstrcpy(name, "scratch");\nsprintf(name, "L%d", n);'),
    fn('p = malloc(strlen(a) + strlen(b) + 2);\nsprintf(p, "%s/%s", a, b);'),
    fn('char name[32];\nsprintf(name, "in %.20s", a);'),
    fn('p = malloc(strlen(a) + 2);\nstrcpy(p, a);\nstrcat(p, "/");'),
    'void f(Box *b) { char *copy = malloc(strlen(b->name) + 1); strcpy(copy, b->name); }\n',
    fn('snprintf(a, 4, "strcpy(a, b)"); /* strcat(a, b) */'),
    fn('io->gets(io);\nParrot_sprintf(a);\nuse(gets);'),
    fn('#if 0\nstrcpy(a, b);\n#endif'),
    'char *strcpy();\nextern char *strcat(char *to, const char *from);\nint sprintf();\n',
    'STRING *\ngets(Reader *reader)\n{\n}\n',
    '#define sprintf(a, b) safe(a, b)\n',
    { path: 'a.ops', code: 'op sprintf(out STR, in STR) {\n}\n' },
    { path: 'a.pmc', code: 'pmclass A {\nMETHOD gets(PMC *from) {\nSELF.gets();\n}\n}\n' },
  ],
  invalid: [
    {
      code: fn('p = malloc(total);\nwhile (more())\nused += sprintf(p + used, "%s", next());'),
      findings: ['sprintf'],
    },
    { code: fn('p = malloc(MOST * sizeof (Cell));\nstrcpy(p, a);'), findings: ['strcpy'] },
    { code: fn('p = other;\nq = malloc(length);\nstrcpy(p, a);'), findings: ['strcpy'] },
    { code: fn('p = malloc(length);\ngets(p);'), findings: ['gets'] },
    { code: fn('p = malloc(strlen(a) + 2);\nsprintf(p, "%s/%s", a, b);'), findings: ['sprintf'] },
    { code: fn('char name[20];\nsprintf(name, "%.20s", a);'), findings: ['sprintf'] },
    { code: fn('vsprintf(a, format, values);'), findings: ['vsprintf'] },
    { code: fn('char name[7];\nstrcpy(name, "scratch");'), findings: ['strcpy'] },
    {
      code: fn('char name[99];\nsprintf(name, "%s", a);\nsprintf(name, "%99d", n);'),
      findings: ['sprintf', 'sprintf'],
    },
    {
      code: 'void f(Box *b) { char *copy = malloc(strlen(b->id)); strcpy(copy, b->name); }\n',
      findings: ['strcpy'],
    },
    {
      code: fn(
        'ASSERT_ARGS(f)\nstrcpy(a, b);\nif (a) strcat(a, b);\nelse n = 2 * sprintf(a, "x");\nreturn gets(a);',
      ),
      findings: ['strcpy', 'strcat', 'sprintf', 'gets'],
    },
    { code: '#define COPY strcpy(a, b)\n', findings: [{ text: 'strcpy', level: 'may' }] },
    { path: 'a.ops', code: 'op go() {\nsprintf(a, "x");\n}\n', findings: ['sprintf'] },
  ],
});

testRule('prefer-parrot-string', {
  invalid: [
    ['', 'Use a limit for each string, as in `%.20s`'],
    [
      '#include "parrot/parrot.h"\n',
      'Use `Parrot_sprintf_c` or a limit for each string, as in `%.20s`',
    ],
  ].map(([top, advice]) => ({
    code: top + fn('sprintf(a, "%s", b);'),
    findings: [{ message: `${advice}: \`sprintf\` can overrun its buffer` }],
  })),
});

import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const FOO =
  'typedef char Tag[4];\ntypedef struct Foo { int n; char *name; char buf[8]; Tag tag; struct Foo *next; } Foo;\n';
const fn = (body, parameter = 'Foo *p') => `${FOO}static int\nf(${parameter})\n{\n${body}\n}\n`;
const READ = 'return p->n;';
const external = `#include "a.h"\nint\nf(Foo *p)\n{\n${READ}\n}\n`;
const HFILE = '/* HEADERIZER HFILE: include/a.h */\n';
const headerized = (label, entries) =>
  `/* HEADERIZER BEGIN: ${label} */\n${entries}/* HEADERIZER END: ${label} */\n`;
const fixed = (code, more = {}) => ({
  code,
  findings: ['p'],
  output: code.replaceAll('(Foo *p', '(const Foo *p'),
  ...more,
});

testRule('const-parameter', {
  valid: [
    fn(READ, 'const Foo *p'),
    fn(READ, 'Foo const *p'),
    fn('return *p;', 'unsigned const char *p'),
    fn(READ, 'Foo_ptr p'),
    `typedef const struct Bar Bar;\n${fn(READ, 'Bar *p')}`,
    ...['ARGMOD', 'ARGOUT_NULLOK', 'ARGFREE'].map((wrapper) => fn(READ, `${wrapper}(Foo *p)`)),
    fn('return 0;'),
    fn('return p != 0;'),
    fn('return (*p)(1);', 'int (*p)(int)'),
    fn('return (*p)[0];', 'Tag *p'),
    fn('const char **q = p;\nreturn 0;', 'char **p'),
    ...[
      ...[
        'p->n = 1;',
        'p->n++;',
        '(*p).n += 1;',
        'p[1].n = 0;',
        'p->buf[0] = 0;',
        '(p + 1)->n = 0;',
      ],
      ...['p->next->n = 0;', '*(p->name + 1) = 0;', 'use(&p->n);', 'use(&p);', 'use(p);'],
      ...['use(c ? p : 0);', 'TEST(p);', 'Foo *q = p;', 'global = p;', 'use((char *)p);'],
      ...['Foo *all[1] = { p };', 'use(p->buf);', 'use(p->tag);', 'use(p->buf + 1);'],
      ...['char *s = p->buf;', 'use(p->undeclared);', 'CLEAR(p->n);', 'PMC_data(p->next) = 0;'],
      ...['Foo *q = p++;', '\n#ifdef X\np->n = 0;\n#endif', '\n#if 0\np->n = 0;\n#endif'],
    ].map((use) => fn(`${use}\n${READ}`)),
    `#define reset(x) ((x) = 0)\n${fn(`reset(p->n);\n${READ}`)}`,
    `#define RESET() (p->n = 0)\n${fn(`RESET();\n${READ}`)}`,
    'static char *\nf(char *p)\n{\nreturn *p ? p : 0;\n}\n',
    'static int\nf(Bar *p)\n{\nreturn use(p->text);\n}\n',
    'int\nmain(int argc, char **argv)\n{\nreturn argv[0][0];\n}\n',
    `PARROT_EXPORT\nint\nParrot_f(Foo *p)\n{\n${READ}\n}\n`,
    `${fn(READ)}Handler table[] = { f };\n`,
    `${fn(READ)}#define HANDLER f\n`,
    `#define HANDLER(x) on_ ## x\nstatic int\non_read(Foo *p)\n{\n${READ}\n}\n`,
    `#ifdef X\n${fn(READ)}#else\nstatic int\nf(Foo *p)\n{\nreturn p->n++;\n}\n#endif\n`,
    {
      name: 'a callback of another file',
      code: external,
      files: { 'src/b.c': 'void g(void) { run(f); }\n' },
    },
    {
      name: 'a function with two versions',
      code: external,
      files: { 'win/a.c': 'int\nf(Foo *p)\n{\n}\n' },
    },
    { path: 'a.pmc', code: `pmclass A {\nVTABLE INTVAL cmp(PMC *p) {\n${READ}\n}\n}\n` },
    `#define GETTER int f(Foo *p) { ${READ} }\n/* int f(Foo *p) { ${READ} } */\n`,
  ],
  invalid: [
    fixed(fn(READ)),
    fixed(fn(READ, 'ARGIN(Foo *p)')),
    fixed(fn('while (p && p->buf[0] != p[1].n)\np = p->next;\nreturn sizeof *p;')),
    fixed(fn('use(p->name, p->n + 1, p->next->next, *p);\nreturn 0;')),
    fixed(fn('const Foo *q = p;\nconst char *s = p->buf;\nreturn 0;')),
    fixed(`static int f(Foo *);\n${fn(`ASSERT_ARGS(f)\n${READ}`)}int g(void) { return f(0); }\n`, {
      output: `static int f(const Foo *);\n${fn(`ASSERT_ARGS(f)\n${READ}`, 'const Foo *p')}int g(void) { return f(0); }\n`,
    }),
    fixed('#include "foo.h"\nstatic void\nf(Foo *p)\n{\nuse(p->name);\n}\n', {
      files: {
        'include/foo.h': '#include "bar.h"\ntypedef struct Bar Foo;\n',
        'include/bar.h': 'struct Bar { char *name; };\n',
      },
    }),
    fixed(`static int\nf(Foo *p)\n{\n${READ}\n}\npmclass A {\n}\n`, { path: 'a.pmc' }),
    fixed(external, { files: { 'src/b.c': '/* f */\nvoid g(void)\n{\n    f(0);\n}\n' } }),
    fixed(external, {
      path: 'one/src/a.c',
      files: { 'one/Configure.pl': '', 'two/Configure.pl': '', 'two/src/a.c': external },
    }),
    fixed(`PARROT_EXPORT\nint\nParrot_f(Foo *p)\n{\n${READ}\n}\n`, { options: { exported: true } }),
    {
      code: 'static int\nf(char *p)\n{\nconst char *start = p;\nwhile (*p)\np++;\nreturn p - start;\n}\n',
      findings: ['p'],
      output:
        'static int\nf(const char *p)\n{\nconst char *start = p;\nwhile (*p)\np++;\nreturn p - start;\n}\n',
    },
    {
      code: fn('return a[0] + b[0]->n;', 'int a[], Foo **b'),
      findings: ['a', 'b'],
      output: fn('return a[0] + b[0]->n;', 'const int a[], Foo * const *b'),
    },
    ...[
      'int f(Foo *p);',
      'int f(Foo *);',
      'API(int) f(Foo *p);',
      'extern int\n    f(Foo *p) __attribute__((pure));',
      'int g(void), f(Foo *p);',
      '#ifdef X\nint f(Foo *p);\n#else\nlong f(Foo *p);\n#endif\n#define G(p) f(p)',
    ].map((header) =>
      fixed(external, {
        name: `with the prototype ${header}`,
        files: { 'include/a.h': `${header}\n` },
        findings: [{ text: 'p', message: expect.stringContaining('in the prototype') }],
        changed: { 'include/a.h': `${header.replaceAll('(Foo', '(const Foo')}\n` },
      }),
    ),
    fixed(external, {
      name: 'with prototypes in two other files',
      files: {
        'include/a.h': 'int f(Foo *p);\n',
        'src/b.c': 'void g(void)\n{\n    int f(Foo *);\n}\n',
      },
      changed: {
        'include/a.h': 'int f(const Foo *p);\n',
        'src/b.c': 'void g(void)\n{\n    int f(const Foo *);\n}\n',
      },
    }),
    fixed(external, {
      name: 'what an interrupted fix left',
      files: { 'include/a.h': 'int f(const Foo *p);\n' },
    }),
    fixed(external, {
      name: 'beside a prototype without parameters',
      files: { 'include/a.h': 'int f();\n' },
    }),
    ...Object.entries({
      'include/a.h': 'int f(Foo_ptr p);\n',
      'include/b.h': '#define DECLARE int f(Foo *p)\n',
      'src/grammar.y': '%{\nint f(Foo *p);\n%}\n%%\n',
    }).map(([path, text]) => ({
      name: `without a fix, given ${text}`,
      code: external,
      files: { [path]: text },
      findings: ['p'],
    })),
    fixed(headerized('static', 'static int f(Foo *p);\n') + fn(READ), {
      name: 'with its own block',
    }),
    fixed(`${HFILE}/*\n\n=item C<int f(Foo *p)>\n\n=cut\n\n*/\n${external}`, {
      name: 'with the block in its header, and its item',
      files: { 'include/a.h': headerized('src/example.c', 'int f(Foo *p);\n') },
      changed: { 'include/a.h': headerized('src/example.c', 'int f(const Foo *p);\n') },
    }),
    fixed(HFILE + external, {
      name: 'with a block that is stale in another way',
      files: { 'include/a.h': headerized('src/example.c', 'int f(Foo *old);\n') },
      changed: { 'include/a.h': headerized('src/example.c', 'int f(const Foo *old);\n') },
    }),
  ],
});

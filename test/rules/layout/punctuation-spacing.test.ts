import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, member, ops, pmc } from './snippets.js';

const statement = (before, after, ...findings) =>
  fixes(body(`    ${before}`), body(`    ${after}`), ...findings);

testRule('punctuation-spacing', {
  valid: [
    { path: 'a.y', code: '%%\na: b { g((thing * const)lookup(p)); }\n' },
    { path: 'a.y', code: '%parse-param {int *answer}\n%%\n' },
    body(
      '    for (;;) {',
      '    }',
      '    while (f()) ;',
      '    while (f());',
      '    do { } while (0);',
    ),
    'struct a b = { .x = 1, [2] = 3, {} };\n',
    'char *s = "a [ 0 ];b"; /* p -> q ;x */\n',
    'char *s = "%"FORMAT"\\n" u8"a" L"b";\n',
    lines('int n = a[ 9];', 'int m = a[10];'),
    lines('struct a {', '    unsigned on   : 1;', '    unsigned wide : 2;', '};'),
    body('    if (a)    { f(); }', '    if (long) { g(); }'),
    body('    a = b + c;/* one */', '    d();      /* two */'),
    body('    switch (n) {', '      case 1 ... 5: break;', '    }'),
    body('    asm volatile("nop" : : "r"(a));'),
    lines('#define END ;', '#define FIRST [0]', '#define FIELD(x) .x', '#define P(a) a ## ;'),
    '#pragma warning(disable :1;once :2)\n',
    '#if 0\nSome notes ;they are prose [ really ].\n#endif\n',
    { path: 'a_c.in', code: 'int v = @a@ [@b@];\n' },
    pmc('pmclass Box {\n    METHOD f(INTVAL n :optional) :no_wb {\n    }\n}\n'),
    pmc(member('        a . b . c(d);', '        p -> vtable -> mark(i, p);')),
    pmc(member('        RETURN(INTVAL a[i]);')),
    ops('inline op f(in INT) :base_core   {\n}\n'),
  ],
  invalid: [
    statement('for (i = 0;i < n ;i++){}', 'for (i = 0; i < n; i++) {}', ';', ' ', ';', '{'),
    statement('for (; ;) f();', 'for (;;) f();', { message: 'Remove the space after `;`' }),
    statement('for (i = 0;; i++) f(); ;', 'for (i = 0; ; i++) f();;', ';', ' '),
    statement('t [ i ] = p -> q . y;', 't[i] = p->q.y;', ' ', ' ', ' ', ' ', ' ', ' ', ' '),
    statement('if (a)return-1;', 'if (a) return -1;', ')', 'return'),
    statement('if (a)*p = sizeof*p;', 'if (a) *p = sizeof *p;', ')', 'sizeof'),
    statement('return"a""b";', 'return "a" "b";', 'return', {
      message: 'Put a space after the string',
    }),
    statement('do{a--;}while (a) ;', 'do { a--; } while (a);', '{', '{', ';', 'while', ' '),
    statement('if (a)   {}', 'if (a) {}', { message: 'Put only one space before `{`' }),
    statement('f();/* why */', 'f(); /* why */', ';'),
    fixes(
      body('    switch (n) {', '      case 1 :f();', '      default :;', '    }', '  done :g();'),
      body('    switch (n) {', '      case 1: f();', '      default:;', '    }', '  done: g();'),
      ' ',
      ':',
      ' ',
      ' ',
      ':',
    ),
    fixes('struct{int a : 1;}b;\n', 'struct { int a:1; } b;\n', '{', '{', ' ', ' ', ';', '}'),
    fixes('int a[] = {1, 2};\n', 'int a[] = { 1, 2 };\n', '{', '}'),
    fixes(
      '#define F(a) do{f(a);}while (0)\n',
      '#define F(a) do { f(a); } while (0)\n',
      '{',
      '{',
      ';',
      'while',
    ),
    fixes(pmc(member('        SELF . f(a [0]);')), member('        SELF.f(a[0]);'), ' ', ' ', ' '),
    fixes(
      ops('op f(out INT){\n    $1 = a [0] ;\n}\n'),
      'op f(out INT) {\n    $1 = a[0];\n}\n',
      '{',
      ' ',
      ' ',
    ),
    fixes({ path: 'a.y', code: '%%\na : b {f();} ;\n' }, '%%\na : b { f(); } ;\n', '{', ';'),
  ],
});

import { describe, expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, member, ops, pmc } from './snippets.js';

const inSwitch = (...rows) => body('    switch (n) {', ...rows, '    }');
const vtable = (heading, ...code) =>
  pmc(lines('pmclass Box {', `    VTABLE ${heading} {`, ...code, '    }', '}'));

testRule('statement-line', {
  valid: [
    body('    if (a) return;', '    for (i = 0; i < n; i++) f(i);', '    a();;'),
    body('    if (a) { b(); c(); }', '    else { d(); }', '    do { e(); } while (a);'),
    inSwitch('      case 1: case 2: a = 1; break;', '      default: f();', '        break;'),
    inSwitch('      case 1: {', '        break;', '      }'),
    body('  done: return;'),
    body('    TRY {', '    } CATCH {', '    } END_TRY;'),
    body('    EACH(h, a; b;);'),
    'struct { int a; int b; } c;\n',
    'extern "C" { int f(void); int g(void); }\n',
    lines('int a[] = { 1, 2,', '    3 };', 'enum b { C,', '    D };'),
    '#define SWAP(a, b) do { if (a) { t = a; } a = b; b = t; } while (0)\n',
    '#define OPEN do { if (a) { \\\n    f()\n',
    'char *s = "a; b;"; /* c; d; */\n',
    lines('/* &gen_from_def(a.pasm) */', 'int a; int b;', '/* &end_gen */'),
    { path: 'a.y', code: '%%\na: b { f(); g();\n  h(); };\n' },
    pmc('pmclass Box {\n    VTABLE INTVAL elements() { return 0; }\n}\n'),
    ops('op f() {\n    goto NEXT();\n}\n'),
    {
      name: 'the one `return` before which the PMC compiler puts a write barrier',
      ...vtable(
        'INTVAL pop_integer()',
        '        if (a) {',
        '            f(); return 0;',
        '        }',
        '        return 1;',
      ),
    },
    pmc(member('        f(); PARROT_GC_WRITE_BARRIER(INTERP, SELF);')),
    pmc(member('        UNUSED(INTERP); THROW(1);')),
    pmc(member('        f(key); UNUSED(key);')),
    'PARROT_EXPORT void\nf(void)\n{\n}\n',
    {
      name: 'the brace of a function that the headerizer overlooks',
      code: lines('/* HEADERIZER HFILE: a.h */', '', 'void', 'f(void) {', '    a = 1;', '}'),
    },
  ],
  invalid: [
    fixes(body('    a(); b(); int c;'), body('    a();', '    b();', '    int c;'), 'b', 'int'),
    fixes('int a; int b;\n', 'int a;\nint b;\n', { text: 'int', level: 'may' }),
    fixes(
      body('    if (a) { b();', '        c(); } d();'),
      body('    if (a) {', '        b();', '        c();', '    }', '    d();'),
      { message: 'Start a new line after `{`' },
      { message: 'Put this `}` on a new line' },
      'd',
    ),
    fixes('void\nf(void) {\n}\n', body(), { message: "Put a function's `{` on its own line" }),
    fixes('void\nf(void) { g(); }\n', body('    g();'), '{', 'g', '}'),
    fixes('int\nf(a) int a; {\n}\n', 'int\nf(a)\nint a;\n{\n}\n', 'int', '{'),
    fixes(body('  done: f(); g();'), body('  done:', '    f();', '    g();'), 'f', 'g'),
    fixes(
      pmc('pmclass Box { ATTR INTVAL n; VTABLE void init() { f(); } }\n'),
      'pmclass Box {\n    ATTR INTVAL n;\n    VTABLE void init() { f(); }\n}\n',
      'ATTR',
      'VTABLE',
      '}',
    ),
    fixes(body('    if (a) b(); else c();'), body('    if (a) b();', '    else c();'), 'else'),
    fixes(body('    ASSERT_ARGS(f) *p = 0;'), body('    ASSERT_ARGS(f)', '    *p = 0;'), '*'),
    fixes(
      inSwitch('      case 1: f(); break; case 2: break;'),
      inSwitch('      case 1: f(); break;', '      case 2: break;'),
      'case',
    ),
    fixes(
      inSwitch('      case 1: f(); g();', '        break;'),
      inSwitch('      case 1:', '        f();', '        g();', '        break;'),
      'f',
      'g',
    ),
    fixes(
      body('    a(); /* why */ b(); /* note */'),
      body('    a();', '    /* why */', '    b(); /* note */'),
      'b',
    ),
    fixes(
      body('    a(); b(first,', '           second);'),
      body('    a();', '    b(first,', '      second);'),
      'b',
    ),
    fixes(
      body('    EACH(h,', '        a(); b(););'),
      body('    EACH(h,', '        a();', '        b(););'),
      'b',
    ),
    fixes(
      lines('#define F(a) \\', '    { g(a); \\', '      h(a); }'),
      lines('#define F(a) \\', '    { \\', '        g(a); \\', '      h(a); \\', '    }'),
      'g',
      '}',
    ),
    fixes(
      body('    a = CONST_STRING(interp, "a"); b = CONST_STRING(interp, "b");'),
      body('    a = CONST_STRING(interp, "a");', '    b = CONST_STRING(interp, "b");'),
      'b',
    ),
    fixes(
      vtable('INTVAL elements()', '        f(); return 0;'),
      vtable('INTVAL elements()', '        f();', '        return 0;').code,
      'return',
    ),
    fixes(
      pmc('pmclass Box {\n    VTABLE void mark() { UNUSED(INTERP) f(); }\n}\n'),
      vtable('void mark()', '        UNUSED(INTERP)', '        f();').code,
      'UNUSED',
      'f',
      '}',
    ),
    fixes(
      'PARROT_EXPORT PARROT_MALLOC void *f(void) { }\n',
      'PARROT_EXPORT\nPARROT_MALLOC\nvoid *f(void)\n{\n}\n',
      'PARROT_MALLOC',
      'void',
      '{',
      '}',
    ),
    fixes(
      lines('#define F() { \\', '        g(); }'),
      lines('#define F() { \\', '        g(); \\', '    }'),
      '}',
    ),
    fixes(ops('op f() { a(); b();\n}\n'), 'op f() {\n    a();\n    b();\n}\n', 'a', 'b'),
  ],
});

describe('a function that was joined onto one line', () => {
  const code = lines(
    'static int',
    'pick(const char *text, int limit)',
    '{',
    '    static const int steps[] = { 1, 2 };',
    '    struct { int low; int high; } range;',
    '    int i;',
    '    /* The first is skipped. */',
    '    for (i = 1; i < limit; i++) {',
    '        if (!text[i]) break;',
    '        if (text[i] == steps[0] && text[i - 1] == steps[1])',
    '            goto done;',
    '        else if (i > 9)',
    '            limit--;',
    '        else {',
    '            limit++;',
    '        }',
    '    }',
    '    switch (i) {',
    '      case 1:',
    '      case 2:',
    '        return i ? 2 : 3;',
    '      default:',
    '        break;',
    '    }',
    '    do {',
    '        i--;',
    '    } while (i);',
    '  done:',
    '    return i;',
    '}',
  );

  test.each([
    ['with its spaces', code.replace(/\n */g, ' ')],
    ['with none to spare', code.replace(/\n */g, ' ').replace(/ ?([;{}?:,=]) ?/g, '$1')],
  ])('comes back %s', (_, joined) => {
    expect(runFix(joined, 'layout').text).toBe(code);
  });
});

test('squeezed code is formatted to the end', () => {
  const squeezed = lines(
    '#define LOOP(n) \\',
    'do { \\',
    'for (i = 0;i < (n);i++){ \\',
    'work(i); \\',
    '} \\',
    '} while (0)',
    '',
    'static int',
    'add(int a, int b){int i;int s = 0;for (i = 0;i < a;i++){s += b;if (s > 10)break;}',
    '    switch (s){case 1:return 2;default:break;}',
    '    t [ i ] = p -> q . y > 2?1:2 ;',
    '    if (a){',
    '        s = (a)-1;',
    '    }',
    '    else{s--;}',
    '            /* stray */',
    '    do{a--;}while (a);',
    '    return s;}',
  );
  expect(runFix(squeezed, 'layout').text).toBe(
    lines(
      '#define LOOP(n) \\',
      '    do { \\',
      '        for (i = 0; i < (n); i++) { \\',
      '            work(i); \\',
      '        } \\',
      '    } while (0)',
      '',
      'static int',
      'add(int a, int b)',
      '{',
      '    int i;',
      '    int s = 0;',
      '    for (i = 0; i < a; i++) {',
      '        s += b;',
      '        if (s > 10) break;',
      '    }',
      '    switch (s) {',
      '      case 1:',
      '        return 2;',
      '      default:',
      '        break;',
      '    }',
      '    t[i] = p->q.y > 2 ? 1 : 2;',
      '    if (a) {',
      '        s = (a) - 1;',
      '    }',
      '    else { s--; }',
      '    /* stray */',
      '    do { a--; } while (a);',
      '    return s;',
      '}',
    ),
  );
});

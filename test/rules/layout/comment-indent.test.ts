import { expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, member, ops, pmc } from './snippets.js';

const inSwitch = (...texts) => body('    switch (a) {', ...texts, '    }');

testRule('comment-indent', {
  valid: [
    body('    /* a */', '    a();', '    /* done */'),
    body('    if (a)', '        b();', '        /* b is all */', '', '    c();'),
    body('    if (a) {', '        b();', '    /* otherwise */', '    } else {', '    }'),
    body('    if (a) {', '        b();', '    /* otherwise */', '    }', '    else {', '    }'),
    inSwitch(
      '      /* a */',
      '      case 1:',
      '        /* FALLTHROUGH */',
      '      case 2:',
      '        b();',
    ),
    body('    a(); /* one */', '         /* two */', '    b();'),
    body('    a(b,', '          /* c */', '      c);'),
    body('/* only here */', '#ifdef A', '    a();', '#endif'),
    body('#ifdef A', '    a();', '#else', '/* nothing */', '#endif', '    b();'),
    body('/*  a(); */', '    b();'),
    body('/*', '    a();', '*/', '    b();'),
    body('/*', '', '=item a', '', '=cut', '', '*/', '    a();'),
    body('            /* old    added */', '    size = used + extra;'),
    lines('struct A {', '    int a;', '            /* in bytes */', '    int b;', '};'),
    lines('#define A 1', '            /* in bytes */', '#define B 2'),
    lines('int t[][2] = {', '   /* x  y  z */', '    { 1, 2 }', '};'),
    lines('enum {', '/* Sizes */', '    /* the least */', '    A', '};'),
    body('#if 0', '  /* a */', '    a();', '#endif'),
    // `indent` reports the code, and takes the comment along.
    body('    /* a */', '  a();'),
    pmc(
      lines(
        'pmclass Box {',
        '',
        '/*',
        '',
        'More of the POD.',
        '',
        '*/',
        '',
        '    ATTR int a;',
        '}',
      ),
    ),
    ops(lines('op a() {', '# a remark', '    a();', '}')),
    { path: 'a.y', code: lines('%%', 'sum:', '      /* empty */', '    | a { b(); }', '    ;') },
    '/*\n * Local variables:\n * End:\n */\n',
  ],
  invalid: [
    fixes(
      body('    a();', '            /* stray */', '    b();'),
      body('    a();', '    /* stray */', '    b();'),
      { text: '/* stray */', level: 'should', message: 'Indent this comment 4 columns, not 12' },
    ),
    fixes('  /* a */\nint a;\n', '/* a */\nint a;\n', {
      message: 'Start this comment at the margin',
    }),
    fixes('int a;\n\n  /* the end */\n', 'int a;\n\n/* the end */\n', '/* the end */'),
    fixes(
      body('/* one', ' *', '', ' *   two', ' */', '    a();'),
      body('    /* one', '     *', '', '     *   two', '     */', '    a();'),
      '/* one',
    ),
    fixes(
      body('  // one', '  // two', '    a();'),
      body('    // one', '    // two', '    a();'),
      '// one',
    ),
    fixes(
      body('      /* one', '     * two', '     */', '    a();'),
      body('    /* one', '     * two', '     */', '    a();'),
      '/* one',
    ),
    fixes(
      body(
        '    if (a) {',
        '        b();',
        '    /* done */',
        '    }',
        '    if (c) {',
        '/* none */',
        '    }',
      ),
      body(
        '    if (a) {',
        '        b();',
        '        /* done */',
        '    }',
        '    if (c) {',
        '        /* none */',
        '    }',
      ),
      '/* done */',
      '/* none */',
    ),
    fixes(
      inSwitch(
        '      case 1:',
        '/* FALLTHROUGH */',
        '      case 2:',
        '        break;',
        '',
        '/* rest */',
        '      default:',
        '        b();',
      ),
      inSwitch(
        '      case 1:',
        '        /* FALLTHROUGH */',
        '      case 2:',
        '        break;',
        '',
        '      /* rest */',
        '      default:',
        '        b();',
      ),
      '/* FALLTHROUGH */',
      '/* rest */',
    ),
    fixes(
      body('#if A', '    a();', '', '/* rest */', '  done:', '    b();', '#endif'),
      body('#if A', '    a();', '', '    /* rest */', '  done:', '    b();', '#endif'),
      '/* rest */',
    ),
    fixes(body('\t/* a */', '    a();'), body('    /* a */', '    a();'), '/* a */'),
    fixes(
      lines('#define A \\', '    a(); \\', '/* b */ \\', '    b()'),
      lines('#define A \\', '    a(); \\', '    /* b */ \\', '    b()'),
      '/* b */',
    ),
    fixes(
      pmc(member('  /* a */', '        a();')),
      member('        /* a */', '        a();'),
      '/* a */',
    ),
    fixes(
      ops(lines('op a() {', '      /* a */', '    a();', '}')),
      lines('op a() {', '    /* a */', '    a();', '}'),
      '/* a */',
    ),
  ],
});

test('a comment follows code that is itself moved first', () => {
  expect(runFix(body('         /* a */', '  a();'), ['indent', 'comment-indent']).text).toBe(
    body('    /* a */', '    a();'),
  );
});

test('a drawing is not pushed past the line limit', () => {
  const code = body(`/* ${'-'.repeat(93)} */`, '    a();');
  expect(runFix(code, 'layout').text).toBe(code);
});

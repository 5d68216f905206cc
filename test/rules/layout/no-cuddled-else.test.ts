import { expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, stays } from './snippets.js';

testRule('no-cuddled-else', {
  valid: [
    body('    if (a) {', '    }', '    else {', '    }'),
    body('    if (a) b(); else c();'),
    '/* } else { */ char *s = "} else";\n',
    body('    if (a) {', '    }', '#ifdef B', '    else {', '    }', '#endif'),
    {
      path: 'a.pl',
      code: '# } else {\nprint "} else {";\nprint <<C;\n} else {\nC\n\n=pod\n\n} else {\n\n=cut\n',
    },
    {
      path: 'Actions.pm',
      code: 'class Actions;\nmethod a($/) {\n    if $a {\n    } else {\n    }\n}\n',
    },
  ],
  invalid: [
    fixes(
      body('    if (a) {', '    } else {', '    }'),
      body('    if (a) {', '    }', '    else {', '    }'),
      { line: 5, column: 7, endColumn: 11 },
    ),
    fixes(
      body('    if (a) { b(); }else c();'),
      body('    if (a) { b(); }', '    else c();'),
      'else',
    ),
    fixes(
      body('    if (a) {', '    } /* why */ else', '        b();'),
      body('    if (a) {', '    } /* why */', '    else', '        b();'),
      'else',
    ),
    fixes(
      body('    if (a) {', '    } else if (b', '               && c) {', '    }'),
      body('    if (a) {', '    }', '    else if (b', '             && c) {', '    }'),
      'else',
    ),
    fixes(
      lines('#define A       \\', '    if (a) {    \\', '    } else {    \\', '    }'),
      lines(
        '#define A       \\',
        '    if (a) {    \\',
        '    }           \\',
        '    else {      \\',
        '    }',
      ),
      'else',
    ),
    fixes(
      '#define A if (a) { b(); } else c()\n',
      '#define A if (a) { b(); } \\\n    else c()\n',
      'else',
    ),
    fixes(
      { path: 'a.pl', code: '  if ($a) {\n  } else {\n  }\n' },
      '  if ($a) {\n  }\n  else {\n  }\n',
      { line: 2, column: 5, fix: 'unsafe' },
    ),
    stays({ path: 'a.pl', code: 'if ($a) { f() } else { g() }\n' }, 'else'),
    fixes(
      body(
        '    if (a) {',
        '        b(); /* b */',
        '',
        '    /* Else',
        '     * wait. */',
        '    } else {',
        '    }',
      ),
      body(
        '    if (a) {',
        '        b(); /* b */',
        '    }',
        '',
        '    /* Else',
        '     * wait. */',
        '    else {',
        '    }',
      ),
      'else',
    ),
    fixes(
      body('    if (a) {', '        /* nothing */', '    } else {', '    }'),
      body('    if (a) {', '        /* nothing */', '    }', '    else {', '    }'),
      'else',
    ),
    fixes(
      lines('#define A \\', '    if (a) { \\', '    /* b */ \\', '    } else b()'),
      lines('#define A \\', '    if (a) { \\', '    } \\', '    /* b */ \\', '    else b()'),
      'else',
    ),
  ],
});

test('a comment above `} else` stays with the `else` while the code is reindented', () => {
  const code = body('  if (a) {', '    b();', '  /* otherwise */', '  } else {', '    c();', '  }');
  expect(runFix(code, 'layout').text).toBe(
    body(
      '    if (a) {',
      '        b();',
      '    }',
      '    /* otherwise */',
      '    else {',
      '        c();',
      '    }',
    ),
  );
});

// A fix must not leave the text around it looking worse than it did.

import { describe, test } from 'vitest';
import { body, lines } from '../rules/layout/snippets.js';
import { expectFormatted } from './formatted.js';

const conditional = (...texts) => lines('#if A', ...texts, '#endif');

describe('a column of directives', () => {
  test('does not jump to the next tab stop', () => {
    expectFormatted(conditional('#define WIDEST\t\t1'), conditional('#  define WIDEST        1'));
  });

  test('keeps its place where spaces made it', () => {
    expectFormatted(conditional('#define LOW       1'), conditional('#  define LOW     1'));
  });

  test('moves together across comments and blank lines', () => {
    const apart = ['', '/* The other. */'];
    expectFormatted(
      lines('#define SUM(a,b,c,d,e)\t1', ...apart, '#define TWO\t\t2'),
      lines('#define SUM(a, b, c, d, e) 1', ...apart, '#define TWO                2'),
    );
  });

  test('moves only the nearest rows of a long one', () => {
    const others = [...'ABCDEFGHIJ'].map((name) => `#define ${name}\t\t2`);
    expectFormatted(
      lines('#define SUM(a,b,c,d,e)\t1', '', '/* Others. */', '', ...others),
      lines('#define SUM(a, b, c, d, e) 1', '', '/* Others. */', '', ...others),
    );
  });

  test('takes in a comment that stands for a body', () => {
    expectFormatted(
      conditional('#define SHARED(member)\textern member', '#define OWN\t\t/* empty */'),
      conditional('#  define SHARED(member) extern member', '#  define OWN            /* empty */'),
    );
  });
});

test('a table in comments keeps its shape when they move', () => {
  expectFormatted(
    lines('enum {', 'ADD, /*\t\tsum */', 'DIVIDE, /*\tratio */', 'LAST', '};'),
    lines('enum {', '    ADD, /*         sum */', '    DIVIDE, /*      ratio */', '    LAST', '};'),
  );
});

test('a comment that ends a case moves with its statements', () => {
  expectFormatted(
    body(
      '  switch (n) {',
      '    case 1:',
      '      a();',
      '      /* on */ /* FALLTHROUGH */',
      '    case 2:',
      '      b();',
      '  }',
    ),
    body(
      '    switch (n) {',
      '      case 1:',
      '        a();',
      '        /* on */ /* FALLTHROUGH */',
      '      case 2:',
      '        b();',
      '    }',
    ),
  );
});

test('a sentence that ends in a semicolon is not taken for code switched off in place', () => {
  const note = '/* there is no room left in it; */';
  expectFormatted(body(` ${note}`, '    grow();'), body(`    ${note}`, '    grow();'));
});

describe('the comment of a line that is split', () => {
  test('goes above its statements', () => {
    expectFormatted(
      body('    at++; left--;  /* skip the sign */'),
      body('    /* skip the sign */', '    at++;', '    left--;'),
    );
  });

  test.each(['/* left may be 0 */', '/* FALLTHROUGH */'])('stays if it is %s', (comment) => {
    expectFormatted(
      body(`    at++; left--; ${comment}`),
      body('    at++;', `    left--; ${comment}`),
    );
  });

  test('goes to the top of a block', () => {
    expectFormatted(
      lines('void f(void) { a(); }  /* for now */'),
      body('    /* for now */', '    a();'),
    );
  });
});

describe('a macro that is opened', () => {
  const opened = lines(
    '#define BOTH(x) \\',
    '    { \\',
    '        a(x); \\',
    '        b(x); \\',
    '    }',
  );

  test('starts at a whole level', () => {
    expectFormatted(lines('#define BOTH(x) \\', '  { a(x); \\', '    b(x); }'), opened);
  });

  test('leaves the line of its name', () => {
    expectFormatted(lines('#define BOTH(x) { a(x); \\', '  b(x); }'), opened);
  });
});

test('a shallow body stays right of its define', () => {
  expectFormatted(
    conditional('#define ONE \\', '  (1)'),
    conditional('#  define ONE \\', '    (1)'),
  );
});

describe('operators that move down', () => {
  test('stay within their bracket', () => {
    expectFormatted(
      body('    return (a &&', '           (b || c));'),
      body('    return (a', '            && (b || c));'),
    );
  });

  test('show which chain is within which, and need no padding after equal operands', () => {
    expectFormatted(
      body(
        '    if (((kind   == 1 ||',
        '            kind == 2) &&',
        '            ready))',
        '        go();',
      ),
      body(
        '    if (((kind == 1',
        '          || kind == 2)',
        '         && ready))',
        '        go();',
      ),
    );
  });

  test('are not left behind by a statement that is indented', () => {
    expectFormatted(
      body('if (a &&', '   !(b))', '  go();'),
      body('    if (a', '        && !(b))', '        go();'),
    );
  });

  test('leave a later argument that lined up with an operator by chance', () => {
    expectFormatted(
      body('    check(p, ab == 1 ||', '          ab == 2,', '             "text");'),
      body('    check(p, ab == 1', '          || ab == 2,', '             "text");'),
    );
  });
});

describe('a name that goes to the margin', () => {
  test('may be in parentheses', () => {
    expectFormatted(
      lines('char *(name)(void)', '{', '}'),
      lines('char *', '(name)(void)', '{', '}'),
    );
  });

  test('may be switched off', () => {
    expectFormatted(
      lines('#if 0', 'void old (int n) {', '  g(n);', '}', '#endif'),
      lines('#if 0', 'void', 'old(int n)', '{', '    g(n);', '}', '#endif'),
    );
  });

  test('stays where the headerizer would then find it', () => {
    const code = lines(
      '/* HEADERIZER HFILE: none */',
      '#if 0',
      'void old(int n)',
      '{',
      '}',
      '#endif',
    );
    expectFormatted(code, code);
  });

  test('lines up parameters that lined up with nothing', () => {
    expectFormatted(
      lines('static int sum(int a,', '                  int b)', '{', '}'),
      lines('static int', 'sum(int a,', '    int b)', '{', '}'),
    );
  });
});

describe('a list', () => {
  test('goes on hanging below its declaration', () => {
    expectFormatted(
      body('  int sizes[] =', '    { 1, 2 };'),
      body('    int sizes[] =', '        { 1, 2 };'),
    );
  });

  test('keeps its items in a column after leading commas', () => {
    expectFormatted(
      lines('int sizes[] = {', '  ONE', ' ,TWO', ' ,SIX', '};'),
      lines('int sizes[] = {', '    ONE', '  , TWO', '  , SIX', '};'),
    );
  });

  test('has a row of numbers halved', () => {
    expectFormatted(
      lines('int sizes[] = {', '    1,2,3,4,5,6,7,8,', '    9,0', '};'),
      lines('int sizes[] = {', '    1, 2, 3, 4,', '    5, 6, 7, 8,', '    9, 0', '};'),
      { options: { max: 24 } },
    );
  });
});

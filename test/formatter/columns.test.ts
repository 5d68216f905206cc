import { describe, expect, test } from 'vitest';
import { displayWidth } from '../../src/source/width.js';
import { body, lines } from '../rules/layout/snippets.js';
import { lint, runFix } from '../support/engine.js';
import { expectFormatted } from './formatted.js';

describe('wide characters', () => {
  test('fill two columns, and accents none', () => {
    expect(['温度', 'e\u0301', '😀', 'ｶ', '温\tx'].map((text) => displayWidth(text))).toEqual([
      4, 1, 2, 1, 9,
    ]);
  });

  test("keep a macro's backslashes in line on screen", () => {
    const macro = (gap, padding) =>
      lines(
        '#define UNITS      \\',
        `    X("温度",${gap}1)${padding}\\`,
        `    X("abcd",${gap}2)${padding}\\`,
        '    X("e", 3)',
      );
    expectFormatted(macro('', '    '), macro(' ', '   '));
  });

  test('keep trailing comments in line on screen', () => {
    expectFormatted(
      body('    f("温度",1); /* one */', '    g();         /* two */'),
      body('    f("温度", 1); /* one */', '    g();          /* two */'),
    );
  });
});

test('a column of commas is seen through tabs', () => {
  const table = (first, second) => lines('int t[] = {', first, second, '};');
  expect(runFix(table('\t1  , 2,', '        345, 6'), 'comma-spacing').text).toBe(
    table('\t1,   2,', '        345, 6'),
  );
});

test('one space is padding when a row beyond a continued line has more', () => {
  const code = lines(
    'typedef void (*longer) (int a,',
    '                        int b);',
    'typedef void (*second) (int a);',
    'typedef void (*one)    (int a);',
  );
  expect(lint(code, 'call-spacing')).toEqual([]);
});

describe('columns that were written with tabs', () => {
  const struct = (...rows) => lines('struct job {', ...rows, '};');

  test('are read at a width of four if they line up there', () => {
    expectFormatted(
      struct('\tint\t\t\tid;', '\tchar\t   *name;', '\tTimestamp\tstarted;', '\tJobCounter *runs;'),
      struct(
        '    int         id;',
        '    char       *name;',
        '    Timestamp   started;',
        '    JobCounter *runs;',
      ),
    );
  });

  test('are read at two if several rows show it', () => {
    expectFormatted(
      struct(
        '\tint\t\t\t\ta;',
        '\tTimestamp\tb;',
        '\tchar\t\t\tc;',
        '\tunsigned\td;',
        '\tJobs2\t\t\te;',
      ),
      struct(
        '    int       a;',
        '    Timestamp b;',
        '    char      c;',
        '    unsigned  d;',
        '    Jobs2     e;',
      ),
    );
  });

  test('keep a line under its bracket', () => {
    expectFormatted(
      body('\treport(first,', '\t\t   second);'),
      body('    report(first,', '           second);'),
    );
  });

  test('stay at eight where a tab is the level after four spaces', () => {
    const code = body('    if (a) {', '\tint\tb;', '\tchar    c;', '    }');
    expect(runFix(code, 'no-tabs').text).toBe(code.replace(/^\t/gm, '        '));
  });

  test('lose no tab of a string, and none in a file that is indented with spaces', () => {
    const rows = ['int\t\t\tid;', 'Timestamp\tstarted = f("\t");'];
    expect(runFix(body(...rows.map((row) => `\t${row}`)), 'no-tabs').text).toBe(
      body('    int         id;', '    Timestamp   started = f("\t");'),
    );
    expect(lint(body(...rows.map((row) => `    ${row}`)), 'no-tabs')).toEqual([]);
  });
});

test('a comment that touched its code stays in its column', () => {
  expectFormatted(
    body('    int i,n;/* one */', '    int j;  /* two */'),
    body('    int i, n; /* one */', '    int j;    /* two */'),
  );
});

describe('backslashes', () => {
  test('keep their column even if there is only one', () => {
    expectFormatted(
      lines('#define A(b,c)     \\', '    f(b, c)'),
      lines('#define A(b, c)    \\', '    f(b, c)'),
    );
  });

  test('are joined by new ones where all others stuck out', () => {
    expectFormatted(
      lines('#define A             \\', '    combine(first, second); \\', '    last()'),
      lines(
        '#define A             \\',
        '    combine(first,    \\',
        '            second);  \\',
        '    last()',
      ),
      { options: { max: 26 } },
    );
  });

  test('move when more lines outgrow the column than the author let stick out', () => {
    expectFormatted(
      lines('#define A   \\', '    f(a,b); \\', '    g(a,b); \\', '    long_call(); \\', '    h()'),
      lines(
        '#define A    \\',
        '    f(a, b); \\',
        '    g(a, b); \\',
        '    long_call(); \\',
        '    h()',
      ),
    );
  });
});

describe('a suppressed row', () => {
  test('keeps its backslash when the others move', () => {
    const kept = '    g();\t\\';
    const code = lines(
      '#define A       \\',
      '    a=b+c+d+e;  \\',
      '    /* parrot-lint-disable-next-line layout */ \\',
      kept,
      '    h();        \\',
      '    i()',
    );
    const { text } = runFix(code, 'layout');
    expect(text).toContain('a = b + c + d + e;');
    expect(text.split('\n')[3]).toBe(kept);
  });

  test('holds its column of `=` signs in place', () => {
    const rows = (first) =>
      body(first, '    b      = 2;', '    c      = 3; /* parrot-lint-disable-line */');
    expect(runFix(rows('    a[i+1] = 1;'), 'layout').text).toBe(rows('    a[i + 1] = 1;'));
  });
});

test('one pair of rows that agrees at four by chance does not decide a file without tab indents', () => {
  const code = (gap, padding) =>
    lines('#ifndef MOST_C_CALLS', `#${gap}define MOST_C_CALLS_X${padding}200`, '#endif');
  const rows = lines('int\ta;', 'in  b;');
  expect(runFix(rows + code('', '\t\t'), 'directive-indent').text).toBe(
    rows + code('  ', ' '.repeat(8)),
  );
});

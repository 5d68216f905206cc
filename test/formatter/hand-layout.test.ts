import { describe, expect, test } from 'vitest';
import { body, lines } from '../rules/layout/snippets.js';
import { runFix } from '../support/engine.js';

function expectFormatted(before, after = before) {
  expect(runFix(before, 'layout').text).toBe(after);
  expect(runFix(after, 'layout').text).toBe(after);
}

describe('an operator that the parser may misread', () => {
  test('the star of a type in `catch` or an argument stays', () => {
    expectFormatted(
      body(
        '    try {',
        '        g();',
        '    }',
        '    catch (failure *why) {',
        '        h();',
        '    }',
      ),
    );
    expectFormatted(lines('typedef struct { int n; } cell;') + body('    EACH(cell *one, all);'));
  });

  test('the star between two variables is spaced', () => {
    expectFormatted(body('    g(rows *cols);'), body('    g(rows * cols);'));
  });

  test('after a parameter, `+` is spaced and `-` before a name may follow a cast', () => {
    expectFormatted(
      lines('#define UP(n) ((n)+BIAS)', '#define NEG(k) ((k)-BIAS)'),
      lines('#define UP(n) ((n) + BIAS)', '#define NEG(k) ((k)-BIAS)'),
    );
  });
});

describe('statements', () => {
  test('a row whose label a macro makes stays whole', () => {
    expectFormatted(
      body(
        '    switch (op) {',
        '      ON(POP): drop(); next();',
        '      ON(DUP): copy(); next();',
        '    }',
      ),
    );
  });

  test('an empty one behind a comment is indented with its siblings', () => {
    expectFormatted(
      body('  if (a) {', '    /* nothing to do */;', '  }'),
      body('    if (a) {', '        /* nothing to do */;', '    }'),
    );
  });
});

describe('a continued line', () => {
  test('stays under a later argument though it is where the first is going', () => {
    expectFormatted(
      body('  if (a)', '    complain(at, "no %s",', '                 name);'),
      body('    if (a)', '        complain(at, "no %s",', '                     name);'),
    );
  });

  test('is not taken for a row of a table because of one stray space', () => {
    expectFormatted(
      body('    if (rarely(a > b  ||', '               c > d))', '        g();'),
      body('    if (rarely(a > b', '               || c > d))', '        g();'),
    );
  });

  test('of parameters is not left behind when the name goes to the margin', () => {
    expectFormatted(
      lines('static unsigned long sum(int a,', '                    int b)', '{', '}'),
      lines('static unsigned long', 'sum(int a,', '    int b)', '{', '}'),
    );
  });

  test('of a directive does not end up left of what it continues', () => {
    expectFormatted(
      lines('#if A', '#if B \\', '    && C', '#define D \\', '    (1 + 2)', '#endif', '#endif'),
      lines(
        '#if A',
        '#  if B \\',
        '      && C',
        '#    define D \\',
        '        (1 + 2)',
        '#  endif',
        '#endif',
      ),
    );
  });
});

describe('columns', () => {
  test('comments that end in one column go on doing so', () => {
    expectFormatted(
      body(
        '    if (a ||         /* the first one */',
        '        bb ||           /* the second */',
        '        c)                    /* last */',
        '        g();',
      ),
      body(
        '    if (a            /* the first one */',
        '        || bb           /* the second */',
        '        || c)                 /* last */',
        '        g();',
      ),
    );
  });

  test('the marker of a conditional does not move for another', () => {
    expectFormatted(
      lines(
        '#if A           /* { */',
        '',
        '#if LONG_NAME_B /* { */',
        '',
        '#endif          /* } */',
        '',
        '#endif          /* } */',
      ),
      lines(
        '#if A           /* { */',
        '',
        '#  if LONG_NAME_B /* { */',
        '',
        '#  endif        /* } */',
        '',
        '#endif          /* } */',
      ),
    );
  });

  test('a body does not move for a row that is out of sight', () => {
    const between = ['', 'int a;', 'int b;', 'int c;', ''];
    expectFormatted(
      lines('#define F(a,b,c) 1', ...between, '#define G        2'),
      lines('#define F(a, b, c) 1', ...between, '#define G        2'),
    );
  });

  test('a comment that is alone at its tab stop keeps a gap', () => {
    expectFormatted(
      lines('#if A', '#if B', '#else\t/* not B */', '#endif', '#endif'),
      lines('#if A', '#  if B', '#  else  /* not B */', '#  endif', '#endif'),
    );
  });
});

test('the rows of a table whose first column is centred stay in line', () => {
  const table = (margin) =>
    ['char t[] = {', '        0,     0,', "       'a',   'b',", '        1,    -1', '};']
      .map((line) => `${margin}${line}\n`)
      .join('');
  expectFormatted(table(''), table(''));
  expectFormatted(`void\nf(void)\n{\n${table('  ')}}\n`, `void\nf(void)\n{\n${table('    ')}}\n`);
  expectFormatted(
    'int t[] = {\n        1,\n          20\n};\n',
    'int t[] = {\n    1,\n    20\n};\n',
  );
});

test("a macro of VMS is not taken for one of the project's missing header", () => {
  const code = (gap) => `#include "lost.h"\n$DESCRIPTOR(name${gap}, "a");\nOWN(name , "a");\n`;
  expectFormatted(code(' '), code(''));
});

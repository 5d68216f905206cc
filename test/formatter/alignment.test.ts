import { describe, expect, test } from 'vitest';
import { body, lines } from '../rules/layout/snippets.js';
import { runFix } from '../support/engine.js';
import { expectFormatted } from './formatted.js';

describe('a column of trailing comments', () => {
  test('takes up what a line gains or loses', () => {
    expectFormatted(
      body(
        '    a=b+1;       /* one */',
        '    f( c );      /* two */',
        '    g();         /* three */',
      ),
      body(
        '    a = b + 1;   /* one */',
        '    f(c);        /* two */',
        '    g();         /* three */',
      ),
    );
  });

  test('moves as a whole when a line outgrows it, with the later lines of each comment', () => {
    expectFormatted(
      body('    a=b+1; /* one */', '    g();   /* two', '            * more */'),
      body('    a = b + 1; /* one */', '    g();       /* two', '                * more */'),
    );
  });

  test('is kept where tabs made it', () => {
    expectFormatted(
      body('    abc=b+c+d;\t/* one */', '    g();\t/* two */'),
      body('    abc = b + c + d;  /* one */', '    g();              /* two */'),
    );
  });

  test('is kept when a label moves', () => {
    const rows = (label) =>
      body('    switch (n) {', `${label}/* one */`, '        break;      /* two */', '    }');
    expectFormatted(rows('    case 1:         '), rows('      case 1:       '));
  });

  test('lets a line stick out rather than push another past the limit', () => {
    expectFormatted(
      body('    a=b+1; /* one */', '    g();   /* a long note on this */'),
      body('    a = b + 1; /* one */', '    g();   /* a long note on this */'),
      { options: { max: 37 } },
    );
  });

  test('is not seen in two lines that are equally long', () => {
    expectFormatted(
      body('    a=b+1; /* one */', '    g(ab); /* two */'),
      body('    a = b + 1; /* one */', '    g(ab); /* two */'),
    );
  });

  test('is not seen where lines of different depth end alike', () => {
    expectFormatted(
      body('  if (abc) /* one */', '    g(a);  /* two */'),
      body('    if (abc) /* one */', '        g(a);  /* two */'),
    );
  });

  test('follows its lines when they are outdented', () => {
    expectFormatted(
      body('                    abc(); /* one */', '    g();                   /* two */'),
      body('    abc(); /* one */', '    g();   /* two */'),
    );
  });

  test('spares a line under a suppression', () => {
    const spared = '    g();   /* parrot-lint-disable-line */';
    expect(runFix(body('    a=b+1; /* one */', spared), 'layout').text).toContain(spared);
  });
});

describe('a table', () => {
  const table = (...rows) => lines('int t[] = {', ...rows, '};');

  test('widens in every row when a cell is full', () => {
    expectFormatted(
      table('      1,   2,  3,', '     10,-200, 30,', '    100,   3,300'),
      table('      1,    2,   3,', '     10, -200,  30,', '    100,    3, 300'),
    );
  });

  test('keeps cells that are lined up on the left', () => {
    expectFormatted(
      table('    {"a",    ONE,  1},', '    {"long", THREE,3}'),
      table('    { "a",    ONE,   1 },', '    { "long", THREE, 3 }'),
    );
  });
});

test('assignments stay lined up, and so do the lines that continue them', () => {
  expectFormatted(
    body('    a[i+1] = 1;', '    b      = f(c,', '               d);'),
    body('    a[i + 1] = 1;', '    b        = f(c,', '                 d);'),
  );
});

test("a macro's body is not lined up with code that is in its column by chance", () => {
  expectFormatted(
    lines('#define F(a,b)  g(a)', 'void g(unsigned n);'),
    lines('#define F(a, b)  g(a)', 'void g(unsigned n);'),
  );
});

test('a row that is indented anew stays in its column only among its own level', () => {
  expectFormatted(
    body('    a   = 1;', '     bc = 2;', '    if (d) {', '    e   = 3;', '    }', '    fgh = 4;'),
    body(
      '    a   = 1;',
      '    bc  = 2;',
      '    if (d) {',
      '        e   = 3;',
      '    }',
      '    fgh = 4;',
    ),
  );
});

test('declarations keep their names and their values in columns', () => {
  expectFormatted(
    body('    Cell * first = 0;', '    int    n     = 1;', '    char*  s     = 0;'),
    body('    Cell  *first = 0;', '    int    n     = 1;', '    char  *s     = 0;'),
  );
});

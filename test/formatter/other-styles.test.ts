// Code in styles that Parrot does not use must not come out worse than it went in.
import { describe, expect, test } from 'vitest';
import { body, lines } from '../rules/layout/snippets.js';
import { lint } from '../support/engine.js';
import { expectFormatted } from './formatted.js';

const within = (max) => ({ options: { max } });

test('an argument whose braces do not balance keeps its lines', () => {
  expectFormatted(
    body('    IF_ON( if (ok) { a(); )', '    work();', '    IF_ON( b(); c(); } )'),
    body('    IF_ON(if (ok) { a();)', '    work();', '    IF_ON(b(); c(); })'),
  );
});

describe("a macro's body", () => {
  test('stands where most of its lines do', () => {
    const macro = (first) =>
      lines('#define R(p) \\', `${first}a(p); \\`, '    b(p); \\', '    c(p)');
    expect(lint(macro('        '), 'macro-body-indent')).toMatchObject([{ line: 2 }]);
    expectFormatted(macro('        '), macro('    '));
  });

  test('in steps of two starts at a whole level', () => {
    expectFormatted(
      lines('#define R(p) \\', '  do { \\', '    a(p); \\', '  } while (0)'),
      lines('#define R(p) \\', '    do { \\', '        a(p); \\', '    } while (0)'),
    );
  });
});

describe('a long line', () => {
  test('is broken at the outer conditional', () => {
    expectFormatted(
      body('    n = first(a, b) ? one(a) : second(a, b) ? two(b) : three;'),
      body('    n = first(a, b)', '            ? one(a) : second(a, b) ? two(b) : three;'),
      within(55),
    );
    expectFormatted(
      body('    n = first(a, b, c) ? second(a, b) ? two(b) : one : three;'),
      body('    n = first(a, b, c)', '            ? second(a, b) ? two(b) : one : three;'),
      within(55),
    );
  });

  test("goes on under the first item of a table's row, or in the parentheses of a macro", () => {
    expectFormatted(
      lines('Row t[] = {', '    { "the first of them", "the second" },', '};'),
      lines('Row t[] = {', '    { "the first of them",', '      "the second" },', '};'),
      within(36),
    );
    expectFormatted(
      lines('#define SIZE (first_part - second_part - third_part)'),
      lines('#define SIZE \\', '    (first_part - second_part \\', '     - third_part)'),
      within(33),
    );
  });

  test('leaves no leading comma alone', () => {
    const table = (...rows) => lines('Row t[] =', '    { { 1, 2 }', ...rows, '    };');
    expectFormatted(
      table('    , { "the first of them", "the second" }'),
      table('    , { "the first of them",', '        "the second" }'),
      within(42),
    );
  });

  test('takes along the literals that are stacked with it', () => {
    expectFormatted(
      body('    check(runner, "one"', '                  "the second, which is long");'),
      body('    check(runner,', '            "one"', '            "the second, which is long");'),
      within(44),
    );
    expectFormatted(
      body('    the_message = "one"', '                  "the second, which is long";'),
      body('    the_message =', '            "one"', '            "the second, which is long";'),
      within(44),
    );
  });
});

describe('a continued line', () => {
  test('moves once when its `else` gets a line and is indented too', () => {
    expectFormatted(
      body('  if (a) {', '  } else if (check(', '                 d)) {', '  }'),
      body('    if (a) {', '    }', '    else if (check(', '                 d)) {', '    }'),
    );
  });

  test('is not left behind when its statement moves far to the left', () => {
    expectFormatted(
      body('                if ((a & b)', '                 > c)', '                    d();'),
      body('    if ((a & b)', '        > c)', '        d();'),
    );
  });

  test('stays in the parameters of a function pointer', () => {
    expectFormatted(
      lines('int f(void (*g)(int,', '                int),', '      int n)', '{', '}'),
      lines('int', 'f(void (*g)(int,', '            int),', '  int n)', '{', '}'),
    );
  });

  test('keeps a leading comma under its brace', () => {
    expectFormatted(
      lines('Row t =', '{ .a = 1', ', .b =', '    {.c = 2', '    ,.d = 3', '    }', '};'),
      lines('Row t =', '{ .a = 1', ', .b =', '    { .c = 2', '    , .d = 3', '    }', '};'),
    );
  });
});

test('a line that starts with a comment moves with the line above it', () => {
  expectFormatted(
    body('        a();', '        /* b = */ c();'),
    body('    a();', '    /* b = */ c();'),
  );
});

test('a nested test of `__cplusplus` and more is indented, as a `may`', () => {
  const nested = (gap) =>
    lines(
      '#ifdef A',
      `#${gap}if B && defined(__cplusplus)`,
      '#  define C',
      `#${gap}endif`,
      '#endif',
    );
  expectFormatted(nested(''), nested('  '));
  expect(lint(nested(''), 'directive-indent').map(({ level }) => level)).toEqual(['may', 'may']);
  expect(lint(nested(''), 'directive-indent', { options: { extended: false } })).toEqual([]);
});

test('a function that one choice of branches closes early is not moved to the margin', () => {
  const code = body(
    '#ifdef EXACT',
    '    a();',
    '#else',
    '    if (b) {',
    '#endif',
    '        c();',
    '#ifndef EXACT',
    '    }',
    '#endif',
    '    if (d) {',
    '        e();',
    '    }',
    '    while (g) {',
    '        h();',
    '    }',
  );
  expect(lint(code, ['indent', 'brace-alignment']).filter(({ line }) => line > 9)).toEqual([]);
});

test('a comment that is too long takes its column along to the left', () => {
  const rows = (gap) => body(`    a();${gap}/* a long note on this */`, `    b();${gap}/* two */`);
  expectFormatted(rows('        '), rows('    '), within(37));
});

test('a body that moves with its `#define` lands on a whole level', () => {
  const macro = (gap, indent) =>
    lines('#if A', '#  if B', `#${gap}define C \\`, `${indent}d()`, '#  endif', '#endif');
  expectFormatted(macro(' ', '    '), macro('    ', '        '));
});

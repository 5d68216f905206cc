import { describe, expect, test } from 'vitest';
import { displayWidth } from '../../src/source/width.js';
import { body, lines } from '../rules/layout/snippets.js';
import { lint, runFix } from '../support/engine.js';
import { expectFormatted } from './formatted.js';

describe('wide characters', () => {
  test('fill two columns, and accents none', () => {
    expect(['温度', 'e\u0301', '😀', 'ｶ', '温\tx'].map(displayWidth)).toEqual([4, 1, 2, 1, 9]);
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

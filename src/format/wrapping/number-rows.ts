import type { CFile } from '../../languages/c/c-file.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import type { Token } from '../../languages/c/token.js';
import { maxOf } from '../../source/lists.js';
import { between, type Edit, replace } from '../../source/span.js';
import { gridOf, spaces } from '../grid.js';
import { firstOfBreakableLine } from './code.js';

const NUMBERS = /^ *(?:-?\d[\w.]*, +)+-?\d[\w.]*,?$/;

/** Breaks a row of numbers in the middle. A break at the limit would leave a very short second line. */
export function halveNumberRow(c: CFile, line: number): Edit[] | undefined {
  const isRow = (one: number): boolean =>
    one >= 1 && one <= c.source.lineCount && NUMBERS.test(c.source.lineText(one));
  if (!isRow(line) || !(isRow(line - 1) || isRow(line + 1))) return undefined;
  const first = firstOfBreakableLine(c, line);
  if (!first || first.directive || bracketAround(c, first)?.text !== '{') return undefined;
  const commas = c
    .tokensIn(c.source.lineSpan(line))
    .filter(({ text, next }) => text === ',' && next?.line === line);
  const middle = commas[Math.floor(commas.length / 2)] as Token;
  const second = middle.next as Token;
  const grid = gridOf(c.source);
  const indent = grid.indent(line);
  const widths = [grid.columnOf(middle) + 1, indent + grid.width(line) - grid.columnOf(second)];
  return maxOf(widths) <= c.style.width
    ? [replace(between(middle, second), `\n${spaces(indent)}`)]
    : undefined;
}

import type { SourceText } from '../source/source-text.js';
import { displayWidth, STANDARD_TAB_STOP } from '../source/width.js';

/** Text up to something that was padded to a column: `int→id`, `char  *name` or `Job *runs`. */
const PADDED = /(?<=\S)(?:[ \t]{2,}\**|\t\**| \*+)(?=\S)/g;
const BRACKET = /\(/g;
const INDENTATION = /^[ \t]*/;
/** Lines that are longer were written by a program. */
const LONGEST_LINE = 200;
/** This many pairs of lines are enough to tell. */
const MOST_PAIRS = 400;

/** The tab width that a text was written with: eight, unless more of its lines agree at another. */
export function tabStopOf(source: SourceText): number {
  const pairs: (readonly [string, string])[] = [];
  let above = '';
  for (const line of source.text.split('\n')) {
    if (line.trim() === '' || line.length > LONGEST_LINE) continue;
    if (dependsOnTabs(above, line) && pairs.push([above, line]) === MOST_PAIRS) break;
    above = line;
  }
  const agreeing = (tabStop: number): number =>
    pairs.filter(([upper, lower]) => agree(upper, lower, tabStop)).length;
  // A few pairs agree by chance, above all if tabs are narrow or are not used for indentation.
  const toBeat = agreeing(STANDARD_TAB_STOP) + (/^\t/m.test(source.text) ? 0 : 1);
  const [four, two] = [agreeing(4), agreeing(2) - 2];
  if (Math.max(four, two) <= toBeat) return STANDARD_TAB_STOP;
  return four >= two ? 4 : 2;
}

/** False for most pairs: those with no tab, and those that are the same up to their last tab. */
function dependsOnTabs(above: string, below: string): boolean {
  const upToLastTab = (line: string): string => line.slice(0, line.lastIndexOf('\t') + 1);
  return upToLastTab(above) !== upToLastTab(below);
}

/** Whether two lines, one above the other, look as their author would want at a tab width. */
function agree(above: string, below: string, tabStop: number): boolean {
  const columns = (line: string, pattern: RegExp): number[] =>
    Array.from(line.matchAll(pattern), ({ index, 0: text }) =>
      displayWidth(line.slice(0, index + text.length), tabStop),
    );
  const indent = (line: string): number => displayWidth(INDENTATION.exec(line)?.[0] ?? '', tabStop);
  // The first line of a block is deeper than its `{`.
  if (above.endsWith('{')) return indent(below) > indent(above);
  // A continued line is under the first thing in a bracket.
  const isContinued = /(?:,|&&|\|\|)$/.test(above) || /^\s*(?:&&|\|\|)/.test(below);
  if (isContinued && columns(above, BRACKET).includes(indent(below))) return true;
  const cells = columns(above, PADDED);
  return cells.length > 0 && columns(below, PADDED).some((column) => cells.includes(column));
}

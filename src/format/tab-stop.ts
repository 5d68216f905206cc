import type { SourceText } from '../source/source-text.js';
import { displayWidth, STANDARD_TAB_STOP } from '../source/width.js';

/**
 * The widths to which editors are commonly set. Of those that fit equally well, the first wins.
 * Narrow tabs often line up by chance, so they start with a handicap.
 */
const CANDIDATES = [
  { tabStop: STANDARD_TAB_STOP, handicap: 0 },
  { tabStop: 4, handicap: 0 },
  { tabStop: 2, handicap: 2 },
];
/** Text up to something that was padded to a column: `int→id`, `char  *name` or `Job *runs`. */
const PADDED = /(?<=\S)(?:[ \t]{2,}\**|\t\**| \*+)(?=\S)/g;
const BRACKET = /\(/g;
const INDENTATION = /^[ \t]*/;
/** Lines that are longer were written by a program. */
const LONGEST_LINE = 200;

/** The tab width that a text was written with: the one at which most of its lines agree. */
export function tabStopOf(source: SourceText): number {
  const pairs: (readonly [string, string])[] = [];
  let above = '';
  for (const line of source.text.split('\n')) {
    if (line.trim() === '' || line.length > LONGEST_LINE) continue;
    if (line.includes('\t') || above.includes('\t')) pairs.push([above, line]);
    above = line;
  }
  const scores = CANDIDATES.map(
    ({ tabStop, handicap }) => pairs.filter((pair) => agree(...pair, tabStop)).length - handicap,
  );
  return CANDIDATES[scores.indexOf(Math.max(...scores))]?.tabStop ?? STANDARD_TAB_STOP;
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

import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { spanAt } from '../../source/span.js';
import { gridOf } from '../grid.js';
import { isHandWritten } from '../lines.js';
import { remarkCells } from './cells.js';

/** How many rows up and down a column is followed. */
const REACH = 12;
/** How many lines may lie between two rows that are plainly padded. */
const MOST_SKIPPED = 4;

/** Whether the space between two tokens is there to line something up with the rows around. */
export function isPaddedToColumn(c: CFile, left: Token, right: Token): boolean {
  if (left.line !== right.line || !isHandWritten(c, left.line)) return false;
  const width = paddingOf(c, right);
  // The colon of a bit-field that stands in a column is spaced alike on both sides.
  if (left.text === ':' && left.previous && paddingOf(c, left) > 0)
    return isPaddedToColumn(c, left.previous, left);
  if (left.text === '[') {
    // `a[ 9]` above `a[10]`.
    const close = right.next;
    const isNumber = right.kind === 'number' && close?.text === ']';
    return (
      isNumber &&
      twinsOf(c, close, 1).some(({ previous }) => previous && paddingOf(c, previous) !== width)
    );
  }
  if (width > 1) return twinsOf(c, right, MOST_SKIPPED).length > 0;
  // A single space is padding only among rows that have more, or none before a bracket.
  return twinsOf(c, right, 1).some((twin) => {
    const isAlike = left.kind !== 'punct' || twin.previous?.text === left.text;
    const other = paddingOf(c, twin);
    return isAlike && (other > 1 || (other === 0 && left.text === ')' && right.text === '('));
  });
}

/** Whether a comment that touches its code does so to stay in the column of those around it. */
export function isSqueezedIntoColumn(c: CFile, last: Token): boolean {
  const column = gridOf(c.source).column(last.line, last.end);
  return [-2, -1, 1, 2].some((offset) => {
    const line = last.line + offset;
    const [cell] = line >= 1 && line <= c.source.lineCount ? remarkCells(c, line) : [];
    return cell !== undefined && cell.padding > 1 && cell.edges[0]?.column === column;
  });
}

function paddingOf({ source }: CFile, token: Token): number {
  const grid = gridOf(source);
  return grid.columnOf(token) - grid.column(token.line, blankStart(source.text, token.start));
}

/** The tokens of the same sort that start in the same column, in the rows next to a token's. */
function twinsOf(c: CFile, token: Token, mostSkipped: number): Token[] {
  const column = gridOf(c.source).columnOf(token);
  const twins: Token[] = [];
  for (const step of [-1, 1]) {
    let misses = 0;
    for (let rows = 1; rows <= REACH && misses <= mostSkipped; rows++) {
      const other = tokenAt(c, token.line + step * rows, column);
      const isTwin = token.kind === 'punct' ? other?.text === token.text : other?.kind !== 'punct';
      if (other && isTwin && !c.startsLine(other) && !other.directive === !token.directive) {
        twins.push(other);
        misses = 0;
      } else misses++;
    }
  }
  return twins;
}

function tokenAt(c: CFile, line: number, column: number): Token | undefined {
  const { source } = c;
  if (line < 1 || line > source.lineCount) return undefined;
  const grid = gridOf(source);
  const start = source.lineStart(line);
  let offset = Math.min(start + column, source.lineEnd(line));
  while (offset > start && grid.column(line, offset) > column) offset--;
  const token = spanAt(c.tokens, offset);
  return token?.start === offset && grid.columnOf(token) === column ? token : undefined;
}

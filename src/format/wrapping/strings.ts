import type { CFile } from '../../languages/c/c-file.js';
import { isDefinedName } from '../../languages/c/directives.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { type Edit, replace } from '../../source/span.js';
import { displayWidth } from '../../source/width.js';
import { gridOf, LEVEL } from '../grid.js';
import { lineBreak, maySplitLine, sharesStatementWithConstString } from '../lines.js';
import { placeInStatement } from '../statement-place.js';
import { isSurelyC } from '../surely-c.js';

const WHOLE_LITERAL = /^(L?")((?:[^\\"\n]|\\.)*)"$/;
/** An escape, a trigraph, a `printf` conversion or a character: what a split must leave whole. */
const UNIT =
  /\\(?:x[\da-fA-F]+|[0-7]{1,3}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\?\?\/.|\?\?.|%[-+#\d.*]{0,8}[a-zA-Z%]{1,3}|./gsu;
/** With less room than this, a literal is not worth splitting where it stands. */
const LEAST_ROOM = 16;

/** Splits the literal that makes a line too long into adjacent ones, each on a line. */
export function splitString(c: CFile, line: number): Edit[] | undefined {
  const max = c.style.width;
  const tokens = c.tokensIn(c.source.lineSpan(line));
  const [first] = tokens;
  const [literal] = tokens
    .filter(({ kind }) => kind === 'string')
    .sort((a, b) => b.text.length - a.text.length);
  const [, quote, content] = WHOLE_LITERAL.exec(literal?.text ?? '') ?? [];
  if (!first || !literal || !quote || !content || !maySplit(c, literal)) return undefined;

  const grid = gridOf(c.source);
  const own = grid.columnOf(literal);
  const { margin, isContinuation } = placeInStatement(c, first);
  const hanging = isContinuation ? Math.min(grid.indent(line), max / 2) : margin + LEVEL;
  const staysPut = literal === first || own <= hanging + LEVEL || !followsLead(literal);
  const indent = staysPut && own <= max / 2 ? own : Math.floor(hanging);
  const column = staysPut ? own : indent;
  const frame = quote.length + (literal.directive ? '" \\' : '"').length;
  const closers = /^[),;\]]*/.exec(c.source.text.slice(literal.end, literal.end + 8))?.[0] ?? '';
  if (max - frame - Math.max(column, indent) < LEAST_ROOM) return undefined;
  const pieces = piecesOf(content, max - frame - column, max - frame - indent, closers.length);
  if (pieces.length < 2) return undefined;

  const start = staysPut ? literal.start : blankStart(c.source.text, literal.start);
  const newLine = lineBreak(literal, indent);
  const rows = pieces.map((piece) => `${quote}${piece}"`).join(newLine);
  return [replace({ start, end: literal.end }, staysPut ? rows : newLine + rows)];
}

/** Only code and macro bodies join adjacent literals, and the ops compiler does not. */
function maySplit(c: CFile, literal: Token): boolean {
  const { directive, previous, next, start } = literal;
  if (c.type.kind === 'ops' || (directive && directive.name !== 'define')) return false;
  if (/^(?:extern|##)$/.test(previous?.text ?? '') || next?.text === '##') return false;
  return (
    isSurelyC(c, literal) &&
    maySplitLine(c, literal) &&
    rigidRegions(c).allowsBreakAt(start) &&
    !sharesStatementWithConstString(c, literal) &&
    !c.macros.copies(literal)
  );
}

function followsLead({ previous }: Token): boolean {
  return /^[,(=]$/.test(previous?.text ?? '') || isDefinedName(previous);
}

/** The last piece leaves `reserve` columns for what closes the statement. */
function piecesOf(content: string, firstRoom: number, room: number, reserve: number): string[] {
  const pieces: string[] = [];
  let units: string[] = content.match(UNIT) ?? [];
  for (let left = firstRoom; displayWidth(units.join('')) + reserve > left; left = room) {
    const count = bestCut(units, left);
    if (count === 0) break;
    pieces.push(units.slice(0, count).join(''));
    units = units.slice(count);
  }
  return [...pieces, units.join('')];
}

/** How many units go on a line. It ends after a late `\n`, or else after a word, or else when full. */
function bestCut(units: readonly string[], room: number): number {
  let [fitting, afterWord, afterNewline, width] = [0, 0, 0, 0];
  for (const unit of units.slice(0, -1)) {
    width += displayWidth(unit);
    if (width > room) break;
    fitting++;
    if (unit === ' ' || unit === '\\n') afterWord = fitting;
    if (unit === '\\n' && width * 2 > room) afterNewline = fitting;
  }
  return afterNewline || afterWord || fitting;
}

// What belongs between the tokens of a line of PIR. More than one space passes wherever one belongs.

import { type CodeLine, codeLinesOf } from '../../languages/pir/code-lines.js';
import { PIR_DIRECTIVES, TYPES } from '../../languages/pir/directives.js';
import { isSpaceMeaningful } from '../../languages/pir/meaning.js';
import { BINARY, isAssignment } from '../../languages/pir/operators.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Token } from '../../languages/pir/token.js';
import { between, type Edit, insert, remove, replace, type Span } from '../../source/span.js';
import type { Style } from '../../source/style.js';
import { arePaddedNear, paddingOf, partnerOf } from './brackets.js';
import { isPaddedToColumn } from './cells.js';
import { mayGrow } from './width.js';

export interface Misspacing {
  readonly at: Span;
  readonly message: string;
  readonly edits: readonly Edit[];
  /** As in `'name'=>value`. */
  readonly isTightArrow?: boolean;
}

export function misspacingsOf(file: PirFile, style: Style): Misspacing[] {
  const found: { readonly misspacing: Misspacing; readonly sub: number }[] = [];
  /** Where one line has no room to space its `=>`, the others of the sub keep to the same style. */
  const subsWithTightArrows = new Set<number>();
  let sub = 0;
  for (const line of codeLinesOf(file)) {
    if (file.tokens[line.first]?.text === '.sub') sub++;
    const ofLine = misspacingsIn(file, line);
    if (!ofLine) continue;
    const growth = ofLine.reduce((sum, misspacing) => sum + growthOf(misspacing), 0);
    const fits = mayGrow(file.source, file.source.lineAt(ofLine[0]?.at.start ?? 0), growth, style);
    for (const misspacing of ofLine) {
      if (fits || growthOf(misspacing) <= 0) found.push({ misspacing, sub });
      else if (misspacing.isTightArrow) subsWithTightArrows.add(sub);
    }
  }
  return found
    .filter(({ misspacing, sub }) => !misspacing.isTightArrow || !subsWithTightArrows.has(sub))
    .map(({ misspacing }) => misspacing);
}

const growthOf = ({ edits }: Misspacing): number =>
  edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);

/** Undefined if there are none, as in most lines. */
function misspacingsIn(file: PirFile, line: CodeLine): Misspacing[] | undefined {
  // A line with an unclosed string may not be code at all.
  if (file.tokens[line.end - 1]?.kind === 'unclosed') return undefined;
  let found: Misspacing[] | undefined;
  for (let index = line.first + 1; index < line.argumentsFrom; index++) {
    const misspacing = misspacingAt(file, line, index);
    if (!misspacing) continue;
    found ??= [];
    found.push(misspacing);
  }
  return found;
}

function misspacingAt(file: PirFile, line: CodeLine, index: number): Misspacing | undefined {
  const { tokens } = file;
  const token = tokens[index] as Token;
  if (token.kind !== 'sign' && token.kind !== 'flag') return undefined;
  const before = tokens[index - 1] as Token;
  const after = tokens[index + 1] as Token;
  // In `:utf8:"text"`, the word is an encoding.
  if (token.kind === 'flag') return after.text === ':' ? undefined : flag(before, token);
  if (token.text === ',') return comma(file, before, token, after);
  if (token.text === ')' || token.text === ']') return brackets(file, line, index);
  return operator(before, token, after);
}

const touches = (left: Token, right: Token): boolean => left.end === right.start;

/** Whether a token ends a value, so that a `-` after it is a subtraction. */
function endsValue({ kind, text }: Token): boolean {
  if (kind === 'sign') return text === ')' || text === ']';
  if (kind === 'directive') return !PIR_DIRECTIVES.has(text);
  // A type is a value in `:multi(int, pmc)`.
  return kind === 'keyword' ? TYPES.has(text) : kind !== 'label';
}

function flag(before: Token, token: Token): Misspacing | undefined {
  if (!touches(before, token) || !endsValue(before) || isSpaceMeaningful(before, token))
    return undefined;
  const message = `Put a space before \`${token.text}\``;
  return { at: token, message, edits: [insert(token.start, ' ')] };
}

function comma(file: PirFile, before: Token, token: Token, after: Token): Misspacing | undefined {
  const hasSpaceBefore = !touches(before, token) && endsValue(before);
  const lacksSpaceAfter = touches(token, after) && after.kind !== 'newline' && after.text !== ')';
  if (!hasSpaceBefore && !lacksSpaceAfter) return undefined;
  if (!hasSpaceBefore)
    return { at: token, message: 'Put a space after `,`', edits: [insert(token.end, ' ')] };
  const gap = between(before, token);
  if (lacksSpaceAfter) {
    const edit = replace({ start: gap.start, end: token.end }, ', ');
    return { at: token, message: 'Put the space after `,`, not before it', edits: [edit] };
  }
  // In a table, the space moves behind the comma, so that the next column stays in place.
  const edit =
    after.kind !== 'newline' && isPaddedToColumn(file, token)
      ? replace({ start: gap.start, end: token.end }, `,${file.source.slice(gap)}`)
      : remove(gap);
  return { at: gap, message: 'Remove the space before `,`', edits: [edit] };
}

function operator(before: Token, token: Token, after: Token): Misspacing | undefined {
  const lacksBefore = touches(before, token);
  const lacksAfter = touches(token, after);
  if (!lacksBefore && !lacksAfter) return undefined;
  const { text } = token;
  const isOperator = isAssignment(text) || BINARY.has(text) || text === '=>';
  // `a **= b` is two operators to the compiler, and a space would not help it.
  const isIncomplete = after.kind === 'newline' || isAssignment(after.text);
  if (!isOperator || isIncomplete || !endsValue(before) || isSpaceMeaningful(before, token))
    return undefined;
  const where =
    lacksBefore && lacksAfter ? 'spaces around' : `a space ${lacksBefore ? 'before' : 'after'}`;
  const edits = [
    ...(lacksBefore ? [insert(token.start, ' ')] : []),
    ...(lacksAfter ? [insert(token.end, ' ')] : []),
  ];
  const isTightArrow = text === '=>' && lacksBefore && lacksAfter;
  return { at: token, message: `Put ${where} \`${text}\``, edits, isTightArrow };
}

/** Parrot writes both `f(a)` and `f( a )`. A pair that is half of each follows those near it. */
function brackets(file: PirFile, line: CodeLine, closeIndex: number): Misspacing | undefined {
  const { tokens } = file;
  const openIndex = partnerOf(tokens, line, closeIndex);
  if (openIndex === undefined) return undefined;
  const padding = paddingOf(tokens, openIndex, closeIndex);
  if (padding !== 'left' && padding !== 'right') return undefined;
  const [open, first] = [tokens[openIndex], tokens[openIndex + 1]] as [Token, Token];
  const [last, close] = [tokens[closeIndex - 1], tokens[closeIndex]] as [Token, Token];
  if (!endsValue(last) || isPaddedToColumn(file, padding === 'left' ? first : close))
    return undefined;

  const [left, right] = [between(open, first), between(last, close)];
  const [leftPlace, rightPlace] = [`after \`${open.text}\``, `before \`${close.text}\``];
  const [padded, paddedPlace] = padding === 'left' ? [left, leftPlace] : [right, rightPlace];
  const [bare, barePlace] = padding === 'left' ? [right, rightPlace] : [left, leftPlace];
  if (arePaddedNear(file, open)) {
    const message = `Put a space ${barePlace}, as there is one ${paddedPlace}`;
    return { at: padding === 'left' ? close : open, message, edits: [replace(bare, ' ')] };
  }
  const message = `Remove the space ${paddedPlace}, as there is none ${barePlace}`;
  return { at: padded, message, edits: [remove(padded)] };
}

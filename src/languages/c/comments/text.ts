// The text of a comment, without its delimiters and the stars that start its lines.

import { blankEnd, blankStart } from '../../../source/blanks.js';
import { LONGEST_HAND_WRITTEN } from '../../../source/limits.js';
import type { SourceText } from '../../../source/source-text.js';
import type { Span } from '../../../source/span.js';
import { displayWidth } from '../../../source/width.js';
import type { Comment } from '../token.js';
import { holdsPod } from './kinds.js';

/** The text on one line of a comment, without white space at its ends. */
export interface TextLine extends Span {
  readonly text: string;
  readonly column: number;
}

const OPENING = /^(?:\/\*[*!]<|\/\/[/!]<|\/[*/]!|\/\*+|\/\/+|#+)/;

export function textLinesOf(source: SourceText, comment: Comment): TextLine[] {
  const body = withoutClosing(comment);
  const written = body.split('\n');
  const hasStars = comment.style === 'block' && !holdsPod(comment) && startWithStars(written);
  let offset = comment.start;
  return written.map((line, index) => {
    const frame = index === 0 ? OPENING : hasStars ? /^\s*\*+/ : undefined;
    const from = blankEnd(line, frame?.exec(line)?.[0].length ?? 0);
    const text = line.slice(from, blankStart(line, line.length));
    const start = offset + from;
    offset += line.length + 1;
    const lead = source.text.slice(source.lineStart(comment.line + index), start);
    const column = lead.length > LONGEST_HAND_WRITTEN ? lead.length : displayWidth(lead);
    return { start, end: start + text.length, text, column };
  });
}

function withoutClosing({ style, text }: Comment): string {
  if (style !== 'block' || text.length < 4 || !text.endsWith('*/')) return text;
  let end = text.length - 2;
  while (end > 2 && text[end - 1] === '*') end--;
  return text.slice(0, end);
}

/** Stars are a frame, and not bullets, if the second line or most lines start with one. */
function startWithStars(lines: readonly string[]): boolean {
  const starred = lines.slice(1).flatMap((line) => (line.trim() === '' ? [] : /^\s*\*/.test(line)));
  return starred[0] === true || starred.filter(Boolean).length * 2 > starred.length;
}

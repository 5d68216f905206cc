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
  const written = withoutClosing(comment).split('\n');
  const hasFrame = comment.style === 'block' && !holdsPod(comment);
  const starred = hasFrame ? framedLines(written, columnOf(source, comment.start)) : [];
  let offset = comment.start;
  return written.map((line, index) => {
    const frame = index === 0 ? OPENING : starred[index] ? /^\s*\*+/ : undefined;
    const from = blankEnd(line, frame?.exec(line)?.[0].length ?? 0);
    const text = line.slice(from, blankStart(line, line.length));
    const start = offset + from;
    offset += line.length + 1;
    return { start, end: start + text.length, text, column: columnOf(source, start) };
  });
}

function columnOf(source: SourceText, offset: number): number {
  const lead = source.text.slice(source.lineStart(source.lineAt(offset)), offset);
  return lead.length > LONGEST_HAND_WRITTEN ? lead.length : displayWidth(lead);
}

function withoutClosing({ style, text }: Comment): string {
  if (style !== 'block' || text.length < 4 || !text.endsWith('*/')) return text;
  let end = text.length - 2;
  while (end > 2 && text[end - 1] === '*') end--;
  return text.slice(0, end);
}

/**
 * Which lines start with a star of the frame. There is a frame if the second line or most lines have
 * one. A star under the first line's text is a bullet or a `*p`, unless the comment closes there too.
 */
function framedLines(lines: readonly string[], opening: number): boolean[] {
  const starred = lines.map((line) => {
    const indent = line.slice(0, blankEnd(line, 0));
    if (line[indent.length] !== '*') return false;
    const isUnderText = indent.endsWith('  ') && displayWidth(indent) >= opening + '/* '.length;
    return !isUnderText || indent === lines.at(-1);
  });
  const later = starred.filter((_, at) => at > 0 && lines[at]?.trim() !== '');
  return later[0] || later.filter(Boolean).length * 2 > later.length ? starred : [];
}

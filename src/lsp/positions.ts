import { diffArrays } from 'diff';
import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { SourceText } from '../source/source-text.js';
import type { Edit, Span } from '../source/span.js';

/** Past this many changed lines, the search for a small set of edits costs more than it gives. */
const MOST_LINES_DIFFED = 2000;

/** The editor counts a byte-order mark that it sent, and the source does not. */
const markWidth = (line: number, source: SourceText): number =>
  line === 1 && source.encoding.byteOrderMark ? 1 : 0;

/** Offsets are UTF-16 indexes already, which is the protocol's unit. */
function positionOf(offset: number, source: SourceText): Position {
  const line = source.lineAt(offset);
  return { line: line - 1, character: offset - source.lineStart(line) + markWidth(line, source) };
}

export function offsetOf({ line, character }: Position, source: SourceText): number {
  const { start, end } = source.lineSpan(line + 1);
  return Math.min(end, start + Math.max(0, character - markWidth(line + 1, source)));
}

export function rangeOf({ start, end }: Span, source: SourceText): Range {
  return { start: positionOf(start, source), end: positionOf(end, source) };
}

/** The lines that a range touches. One that ends at the start of a line leaves that line out. */
export function linesOf({ start, end }: Range, source: SourceText): Span {
  const last = end.character === 0 && end.line > start.line ? end.line : end.line + 1;
  return { start: source.lineStart(start.line + 1), end: source.lineEnd(last) };
}

export function textEdits(edits: readonly Edit[], source: SourceText): TextEdit[] {
  const newline = source.usualLineEnd;
  return edits.map((edit) => ({
    range: rangeOf(edit, source),
    newText: edit.text.replaceAll('\n', newline),
  }));
}

/** Edits of whole lines from one text to another, so that the editor keeps its marks elsewhere. */
export function editsBetween(before: SourceText, after: SourceText): TextEdit[] {
  const [old, fresh] = [savedLines(before), savedLines(after)];
  const changes = diffArrays(old, fresh, { maxEditLength: MOST_LINES_DIFFED }) ?? [
    { removed: true, added: false, value: old },
    { removed: false, added: true, value: fresh },
  ];
  const startOf = (index: number): Position =>
    index === 0 ? { line: 0, character: 0 } : positionOf(before.lineStart(index + 1), before);
  const edits: TextEdit[] = [];
  let line = 0;
  let open: TextEdit | undefined;
  for (const { added, removed, value } of changes) {
    if (!added && !removed) open = undefined;
    else if (!open) {
      open = { range: { start: startOf(line), end: startOf(line) }, newText: '' };
      edits.push(open);
    }
    if (!added) line += value.length;
    if (open && added) open.newText += value.join('');
    if (open && removed) open.range.end = startOf(line);
  }
  return edits;
}

/** With their ends, as the editor sent them. */
function savedLines({ saved, encoding }: SourceText): string[] {
  const text = encoding.byteOrderMark ? `\ufeff${saved}` : saved;
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

import type { Derivable } from './derived.js';
import { decode, type Encoding, encode, PLAIN_UTF8 } from './encoding.js';
import { type Edit, partitionPoint, type Span } from './span.js';

export type LineEnd = '\n' | '\r\n' | '\r';

/** Both start at 1. Columns count characters (code points); a tab is one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Changes to how the whole text is saved. */
export interface Resave {
  readonly encoding?: Encoding;
  readonly lineEnd?: LineEnd;
}

/**
 * A file's text as rules see it: every line ends in `\n`, whatever was saved. It remembers the
 * saved form, so edits leave all other bytes as they were. Lines are numbered from 1.
 */
export class SourceText {
  readonly text: string;
  derived: Derivable['derived'] = undefined;
  #lineStarts: number[] | undefined;
  #lineEnds: LineEnd[] | undefined;
  #astralOffsets: number[] | undefined;

  constructor(
    /** The text with its own line ends, without a byte-order mark. */
    readonly saved: string,
    readonly encoding: Encoding = PLAIN_UTF8,
  ) {
    this.text = saved.includes('\r') ? saved.replace(/\r\n?/g, '\n') : saved;
  }

  static fromBytes(bytes: Uint8Array): SourceText {
    const { text, encoding } = decode(bytes);
    return new SourceText(text, encoding);
  }

  toBytes(): Uint8Array {
    return encode(this.saved, this.encoding);
  }

  /** Counts the empty line after a final newline too. */
  get lineCount(): number {
    return this.lineStarts.length;
  }

  get lineStarts(): readonly number[] {
    this.#lineStarts ??= findLineStarts(this.text);
    return this.#lineStarts;
  }

  lineStart(line: number): number {
    return this.lineStarts[line - 1] ?? this.text.length;
  }

  /** The offset of the line's `\n`, or of the end of the text. */
  lineEnd(line: number): number {
    return (this.lineStarts[line] ?? this.text.length + 1) - 1;
  }

  lineSpan(line: number): Span {
    return { start: this.lineStart(line), end: this.lineEnd(line) };
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  lineAt(offset: number): number {
    return partitionPoint(this.lineStarts, (start) => start <= offset);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const start = this.lineStart(line);
    const astral = this.#astralBefore(offset) - this.#astralBefore(start);
    return { line, column: offset - start - astral + 1 };
  }

  /** How each line was ended in the file; line 1 is at index 0. */
  get savedLineEnds(): readonly LineEnd[] {
    this.#lineEnds ??= (this.saved.match(/\r\n?|\n/g) ?? []) as LineEnd[];
    return this.#lineEnds;
  }

  /** The commonest line end, which new lines take. A tie goes to the first line's. */
  get usualLineEnd(): LineEnd {
    if (this.saved === this.text) return '\n';
    const counts = new Map<LineEnd, number>();
    for (const end of this.savedLineEnds) counts.set(end, (counts.get(end) ?? 0) + 1);
    return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
  }

  /** The text after sorted edits that do not overlap. */
  edited(edits: readonly Edit[], { encoding = this.encoding, lineEnd }: Resave = {}): SourceText {
    const newline = this.usualLineEnd;
    const toSaved = this.#savedOffsets();
    const parts: string[] = [];
    let copied = 0;
    for (const edit of edits) {
      const { start, end, text } = this.#narrowed(edit);
      parts.push(this.saved.slice(copied, toSaved(start)), text.replaceAll('\n', newline));
      copied = toSaved(end);
    }
    parts.push(this.saved.slice(copied));
    const saved = this.saved === this.text ? parts.join('') : joinKeepingLines(parts);
    return new SourceText(lineEnd ? saved.replace(/\r\n?|\n/g, lineEnd) : saved, encoding);
  }

  /** Trims the unchanged start and end off an edit, so that the line ends in them are kept. */
  #narrowed({ start, end, text }: Edit): Edit {
    let head = 0;
    let tail = 0;
    const most = Math.min(text.length, end - start);
    while (head < most && text[head] === this.text[start + head]) head++;
    while (head + tail < most && text.at(-1 - tail) === this.text[end - 1 - tail]) tail++;
    return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
  }

  #savedOffsets(): (offset: number) => number {
    if (this.saved.length === this.text.length) return (offset) => offset;
    const shifts = [0];
    let shift = 0;
    for (const end of this.savedLineEnds) {
      shift += end.length - 1;
      shifts.push(shift);
    }
    return (offset) => offset + (shifts[this.lineAt(offset) - 1] ?? 0);
  }

  #astralBefore(offset: number): number {
    this.#astralOffsets ??= Array.from(
      this.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g),
      (match) => match.index,
    );
    return partitionPoint(this.#astralOffsets, (astral) => astral < offset);
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    starts.push(end + 1);
  }
  return starts;
}

/** Emptying a line between a CR and an LF would fuse the two into one line end. */
function joinKeepingLines(parts: readonly string[]): string {
  const filled = parts.filter((part) => part !== '');
  return filled
    .map((part, index) =>
      part[0] === '\n' && filled[index - 1]?.endsWith('\r') ? `\r${part}` : part,
    )
    .join('');
}

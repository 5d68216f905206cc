import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import type { TokenRun } from '../../languages/c/token-run.js';
import { type Grid, gridOf } from '../grid.js';

/** Decides which rule reports a line that is out of place. */
export type Role = 'statement' | 'item' | 'label' | 'close' | 'continuation';

/** Where a line of code is, and where it belongs once every line above it is in place. */
export interface Placement {
  /** The first on the line. */
  readonly token: Token;
  readonly role: Role;
  readonly actual: number;
  expected: number;
  /** The line that decides its column. If both are off by the same amount, one fix moves both. */
  anchor: Placement | undefined;
  /** For a continued line, the first line of its statement or item. */
  head: Placement | undefined;
}

/** The column of a construct, and the line on which it starts. */
export interface Indent {
  readonly column: number;
  readonly anchor: Placement | undefined;
}

/** How far a line has to move to the right. */
export const driftOf = (line: Placement | undefined): number =>
  line ? line.expected - line.actual : 0;

export const offsetFrom = ({ column, anchor }: Indent, offset: number): Indent => ({
  column: column + offset,
  anchor,
});

/** Records the placements that one choice of `#if` branches gives. */
export class Placer {
  readonly grid: Grid;
  /** The line that the token last seen is on. */
  current: Placement | undefined = undefined;
  /** The lines that no earlier choice of branches placed. */
  readonly #added: number[] = [];

  constructor(
    readonly c: CFile,
    readonly run: TokenRun,
    /** By line number. */
    readonly lines: (Placement | undefined)[],
  ) {
    this.grid = gridOf(c.source);
  }

  /** A point that `forgetSince` can go back to. */
  get mark(): number {
    return this.#added.length;
  }

  forgetSince(mark: number): void {
    for (const line of this.#added.splice(mark)) this.lines[line] = undefined;
  }

  indentAt(at: number): number {
    return this.grid.indent(this.run.token(at).line);
  }

  /** Puts the token's line at a level, if the token begins it. Returns the token's own level. */
  place(at: number, role: Role, level: Indent): Indent {
    if (this.run.startsLine(at)) this.#record(at, role, level.column, level.anchor);
    return { column: level.column, anchor: this.current };
  }

  /** Accepts a line's distance from another, so that it moves only when that one does. */
  follow(at: number, anchor: Placement | undefined): void {
    this.#record(at, 'continuation', Math.max(0, this.indentAt(at) + driftOf(anchor)), anchor);
  }

  /** Where several offsets from a level are allowed: the one that the line has, or else the first. */
  choose(at: number, level: Indent, offsets: readonly number[]): Indent {
    const actual = this.run.startsLine(at) ? this.indentAt(at) - level.column : Number.NaN;
    const chosen = [actual, actual + driftOf(level.anchor)].find((one) => offsets.includes(one));
    return offsetFrom(level, chosen ?? offsets[0] ?? 0);
  }

  #record(at: number, role: Role, column: number, wanted: Placement | undefined): void {
    const token = this.run.token(at);
    const actual = this.grid.indent(token.line);
    // A line that starts with a comment or with a template's `@name@` only moves with another line.
    const followsComment =
      this.grid.columnOf(token) !== actual && !this.#isCommentAsStatement(token, role);
    const isFree = followsComment || token.text[0] === '@';
    const anchor = followsComment && this.current?.actual === actual ? this.current : wanted;
    const expected = Math.max(0, isFree ? actual + driftOf(anchor) : column);
    const earlier = this.lines[token.line];
    if (earlier) {
      if (expected === actual && !isFree && role !== 'continuation') earlier.expected = actual;
      this.current = earlier;
    } else if (isFree && !this.#beginsOwnLine(token)) {
      this.current = anchor;
    } else {
      const isStuck = isFree && expected - actual !== driftOf(anchor);
      this.current = {
        token,
        role,
        actual,
        expected: isStuck ? actual : expected,
        anchor,
        head: undefined,
      };
      this.lines[token.line] = this.current;
      this.#added.push(token.line);
    }
  }

  // In `/* nothing */ ;`, the comment stands where the statement would.
  #isCommentAsStatement(token: Token, role: Role): boolean {
    return token.text === ';' && role === 'statement' && this.#beginsOwnLine(token);
  }

  /** False where the line starts inside a comment or string from the line above. */
  #beginsOwnLine({ line, start, previous }: Token): boolean {
    const span = { start: this.grid.indentation(line).end, end: start };
    if (previous && previous.end > span.start) return false;
    return span.start === start || this.c.commentsIn(span)[0]?.start === span.start;
  }
}

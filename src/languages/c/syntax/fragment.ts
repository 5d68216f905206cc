import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';
import { type MaskedText, maskedTextOf } from './masked-text.js';
import { ABSENT, MaskedTokens } from './masked-tokens.js';

/** A statement, an expression, or a function with placeholders for those. Parsed on its own. */
export interface Fragment {
  /** Where its masked tokens begin among the writer's. */
  readonly offset: number;
  readonly text: MaskedText;
  /** Positions in the run; `to` is exclusive. */
  readonly from: number;
  readonly to: number;
  readonly first: Token;
  readonly last: Token;
  /** An expression, which is written as `return ...;`. */
  readonly isExpression: boolean;
  /** The next statement that the same placeholder stands for. */
  next: Fragment | undefined;
}

/** The type for the node that holds a masked token, or what that token is a placeholder for. */
export type Note = string | Fragment;

/** Stand-ins, by what the parser should take the tokens for. */
export const AS_NAME = 'a';
export const AS_TYPE = 'int';
export const AS_VALUE = '0';

// One writer is at work at a time, so all use the same memory.
const open = new MaskedTokens();
const finished = new MaskedTokens();

/** Collects what masking makes of a run's tokens, which lasts until the next writer starts. */
export class FragmentWriter {
  /** The masked texts written that were never parsed. */
  readonly fresh = new Set<MaskedText>();
  readonly masked = finished;
  readonly notes: Note[] = [];
  /** Of the masked tokens in `open`. */
  readonly #words: string[] = [];
  /** Where in `open` the innermost fragment begins. */
  #base = 0;
  #lead = ABSENT;
  /** The last statement of the last masked token, if another can join it there. */
  #joinable: Fragment | undefined = undefined;

  constructor(readonly run: TokenRun) {
    open.length = 0;
    finished.length = 0;
  }

  /** Passes a token on as what it is. */
  keep(at: number): void {
    const { kind, text } = this.run.token(at);
    if (kind === 'punct' || kind === 'keyword') this.#add(text, at, at, false, undefined);
    else if (kind === 'name') this.#add(AS_NAME, at, at, false, undefined);
    else if (kind === 'string') this.#add(AS_VALUE, at, at, false, 'string_literal');
    else this.#add(AS_VALUE, at, at, false, kind === 'char' ? 'char_literal' : undefined);
  }

  /** Passes the tokens from `from` up to `to` on as one. */
  collapse(from: number, to: number, text: string, label?: string): void {
    this.#add(text, from, to - 1, false, label);
  }

  invent(text: string, beside: number, label?: string): void {
    this.#add(text, beside, beside, true, label);
  }

  /** Hides tokens that belong with what follows. */
  hideLeading(at: number): void {
    if (this.#lead === ABSENT) this.#lead = at;
  }

  /** Hides tokens, up to and with this one, that belong with what came before. */
  hideTrailing(at: number): void {
    if (open.length > this.#base) open.hideAfterNewest(at);
  }

  /**
   * What `write` produces, as a fragment of its own that starts at `from`. `write` gives the end.
   */
  fragment(from: number, write: () => number, isExpression = false): Fragment {
    const outerBase = this.#base;
    const outerLead = this.#lead;
    const outerJoinable = this.#joinable;
    const base = open.length;
    this.#base = base;
    this.#lead = ABSENT;
    this.#joinable = undefined;
    const to = write();
    const text = maskedTextOf(this.#words, base, open.length);
    const offset = finished.length;
    finished.take(open, base);
    this.#base = outerBase;
    this.#lead = outerLead;
    this.#joinable = outerJoinable;
    if (text.parsed === undefined) this.fresh.add(text);
    const first = this.run.token(from);
    const last = this.run.token(to - 1);
    return { offset, text, from, to, first, last, isExpression, next: undefined };
  }

  placeExpression(inner: Fragment): void {
    this.#add(AS_VALUE, inner.from, inner.to - 1, false, inner);
  }

  /** Statements in a row share a placeholder, so that blocks have fewer masked texts. */
  placeStatement(inner: Fragment): void {
    if (this.#joinable) {
      this.#joinable.next = inner;
      this.#joinable = inner;
      open.extendNewest(inner.to - 1);
      return;
    }
    const before = open.length > this.#base ? this.#words[open.length - 1] : '';
    this.#add(';', inner.from, inner.to - 1, false, inner);
    // After anything else it is the whole body of an `if`, a loop or a label.
    if (before === ';' || before === '{' || before === '}') this.#joinable = inner;
  }

  /** Writes `{ }`, since a function's or a switch's body can be nothing else. */
  placeBlock(inner: Fragment): void {
    this.#add('{', inner.from, inner.to - 1, false, inner);
    this.#add('}', inner.from, inner.to - 1, false, inner);
  }

  #add(
    text: string,
    first: number,
    last: number,
    isInvented: boolean,
    note: Note | undefined,
  ): void {
    this.#words[open.length] = text;
    const place = note === undefined ? ABSENT : this.notes.push(note) - 1;
    open.add(first, last, this.#lead, place, isInvented);
    this.#lead = ABSENT;
    this.#joinable = undefined;
  }
}

import type { Token } from '../token.js';
import { type Pattern, patternOf } from './patterns.js';
import type { TokenRun } from './token-run.js';

/** One token as tree-sitter reads it, standing for original tokens. */
export interface Piece {
  readonly text: string;
  readonly first: Token;
  readonly last: Token;
  /** Made up to complete the grammar; `first` and `last` are then a neighbour. */
  readonly isInvented: boolean;
  /** The type to give the node that holds this piece. */
  readonly label: string | undefined;
  /** The piece is a placeholder for this. */
  readonly inner: Fragment | undefined;
  /** The outermost hidden tokens before and after, which the declaration around takes in. */
  readonly lead: Token | undefined;
  trail: Token | undefined;
}

/** A statement, an expression, or a function with placeholders for those. Parsed on its own. */
export interface Fragment {
  readonly pieces: readonly Piece[];
  readonly pattern: Pattern;
  readonly first: Token;
  readonly last: Token;
  /** An expression, which is written as `return ...;`. */
  readonly isExpression: boolean;
}

/** Stand-ins, by what the parser should take the tokens for. */
export const AS_NAME = 'a';
export const AS_TYPE = 'int';
export const AS_VALUE = '0';

const LITERAL_TYPES: Readonly<Record<string, string>> = {
  string: 'string_literal',
  char: 'char_literal',
};

/** Collects the pieces that masking makes of a run's tokens. */
export class FragmentWriter {
  /** The patterns written that were never parsed. */
  readonly fresh = new Set<Pattern>();
  #pieces: Piece[] = [];
  #lead: Token | undefined = undefined;

  constructor(private readonly run: TokenRun) {}

  /** Passes a token on as what it is. */
  keep(at: number): void {
    const token = this.run.token(at);
    const { kind } = token;
    if (kind === 'punct' || kind === 'keyword') this.#add(token.text, token, token, false);
    else if (kind === 'name') this.#add(AS_NAME, token, token, false);
    else this.#add(AS_VALUE, token, token, false, LITERAL_TYPES[kind]);
  }

  /** Passes the tokens from `from` up to `to` on as one. */
  collapse(from: number, to: number, text: string, label?: string): void {
    this.#add(text, this.run.token(from), this.run.token(to - 1), false, label);
  }

  invent(text: string, beside: number, label?: string): void {
    const token = this.run.token(beside);
    this.#add(text, token, token, true, label);
  }

  /** Hides tokens that belong with what follows. */
  hideLeading(at: number): void {
    this.#lead ??= this.run.token(at);
  }

  /** Hides tokens, up to and with this one, that belong with what came before. */
  hideTrailing(at: number): void {
    const piece = this.#pieces.at(-1);
    if (piece) piece.trail = this.run.token(at);
  }

  /** What `write` produces, as a fragment of its own that starts at `from`. `write` gives the end. */
  fragment(from: number, write: () => number, isExpression = false): Fragment {
    const outerPieces = this.#pieces;
    const outerLead = this.#lead;
    this.#pieces = [];
    this.#lead = undefined;
    const last = this.run.token(write() - 1);
    const first = this.run.token(from);
    const fragment = {
      pieces: this.#pieces,
      pattern: patternOf(this.#pieces),
      first,
      last,
      isExpression,
    };
    this.#pieces = outerPieces;
    this.#lead = outerLead;
    if (fragment.pattern.parsed === undefined) this.fresh.add(fragment.pattern);
    return fragment;
  }

  /** Writes a placeholder for a fragment. */
  place(inner: Fragment): void {
    this.#add(
      inner.isExpression ? AS_VALUE : ';',
      inner.first,
      inner.last,
      false,
      undefined,
      inner,
    );
  }

  /** Writes `{ }`, since a function's or a switch's body can be nothing else. */
  placeBlock(inner: Fragment): void {
    this.#add('{', inner.first, inner.last, false, undefined, inner);
    this.#add('}', inner.first, inner.last, false, undefined, inner);
  }

  #add(
    text: string,
    first: Token,
    last: Token,
    isInvented: boolean,
    label?: string,
    inner?: Fragment,
  ): void {
    const lead = this.#lead;
    this.#pieces.push({ text, first, last, isInvented, label, inner, lead, trail: undefined });
    this.#lead = undefined;
  }
}

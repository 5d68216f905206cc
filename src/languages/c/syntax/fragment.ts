import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';
import { type MaskedText, maskedTextOf } from './masked-text.js';
import { parseTexts } from './parser.js';

/** A statement, an expression, or a function with placeholders for those. Parsed on its own. */
export interface Fragment {
  readonly tokens: readonly MaskedToken[];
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

/** The items of a long initializer list, which are masked and parsed only as they are assembled. */
export interface ListItems {
  parts(): Iterable<Fragment>;
}

/** A word that tree-sitter reads, and the tokens of the run that it stands for. */
export interface MaskedToken {
  readonly word: string;
  /** Positions in the run. Those of an invented token are a neighbour's. */
  readonly first: number;
  last: number;
  /** The same, with the attributes and wrappers that are hidden around it. */
  readonly firstWithHidden: number;
  lastWithHidden: number;
  /** Made up to complete the grammar. */
  readonly isInvented: boolean;
  /** The type for the node that holds it, or what it is a placeholder for. */
  readonly note: string | Fragment | ListItems | undefined;
}

/** Stand-ins, by what the parser should take the tokens for. */
export const AS_NAME = 'a';
export const AS_TYPE = 'int';
export const AS_VALUE = '0';

/** Collects what masking makes of a run's tokens. */
export class FragmentWriter {
  /** The masked texts written that were never parsed. */
  readonly #fresh = new Set<MaskedText>();
  /** Of the innermost fragment being written. */
  #tokens: MaskedToken[] = [];
  /** Where the hidden tokens before the next masked token begin. */
  #lead: number | undefined = undefined;
  /** The last statement of the last masked token, if another can join it there. */
  #joinable: Fragment | undefined = undefined;

  constructor(readonly run: TokenRun) {}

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
    this.#lead ??= at;
  }

  /** Hides tokens, up to and with this one, that belong with what came before. */
  hideTrailing(at: number): void {
    const newest = this.#tokens.at(-1);
    if (newest) newest.lastWithHidden = at;
  }

  /**
   * What `write` produces, as a fragment of its own that starts at `from`. `write` gives the end.
   */
  fragment(from: number, write: () => number, isExpression = false): Fragment {
    const outerTokens = this.#tokens;
    const outerLead = this.#lead;
    const outerJoinable = this.#joinable;
    const tokens: MaskedToken[] = [];
    this.#tokens = tokens;
    this.#lead = undefined;
    this.#joinable = undefined;
    const to = write();
    const text = maskedTextOf(tokens.map(({ word }) => word));
    this.#tokens = outerTokens;
    this.#lead = outerLead;
    this.#joinable = outerJoinable;
    if (text.parsed === undefined) this.#fresh.add(text);
    const first = this.run.token(from);
    const last = this.run.token(to - 1);
    return { tokens, text, from, to, first, last, isExpression, next: undefined };
  }

  parseNewTexts(): void {
    parseTexts([...this.#fresh]);
    this.#fresh.clear();
  }

  placeListItems(from: number, to: number, items: ListItems): void {
    this.#add(AS_VALUE, from, to - 1, false, items);
  }

  placeExpression(inner: Fragment): void {
    this.#add(AS_VALUE, inner.from, inner.to - 1, false, inner);
  }

  /** Statements in a row share a placeholder, so that blocks have fewer masked texts. */
  placeStatement(inner: Fragment): void {
    const newest = this.#tokens.at(-1);
    if (newest && this.#joinable) {
      this.#joinable.next = inner;
      this.#joinable = inner;
      newest.last = inner.to - 1;
      newest.lastWithHidden = newest.last;
      return;
    }
    const before = newest?.word;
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
    word: string,
    first: number,
    last: number,
    isInvented: boolean,
    note: MaskedToken['note'],
  ): void {
    const firstWithHidden = this.#lead ?? first;
    this.#tokens.push({
      word,
      first,
      last,
      firstWithHidden,
      lastWithHidden: last,
      isInvented,
      note,
    });
    this.#lead = undefined;
    this.#joinable = undefined;
  }
}

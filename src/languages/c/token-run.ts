import { InputError } from '../../source/errors.js';
import { LIMITS } from '../../source/limits.js';
import { partitionPoint } from '../../source/span.js';
import type { Token } from './token.js';

/**
 * The code tokens of one choice of `#if` branches, addressed by position. The parser and the
 * indenter walk one, because in it each bracket has exactly one partner. To learn what a token is,
 * they pass it to the functions in `recognize/`, as all other code does.
 */
export class TokenRun {
  readonly length: number;
  readonly #closers: Int32Array;

  constructor(readonly tokens: readonly Token[]) {
    this.length = tokens.length;
    this.#closers = new Int32Array(tokens.length);
    const open: number[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const { kind, text, line } = this.token(at);
      if (kind !== 'punct') continue;
      if (text === '(' || text === '[' || text === '{') {
        if (open.push(at) > LIMITS.nesting) {
          throw new InputError(
            `brackets are nested more than ${LIMITS.nesting} deep at line ${line}`,
          );
        }
      } else if (text === ')' || text === ']' || text === '}') {
        const opener = text === ')' ? '(' : text === ']' ? '[' : '{';
        while (opener === '{' && open.length > 0 && this.text(open.at(-1) ?? -1) !== '{')
          open.pop();
        if (this.text(open.at(-1) ?? -1) === opener) this.#closers[open.pop() ?? 0] = at;
      }
    }
  }

  token(at: number): Token {
    const token = this.tokens[at];
    if (!token) throw new RangeError(`no token at position ${at}`);
    return token;
  }

  /** Empty past either end. */
  text(at: number): string {
    return at >= 0 && at < this.length ? (this.tokens[at] as Token).text : '';
  }

  isName(at: number): boolean {
    return at >= 0 && at < this.length && (this.tokens[at] as Token).kind === 'name';
  }

  isWord(at: number): boolean {
    const kind = at >= 0 && at < this.length && (this.tokens[at] as Token).kind;
    return kind === 'name' || kind === 'keyword';
  }

  startsLine(at: number): boolean {
    return this.tokens[at]?.line !== this.tokens[at - 1]?.line;
  }

  /** Whether a bracket opens here that is closed later. */
  opens(at: number, bracket: '(' | '[' | '{'): boolean {
    return this.text(at) === bracket && this.closer(at) > at;
  }

  /** Where the bracket at a position closes; the position itself for any other token. */
  closer(at: number): number {
    return this.#closers[at] || at;
  }

  /** Where the bracket that closes at a position opens; the position itself for any other token. */
  opener(at: number): number {
    const open = this.tokens[at]?.pair;
    const place = open ? partitionPoint(this.tokens, ({ index }) => index < open.index) : at;
    return this.closer(place) === at ? place : at;
  }

  /** The end of a name and of the arguments after it, if it has any. */
  afterCall(at: number): number {
    return this.opens(at + 1, '(') ? this.closer(at + 1) + 1 : at + 1;
  }

  /** The end of a row of words and stars, such as `const char * const name`. */
  afterWordsAndStars(from: number, to: number): number {
    let at = from;
    while (at < to && (this.isWord(at) || this.text(at) === '*')) at++;
    return at;
  }

  /** The first position of a token outside brackets, or `to`. */
  find(text: string, from: number, to: number): number {
    let at = from;
    while (at < to && this.text(at) !== text) at = this.closer(at) + 1;
    return Math.min(at, to);
  }
}

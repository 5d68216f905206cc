import type { Derivable } from '../../source/derived.js';
import { LONGEST_STATEMENT } from '../../source/limits.js';
import type { Span } from '../../source/span.js';

export type TokenKind =
  /** Also `$1` in an op and `@name@` in a template. */
  | 'name'
  | 'keyword'
  | 'number'
  | 'string'
  | 'char'
  | 'punct'
  /** The `<stdio.h>` of an `#include`, or the free text of an `#error`. */
  | 'text';

/** A token of the original text, in code or in a directive. Comments are not tokens. */
export class Token implements Span {
  previous: Token | undefined = undefined;
  next: Token | undefined = undefined;
  /**
   * The matching bracket. Where `#if` branches each open or close one, all of them point to the
   * same partner, which points back to the first.
   */
  pair: Token | undefined = undefined;

  constructor(
    readonly kind: TokenKind,
    readonly text: string,
    readonly start: number,
    readonly end: number,
    readonly line: number,
    /** Its place in `CFile.tokens`. */
    readonly index: number,
    readonly directive: Directive | undefined,
    /** The innermost `#if` branch around it. */
    readonly branch: Branch | undefined,
  ) {}
}

/** From `#` to its last token, over continued lines. */
export interface Directive extends Span, Derivable {
  /** `define`, `if`...; empty for a lone `#`. */
  readonly name: string;
  /** The `#`, the name, and all after it. */
  readonly tokens: readonly Token[];
  /** The branch it stands in. For `#if`, `#else` and `#endif`, the one around all three. */
  readonly branch: Branch | undefined;
  /** For `#if`, `#elif`, `#else` and `#endif`. */
  readonly conditional: Conditional | undefined;
}

export interface Conditional {
  readonly branches: readonly Branch[];
  readonly endif: Directive | undefined;
}

export interface Branch {
  /** The `#if`, `#elif` or `#else` that opens it. */
  readonly directive: Directive;
  readonly conditional: Conditional;
  readonly parent: Branch | undefined;
  /** Under `#if 0`, where the text need not be C. */
  readonly isDead: boolean;
}

export interface Comment extends Span {
  /** `hash` is a `#` comment of an ops file. */
  readonly style: 'block' | 'line' | 'hash';
  readonly text: string;
  readonly line: number;
}

/** A name or a keyword. */
export const isWord = ({ kind }: Token): boolean => kind === 'name' || kind === 'keyword';

export function isOpener(token: Token): boolean {
  return token.text === '(' || token.text === '[' || token.text === '{';
}

export function isCloser(token: Token): boolean {
  return token.text === ')' || token.text === ']' || token.text === '}';
}

export function isMemberOperator(token: Token | undefined): boolean {
  return token?.text === '.' || token?.text === '->';
}

const OPERAND_MARKS = new Set(['(', '{', '*', '&', '&&', '+', '-', '++', '--', '!', '~', '#']);

/** Whether an operand can begin with a token. */
export const startsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind !== 'punct' || OPERAND_MARKS.has(token.text));

/** The token before, in the same directive or else in code, stepping over directives. */
export function tokenBefore(token: Token): Token | undefined {
  let other = token.previous;
  while (!token.directive && other?.directive) other = other.previous;
  return other?.directive === token.directive ? other : undefined;
}

/** The token after, in the same directive or else in code, stepping over directives. */
export function tokenAfter(token: Token): Token | undefined {
  let other = token.next;
  while (!token.directive && other?.directive) other = other.next;
  return other?.directive === token.directive ? other : undefined;
}

/** As `tokenAfter`, but from the end of an `#if` branch it jumps to the `#endif`. */
export function compiledAfter({ next }: Token): Token | undefined {
  let token = next;
  while (token?.directive) {
    const directive: Directive = token.directive;
    const endsBranch = directive.name === 'else' || directive.name === 'elif';
    token = ((endsBranch && directive.conditional?.endif) || directive).tokens.at(-1)?.next;
  }
  return token;
}

/** The last token before the body of a control statement: `else`, `do`, or the `)` of `if (x)`. */
export const isControlHead = ({ text, pair }: Token): boolean =>
  text === 'else' ||
  text === 'do' ||
  (text === ')' && /^(?:if|for|while|switch)$/.test(pair?.previous?.text ?? ''));

/** From one token to another, stepping over directives as `tokenAfter` does. */
export function tokensOf({ first, last }: Readonly<Record<'first' | 'last', Token>>): Token[] {
  const tokens: Token[] = [];
  for (let token: Token | undefined = first; token && token.index <= last.index; ) {
    tokens.push(token);
    token = tokenAfter(token);
  }
  return tokens;
}

/** Whether `outer` is compiled whenever `inner` is. */
export function isCompiledWith(outer: Token | Directive, inner: Token): boolean {
  let { branch } = inner;
  while (branch && branch !== outer.branch) branch = branch.parent;
  return branch === outer.branch;
}

/** Of some tokens in a row, those outside brackets. A pair of brackets is kept as its opener. */
export function outsideBrackets(tokens: readonly Token[]): Token[] {
  let closer = -1;
  return tokens.filter((token) => {
    if (token.index <= closer) return false;
    if (token.pair && isOpener(token)) closer = token.pair.index;
    return true;
  });
}

/** The tokens before one, nearest first. A pair of brackets is given as its closer. */
export function* tokensLeftOf(start: Token): Generator<Token> {
  let token = tokenBefore(start);
  for (let steps = 0; token && steps < LONGEST_STATEMENT; steps++) {
    yield token;
    token = tokenBefore((isCloser(token) && token.pair) || token);
  }
}

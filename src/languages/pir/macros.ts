import { inPlaceOf, makeToken, type Token } from './token.js';

export interface Macro {
  /** With their dots. `()` declares one with an empty name, as it does for the compiler. */
  readonly parameters: readonly string[];
  readonly body: readonly Token[];
  readonly isConstant: boolean;
  isExpanded: boolean;
}

export interface Arguments {
  readonly values: readonly Token[][];
  /** The index after the closing parenthesis. */
  readonly next: number;
}

/**
 * Reads the list that opens at `open`, which may span lines. Only braces nest: the first `)`
 * outside them ends it. Undefined if there is none.
 */
export function readArguments(tokens: readonly Token[], open: number): Arguments | undefined {
  let value: Token[] = [];
  const values = [value];
  let depth = 0;
  let skipsNewlines = true;
  for (let index = open + 1; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const sign = token.kind === 'sign' ? token.text : '';
    if (depth > 0) {
      depth += sign === '{' ? 1 : sign === '}' ? -1 : 0;
      if (depth > 0) value.push(token);
    } else if (sign === ')') {
      return { values, next: index + 1 };
    } else if (sign === ',' || sign === '{') {
      skipsNewlines = true;
      if (sign === '{') depth = 1;
      else {
        value = [];
        values.push(value);
      }
    } else if (token.kind !== 'newline' || !skipsNewlines) {
      skipsNewlines = false;
      value.push(token);
    }
  }
  return undefined;
}

const offsetOf = ({ start, origin }: Token): number => origin?.offset ?? start;

/** Spells `.label $name:` and `.$name` as `name$`, the compiler's mark of a macro's own name. */
export function withLocalNames(body: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < body.length; index++) {
    const token = body[index] as Token;
    const name = body[index + 1];
    const isLocalName = name?.kind === 'dollar-name' || name?.kind === 'register';
    const opensLabel = token.text === '.label' || token.text === '.local';
    if (isLocalName && opensLabel && body[index + 2]?.text === ':') {
      // `.local` is the old spelling, which the reader of the line reports.
      if (token.text === '.local') result.push(token);
      result.push(inPlaceOf(name, 'label', `${name.text.slice(1)}$`));
      index += 2;
    } else if (isLocalName && token.text === '.' && offsetOf(name) === offsetOf(token) + 1) {
      result.push(makeToken('word', `${name.text.slice(1)}$`, token.start, name.end, name.origin));
      index++;
    } else result.push(token);
  }
  return result;
}

/**
 * A macro's body for one call, with the arguments put in and its own names made unique.
 * Undefined if that comes to more than `limit` tokens.
 */
export function expansionOf(
  macro: Macro,
  call: Token,
  bindings: ReadonlyMap<string, readonly Token[]>,
  serial: number,
  limit: number,
): Token[] | undefined {
  const result: Token[] = [];
  for (const token of macro.body) {
    const { kind, text, origin } = token;
    const value = kind === 'directive' || kind === 'member' ? bindings.get(text) : undefined;
    if (value) {
      if (result.length + value.length > limit) return undefined;
      for (const part of value) result.push(part);
    } else if (macro.isConstant) {
      result.push(inPlaceOf(call, kind, text));
    } else {
      const name =
        (kind === 'word' || kind === 'label') && text.endsWith('$') ? text + serial : text;
      const { start, end } = origin ? call : token;
      result.push(makeToken(kind, name, start, end, origin));
    }
  }
  return result.length > limit ? undefined : result;
}

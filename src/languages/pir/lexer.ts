import { lineEnd } from '../../source/blanks.js';
import type { Span } from '../../source/span.js';
import { CONCAT, makeToken, type Token, type TokenKind } from './token.js';

/** Whole lines, from the first of the body to the end of the closing one. */
export interface Heredoc extends Span {
  readonly opener: Token;
  /** Where the closing line starts, or the text ends. */
  readonly bodyEnd: number;
}

export interface Lexemes {
  /** Each line of code, even a blank one, ends in a `newline`. POD and heredoc lines give none. */
  readonly tokens: Token[];
  readonly comments: Span[];
  /** Runs of whole lines, without the last line end. */
  readonly pod: Span[];
  readonly heredocs: Heredoc[];
}

const NEWLINE = 10;
const DOUBLE_QUOTE = 34;
const HASH = 35;
const DOLLAR = 36;
const QUOTE = 39;
const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const COLON = 58;
const LESS = 60;
const EQUALS = 61;
const BACKSLASH = 92;

const SPACE = 1;
const LETTER = 2;
const DIGIT = 4;
const LONE_SIGN = 8;

const CLASSES = new Uint8Array(128).map((_, code) => {
  const character = String.fromCharCode(code);
  if (' \t\f\x1a'.includes(character)) return SPACE;
  if (',()[];{}'.includes(character)) return LONE_SIGN;
  return /[A-Za-z_@]/.test(character) ? LETTER : /\d/.test(character) ? DIGIT : 0;
});

const NUMBER = /0[xX][\dA-Fa-f]+|0[bB][01]+|0[oO][0-7]+|[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const OPERATOR = />>>=?|(?:<<|>>|\/\/)=?|=>|&&|\|\||~~|\*\*|[-+*/%&|~.<>=!]=|./suy;
const REST_OF_ENCODING = /[\w-]{0,30}:"/y;
const POD_OR_HEREDOC = /=(?<![^\n]=)|<</g;

const KEYWORDS = new Set(['goto', 'if', 'int', 'null', 'num', 'pmc', 'string', 'unless']);

/** The kind of a name or register, from its text alone. */
function kindOfWord(text: string): TokenKind {
  if (text[0] === '$') return /^\$[INSP]\d+$/.test(text) ? 'register' : 'dollar-name';
  if (text.length > 6) return 'word';
  if (KEYWORDS.has(text)) return 'keyword';
  return text.length <= 3 && /^[INSP]\d\d?$/.test(text) ? 'pasm-register' : 'word';
}

/** Splits a stretch of whole lines as Parrot's lexer does, but reads on after a fault. */
export function lex(text: string, { start, end }: Span): Lexemes {
  // Cut at the end, so that no search for a closing line can run beyond it.
  return new Lexer(text.slice(0, end)).run(start);
}

/** The `pod` that `lex` would give for a whole file, at a small part of the cost. */
export const podSpansOf = (text: string): Span[] => new Lexer(text).skim();

class Lexer {
  readonly #found: Lexemes = { tokens: [], comments: [], pod: [], heredocs: [] };
  /** Indices of the heredoc tokens of this line. */
  #openers: number[] = [];

  constructor(private readonly text: string) {}

  run(start: number): Lexemes {
    for (let at = start; at < this.text.length; ) at = this.#step(at);
    return this.#found;
  }

  /** Reads only the lines that may open POD or a heredoc. A `=pod` inside a heredoc is not POD. */
  skim(): Span[] {
    const { text } = this;
    for (let at = 0; ; ) {
      POD_OR_HEREDOC.lastIndex = at;
      const found = POD_OR_HEREDOC.exec(text);
      if (!found) return this.#found.pod;
      at = this.#step(text.lastIndexOf('\n', found.index) + 1);
    }
  }

  #step(start: number): number {
    const end = this.text.charCodeAt(start) === EQUALS ? this.#pod(start) : this.#line(start);
    return this.#openers.length > 0 ? this.#heredocBodies(end) : end;
  }

  /** Each of the readers below gives the offset after what it read. */
  #line(start: number): number {
    const { text } = this;
    let at = start;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const type = code < 128 ? CLASSES[code] : 0;
      if (type === SPACE) at++;
      else if (type === LETTER) at = this.#word(at);
      else if (code === NEWLINE) return this.#add('newline', at, at + 1);
      else if (type === LONE_SIGN) at = this.#add('sign', at, at + 1);
      else if (code === DOLLAR) at = this.#dollar(at);
      else if (code === QUOTE || code === DOUBLE_QUOTE) at = this.#string('string', at, at);
      else if (code === DOT) at = this.#dot(at);
      else if (code === HASH) at = this.#comment(at);
      else if (type === DIGIT) at = this.#number(at);
      else at = this.#sign(at, code);
    }
    return this.#add('newline', at, at);
  }

  #add(kind: TokenKind, start: number, end: number): number {
    this.#found.tokens.push(makeToken(kind, this.text.slice(start, end), start, end));
    return end;
  }

  #addWord(kind: TokenKind | undefined, start: number, end: number): number {
    const word = this.text.slice(start, end);
    this.#found.tokens.push(makeToken(kind ?? kindOfWord(word), word, start, end));
    return end;
  }

  #codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  #is(at: number, classes: number): boolean {
    const code = this.#codeAt(at);
    return code < 128 && ((CLASSES[code] as number) & classes) !== 0;
  }

  #skip(start: number, classes: number): number {
    let at = start;
    const { text } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127 || ((CLASSES[code] as number) & classes) === 0) break;
    }
    return at;
  }

  #word(start: number): number {
    let end = this.#skip(start + 1, LETTER | DIGIT);
    const next = this.#codeAt(end);
    let kind: TokenKind | undefined;
    if (next === COLON || next === MINUS) {
      const quote = this.#prefixEnd(end);
      if (quote > 0) return this.#string('encoded', start, quote);
      while (this.text.startsWith('::', end) && this.#is(end + 2, LETTER)) {
        end = this.#skip(end + 2, LETTER | DIGIT);
        kind = 'qualified';
      }
    } else if (next === DOLLAR) end++;
    if (this.#codeAt(end) === COLON) return this.#addWord('label', start, end) + 1;
    return this.#addWord(kind, start, end);
  }

  /** Where the quote is, if the word that ends here begins an encoding prefix; otherwise 0. */
  #prefixEnd(wordEnd: number): number {
    const next = this.#codeAt(wordEnd);
    if (next !== COLON && next !== MINUS) return 0;
    REST_OF_ENCODING.lastIndex = wordEnd;
    return REST_OF_ENCODING.test(this.text) ? REST_OF_ENCODING.lastIndex - 1 : 0;
  }

  #dollar(start: number): number {
    const end = this.#skip(start + 1, LETTER | DIGIT);
    return this.#addWord(end === start + 1 ? 'sign' : undefined, start, end);
  }

  #string(kind: TokenKind, start: number, opening: number): number {
    const { text } = this;
    const quote = text.charCodeAt(opening);
    let at = opening + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) return this.#add(kind, start, at + 1);
      if (code === NEWLINE) break;
      if (code === BACKSLASH && quote === DOUBLE_QUOTE && this.#codeAt(at + 1) !== NEWLINE) at++;
    }
    return this.#add('unclosed', start, Math.min(at, text.length));
  }

  #dot(at: number): number {
    if (this.#is(at + 1, LETTER)) {
      const kind = at > 0 && this.#is(at - 1, LETTER | DIGIT) ? 'member' : 'directive';
      const end = this.#skip(at + 1, LETTER | DIGIT);
      // The name of a method can be a string with a prefix.
      return this.#prefixEnd(end) > 0
        ? this.#add('sign', at, at + 1)
        : this.#addWord(kind, at, end);
    }
    if (this.#is(at + 1, DIGIT)) return this.#number(at);
    if (this.#is(at + 1, SPACE) && at > 0 && this.#is(at - 1, SPACE)) {
      this.#found.tokens.push(makeToken('sign', CONCAT, at, at + 1));
      return at + 1;
    }
    return this.#sign(at, DOT);
  }

  #number(start: number): number {
    NUMBER.lastIndex = start;
    NUMBER.test(this.text);
    const end = NUMBER.lastIndex;
    const isWhole =
      this.#skip(start + 1, DIGIT) === end
        ? this.#codeAt(start) !== DOT
        : /^0[xbo]/i.test(this.text.slice(start, end));
    return this.#add(isWhole ? 'integer' : 'number', start, end);
  }

  #sign(at: number, code: number): number {
    const next = this.#codeAt(at + 1);
    if (code === PLUS || code === MINUS) {
      if (this.#is(next === DOT ? at + 2 : at + 1, DIGIT)) return this.#number(at);
    } else if (code === COLON && this.#is(at + 1, LETTER)) {
      return this.#addWord('flag', at, this.#skip(at + 1, LETTER | DIGIT));
    } else if (code === LESS && next === LESS) {
      const quote = this.#codeAt(at + 2);
      if (quote === QUOTE || quote === DOUBLE_QUOTE) {
        this.#openers.push(this.#found.tokens.length);
        return this.#string('heredoc', at, at + 2);
      }
    }
    if (this.#is(at + 1, SPACE)) return this.#add('sign', at, at + 1);
    OPERATOR.lastIndex = at;
    OPERATOR.test(this.text);
    return this.#add('sign', at, OPERATOR.lastIndex);
  }

  #comment(start: number): number {
    const end = lineEnd(this.text, start);
    this.#found.comments.push({ start, end });
    return end;
  }

  /** Any `=` in the first column opens POD, and only a line that is exactly `=cut` closes it. */
  #pod(start: number): number {
    const end = lineEnd(this.text, this.#findLine('=cut', start));
    this.#found.pod.push({ start, end });
    return end + 1;
  }

  #heredocBodies(start: number): number {
    const { tokens, heredocs } = this.#found;
    const { length } = this.text;
    let at = start;
    for (const index of this.#openers) {
      let opener = tokens[index] as Token;
      const delimiter = opener.text.slice(3, -1);
      if (opener.kind !== 'heredoc' || delimiter === '') continue;
      const bodyEnd = this.#findLine(delimiter, at);
      if (bodyEnd === length) {
        opener = makeToken('unclosed', opener.text, opener.start, opener.end);
        tokens[index] = opener;
      }
      const end = lineEnd(this.text, bodyEnd);
      if (at < length) heredocs.push({ start: at, end, opener, bodyEnd });
      at = end + 1;
    }
    this.#openers = [];
    return at;
  }

  /** The start of the first line from here that is exactly `line`, or else the end of the text. */
  #findLine(line: string, start: number): number {
    for (let at = start; at < this.text.length; ) {
      const end = lineEnd(this.text, at);
      if (end - at === line.length && this.text.startsWith(line, at)) return at;
      at = end + 1;
    }
    return this.text.length;
  }
}

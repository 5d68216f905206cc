import type { SourceText } from '../../source/source-text.js';
import type { Span } from '../../source/span.js';

export type TokenKind =
  | 'word'
  /** `if`, `int` and the like, which are plain words in PASM. */
  | 'keyword'
  /** `Foo::Bar`, which was once a name. */
  | 'qualified'
  /** `name:`; the text and span leave out the colon. */
  | 'label'
  /** `$I0` */
  | 'register'
  /** `I0` */
  | 'pasm-register'
  /** `$name`, which is no register. */
  | 'dollar-name'
  | 'integer'
  | 'number'
  | 'string'
  /** `utf8:"text"` */
  | 'encoded'
  /** `<<"END"`; the body is found through `PirFile.heredocs`. */
  | 'heredoc'
  /** A string or heredoc that never ends. */
  | 'unclosed'
  /** `.name`: a directive, a macro or a macro's parameter. */
  | 'directive'
  /** `.name` directly after a name or register, as in `object.name`. */
  | 'member'
  /** `:name` */
  | 'flag'
  /** Punctuation and operators. A dot with space on both sides has the text ` . `. */
  | 'sign'
  /** The text is empty where a file ends without one. */
  | 'newline'
  /** Old syntax that has been reported, and that the reader is to pass over. */
  | 'deleted'
  /** Text that is not known, such as a macro from a missing include. */
  | 'unknown';

/** Where a token of an included file was written. */
export interface Origin {
  readonly path: string;
  readonly source: SourceText;
  readonly offset: number;
}

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  /**
   * Set if it comes from another file. The span is then the `.include` or macro that brought it.
   */
  readonly origin: Origin | undefined;
}

export const CONCAT = ' . ';

/** Every token is made here, so that all have one shape and the hot loops stay fast. */
export function makeToken(
  kind: TokenKind,
  text: string,
  start: number,
  end: number,
  origin?: Origin,
): Token {
  return { kind, text, start, end, origin };
}

/** A new token with the span and origin of an old one. */
export function inPlaceOf({ start, end, origin }: Token, kind: TokenKind, text: string): Token {
  return makeToken(kind, text, start, end, origin);
}

export const isName = ({ kind }: Token): boolean => kind === 'word' || kind === 'qualified';

/** A string without an encoding prefix. */
export const isPlainString = ({ kind }: Token): boolean => kind === 'string' || kind === 'heredoc';

export const isString = (token: Token): boolean => isPlainString(token) || token.kind === 'encoded';

/** What stands between the quotes of a `string` or `encoded` token, escapes unread. */
export function unquoted({ kind, text }: Token): string {
  return text.slice(kind === 'encoded' ? text.indexOf('"') + 1 : 1, -1);
}

const LONGEST_QUOTE = 40;

/** A token as a message quotes it. */
export function shown({ text }: Token): string {
  // A name that is local to a macro was written `.$name`.
  const mark = text.indexOf('$', 1);
  const written = mark > 0 && /^[\w@]+\$\d*$/.test(text) ? `$${text.slice(0, mark)}` : text.trim();
  return `\`${written.length > LONGEST_QUOTE ? `${written.slice(0, LONGEST_QUOTE)}...` : written}\``;
}

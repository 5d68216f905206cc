import type { Fault } from './program.js';
import { CONCAT, shown, type Token } from './token.js';

/** Thrown to leave a line at its first fault. Not an `Error`, because a stack trace is slow. */
export class LineFault implements Fault {
  constructor(
    readonly at: Token,
    readonly message: string,
  ) {}
}

/** A place in one line of tokens. It never moves beyond the newline. */
export class Cursor {
  tokens: readonly Token[] = [];
  token!: Token;
  #index = 0;

  start(tokens: readonly Token[]): void {
    this.tokens = tokens;
    this.token = tokens[0] as Token;
    this.#index = 0;
  }

  get isAtEnd(): boolean {
    return this.token.kind === 'newline';
  }

  /** The token `distance` places ahead. */
  peek(distance = 1): Token {
    return this.tokens[Math.min(this.#index + distance, this.tokens.length - 1)] as Token;
  }

  take(): Token {
    const { token } = this;
    if (token.kind !== 'newline') this.token = this.tokens[++this.#index] as Token;
    return token;
  }

  is(text: string): boolean {
    return this.token.text === text;
  }

  skip(text: string): boolean {
    if (this.token.text !== text) return false;
    this.take();
    return true;
  }

  expect(text: string): void {
    if (!this.skip(text)) this.want(`\`${text}\``);
  }

  fail(message: string, at = this.token): never {
    throw new LineFault(at, message);
  }

  /** Fails because something else should stand here. */
  want(what: string): never {
    const { token } = this;
    const before = this.tokens[this.#index - 1];
    if (this.isAtEnd && before) this.fail(`Add ${what} after ${shown(before)}`, before);
    this.fail(this.#slip() ?? `Write ${what} in place of ${shown(token)}`);
  }

  expectEnd(): void {
    if (this.isAtEnd) return;
    const next = shown(this.token);
    this.fail(this.#slip() ?? `End the statement before ${next}: a line holds one operation`);
  }

  /** A name and a colon in the middle of a line, as in `ascii: "hi"` or `f(list:flat)`. */
  #strayLabel(): string {
    const next = this.peek();
    if (next.kind !== 'string')
      return `Put a space before the colon after ${shown(this.token)}, which otherwise reads as a label`;
    return next.text[0] === "'"
      ? 'Put a string that has an encoding prefix in double quotes'
      : 'Remove the space between the encoding prefix and its string';
  }

  /** Advice on a common mistake, most often a space that changes how the line is read. */
  #slip(): string | undefined {
    const { token } = this;
    const { kind, text } = token;
    const before = this.tokens[this.#index - 1];
    if (kind === 'unclosed') {
      return text.startsWith('<<') && text.length > 4 && text.at(-1) === text[2]
        ? `Close this heredoc with a line that holds only \`${text.slice(3, -1)}\`, not indented`
        : 'Close this string on the same line';
    }
    if (kind === 'dollar-name')
      return `Write a register as \`$I\`, \`$N\`, \`$S\` or \`$P\` and a number, not ${shown(token)}`;
    if (kind === 'label' && before) return this.#strayLabel();
    const followsValue =
      before && before.kind !== 'sign' && before.kind !== 'directive' && before.kind !== 'keyword';
    if (followsValue && (kind === 'integer' || kind === 'number') && /^[-+]/.test(text)) {
      return `Put a space after the \`${text[0]}\`, which otherwise reads as the sign of the number`;
    }
    if (kind === 'sign' && this.peek().text === '=' && /^[-+*/%&|~]$|\./.test(text)) {
      return `Write \`${text.trim()}=\` without a space in it`;
    }
    if (followsValue && text === '.')
      return `Put a space on each side of \`${CONCAT.trim()}\` to join strings`;
    return undefined;
  }
}

import { addTo } from '../../source/lists.js';
import type { Cursor } from './cursor.js';
import type { Program } from './program.js';
import type { Scope } from './scope.js';
import { nearest } from './spelling.js';
import { isString, shown, type Token } from './token.js';

/** More than ASCII, or an escape other than the commonest. */
const SPECIAL = /[^\0-\x7f]|\\[^nt"\\]/;

/** Reads the parts of a statement. Types are given as the letters of `OperandTypes`. */
export class Operands {
  /** Whether the line's own file is PASM, which decides how registers are written. */
  inPasm = false;
  readonly #tracksRegisters: boolean;

  constructor(
    private readonly cursor: Cursor,
    private readonly scope: Scope,
    private readonly program: Program,
  ) {
    const { form, tokens } = program.file;
    this.#tracksRegisters = form !== 'pasm' && tokens.some(({ kind }) => kind === 'pasm-register');
  }

  /** A word that can name a variable, label or opcode. */
  isWord({ kind }: Token): boolean {
    return kind === 'word' || (kind === 'keyword' && this.inPasm);
  }

  /** A register, a variable or a constant. */
  value(): string {
    const { cursor } = this;
    switch (cursor.token.kind) {
      case 'integer':
        cursor.take();
        return 'i';
      case 'number':
        cursor.take();
        return 'n';
      case 'string':
      case 'encoded':
      case 'heredoc':
        this.string();
        return 's';
      default:
        return this.target(false, 'a register, variable or constant');
    }
  }

  /** A register or a variable. */
  target(isAssigned: boolean, what = 'a register or variable'): string {
    const { cursor, scope } = this;
    const { token } = cursor;
    if (token.kind === 'register') {
      if (this.inPasm)
        cursor.fail(`Write \`${token.text.slice(1)}\`: PASM registers have no \`$\``);
      if (this.#tracksRegisters) scope.sub.registers.add(token.text);
      return cursor.take().text[1] as string;
    }
    if (token.kind === 'pasm-register') return this.#pasmRegister();
    if (token.kind !== 'unknown' && !this.isWord(token) && !scope.find(token.text))
      cursor.want(what);
    cursor.take();
    if (token.kind === 'unknown') return '?';
    const variable = scope.use(token);
    if (!variable) scope.undeclared(token, isAssigned);
    return variable?.type ?? '?';
  }

  #pasmRegister(): string {
    const token = this.cursor.take();
    const misnamed = this.scope.use(token);
    if (!this.inPasm && !misnamed) {
      addTo(this.scope.sub.pasmRegisters, token.text, token);
    }
    return misnamed?.type ?? (token.text[0] as string);
  }

  string(takesPrefix = true): Token {
    const { cursor } = this;
    const { token } = cursor;
    if (token.kind === 'encoded' && !takesPrefix)
      cursor.fail('Remove the encoding prefix, which is not allowed here');
    if (!isString(token) && token.kind !== 'unknown') cursor.want('a string in quotes');
    if (token.kind === 'heredoc') this.#heredoc(token);
    if (token.kind !== 'string' || SPECIAL.test(token.text))
      this.program.specialStrings.push({ token, takesPrefix });
    return cursor.take();
  }

  #heredoc(token: Token): void {
    const { cursor } = this;
    if (token.text.length === 4) cursor.fail('Give the heredoc a word to end at');
    if (cursor.tokens.find(({ kind }) => kind === 'heredoc') !== token) {
      cursor.fail('Move this heredoc to a statement of its own: a line can open only one');
    }
  }

  /** The name in a declaration. A reserved name is reported, but still declared. */
  name(): Token {
    const { cursor } = this;
    const { token } = cursor;
    if (token.kind === 'keyword' || token.kind === 'pasm-register') {
      const what = token.kind === 'keyword' ? 'a keyword' : 'the name of a PASM register';
      this.program.faults.push({ at: token, message: `Rename ${shown(token)}, which is ${what}` });
    } else if (token.kind === 'unknown') this.scope.sub.isOpaque = true;
    else if (token.kind !== 'word') cursor.want('a name');
    return cursor.take();
  }

  jump(): void {
    const { cursor, scope } = this;
    const { token } = cursor;
    if (token.kind === 'keyword' || token.kind === 'pasm-register') {
      cursor.fail(
        `Rename the label ${shown(token)}, which reads as a ${token.kind === 'keyword' ? 'keyword' : 'register'}`,
      );
    }
    if (token.kind === 'word') {
      if (scope.find(token.text) && !scope.sub.labels.has(token.text)) {
        cursor.fail(`Jump to a label with a name of its own: ${shown(token)} is a variable`);
      }
      scope.jump(token);
    } else if (token.kind !== 'unknown') cursor.want('a label');
    cursor.take();
  }

  /** `[a; b]` */
  key(): void {
    const { cursor } = this;
    cursor.expect('[');
    do {
      const part = cursor.token;
      if (this.value().toUpperCase() === 'N')
        cursor.fail('Use an integer, string or PMC as a key, not a number', part);
    } while (cursor.skip(';'));
    if (!cursor.skip(']')) cursor.want('`;` or `]`');
  }

  flag(allowed: readonly string[]): Token {
    const { cursor } = this;
    const { token } = cursor;
    if (!allowed.includes(token.text)) {
      const meant = nearest(token.text, allowed);
      const choices = (meant ? [meant] : allowed).map((flag) => `\`${flag}\``).join(', ');
      cursor.want(meant ? choices : `one of ${choices}`);
    }
    return cursor.take();
  }
}

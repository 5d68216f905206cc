import type { Calls } from './calls.js';
import type { Cursor } from './cursor.js';
import type { Operands } from './operands.js';
import { BINARY, COMPARING, UNARY, UPDATING } from './operators.js';
import { type Opcode, opcodesNamed } from './ops/opcode.js';
import { successorOf } from './ops/removed.js';
import type { Program } from './program.js';
import type { Scope } from './scope.js';
import { isString, shown, type Token } from './token.js';

/** Reads the statements that are not directives, and finds the opcode that each stands for. */
export class Instructions {
  constructor(
    private readonly cursor: Cursor,
    private readonly operands: Operands,
    private readonly calls: Calls,
    private readonly scope: Scope,
    private readonly program: Program,
  ) {}

  pasm(): void {
    if (!this.operands.isWord(this.cursor.token)) this.cursor.want('an opcode');
    this.#opcode('');
  }

  pir(): void {
    const { cursor, operands } = this;
    const { token } = cursor;
    const next = cursor.peek();
    if (next.text === '=') this.#assignment();
    else if (token.kind === 'keyword' && !this.scope.find(token.text)) this.#keyword();
    else if (token.text === '(') {
      this.calls.results();
      cursor.expect('=');
      this.calls.call();
    } else if (next.text === '(' || next.text === '.') this.calls.call();
    else if (next.kind === 'sign' && UPDATING.has(next.text)) this.#update();
    else if (next.text === '[' && (token.kind !== 'word' || this.#assignsToKey()))
      this.#keyedAssignment();
    else if (token.kind === 'word') this.#opcode('');
    else if (token.kind === 'register' || token.kind === 'pasm-register') {
      operands.target(true);
      cursor.want('`=`');
    } else cursor.want('a statement');
  }

  #assignsToKey(): boolean {
    const { cursor } = this;
    return (
      this.scope.find(cursor.token.text) !== undefined ||
      cursor.tokens.some(({ text }) => text === '=')
    );
  }

  #keyword(): void {
    const { cursor, operands } = this;
    if (cursor.skip('goto')) operands.jump();
    else if (cursor.is('null'))
      this.scope.instruction(cursor.take(), 'null', operands.target(true));
    else if (cursor.is('if') || cursor.is('unless')) this.#condition();
    else
      cursor.fail(
        `Begin a declaration with \`.local\`, or a statement with something other than ${shown(cursor.token)}`,
      );
  }

  #condition(): void {
    const { cursor, operands } = this;
    const keyword = cursor.take();
    let name = cursor.skip('null') ? `${keyword.text}_null` : keyword.text;
    let types = operands.value();
    const comparison = name === keyword.text ? COMPARING.get(cursor.token.text) : undefined;
    const at = comparison ? cursor.take() : keyword;
    if (comparison) {
      name = comparison;
      types += operands.value();
    }
    if (name !== keyword.text || !cursor.skip(',')) cursor.expect('goto');
    operands.jump();
    this.scope.instruction(at, name, `${types}l`);
  }

  #update(): void {
    const target = this.operands.target(true);
    const operator = this.cursor.take();
    const name = UPDATING.get(operator.text) as string;
    const joinsStrings = name === 'concat' && target !== 'P';
    const value = this.operands.value();
    if (target !== '?')
      this.scope.instruction(operator, name, (joinsStrings ? target : '') + target + value);
  }

  #keyedAssignment(): void {
    const { cursor, operands } = this;
    const target = operands.target(true);
    operands.key();
    const at = cursor.token;
    cursor.expect('=');
    this.scope.instruction(at, 'set', `${target}k${operands.value()}`);
  }

  #assignment(): void {
    const { cursor, operands, scope } = this;
    const receiver = cursor.token;
    const target = operands.target(true);
    const equals = cursor.take();
    const { token } = cursor;
    const next = cursor.peek();
    const unary = token.kind === 'sign' ? UNARY.get(token.text) : undefined;
    if (unary) scope.instruction(cursor.take(), unary, target + operands.value());
    else if (next.text === '(' || (next.text === '.' && this.#isMethodCall())) {
      this.calls.call();
      this.calls.expectVariable(receiver, target);
    } else if (token.text === 'null' && !scope.find('null'))
      scope.instruction(cursor.take(), 'null', target);
    else if (token.kind === 'word' && this.#namesOpcode(token, next)) this.#opcode(target);
    else {
      const isUnknownWord = token.kind === 'word' && !scope.use(token);
      if (isUnknownWord)
        scope.undeclared(cursor.take(), false, next.kind === 'newline' || next.text === '[');
      const left = isUnknownWord ? '?' : operands.value();
      const binary = next.kind === 'sign' ? BINARY.get(next.text) : undefined;
      if (binary) scope.instruction(cursor.take(), binary, target + left + operands.value());
      else if (cursor.is('[')) {
        operands.key();
        scope.instruction(next, 'set', `${target}${left}k`);
      } else if (cursor.isAtEnd) scope.instruction(equals, 'set', target + left);
    }
  }

  /** `a.b` without parentheses is more likely meant to join strings. */
  #isMethodCall(): boolean {
    return !isString(this.cursor.token) && this.cursor.peek(3).kind !== 'newline';
  }

  /** Whether the word after `=` is meant as an opcode. */
  #namesOpcode(word: Token, next: Token): boolean {
    if (next.kind === 'sign' && next.text !== '[') return false;
    const mayBeValue =
      next.kind === 'newline' ||
      next.kind === 'sign' ||
      next.text[0] === '-' ||
      next.text[0] === '+';
    if (this.scope.use(word)) return !mayBeValue && opcodesNamed(word.text) !== undefined;
    if (!mayBeValue) return true;
    if ((opcodesNamed(word.text) ?? successorOf(word.text)) === undefined) return false;
    // A missing include may declare `abs` as a variable, but not for `a = abs -1` or `abs [k], b`.
    const isSigned = next.kind !== 'newline' && next.kind !== 'sign';
    return (
      !this.scope.sub.isOpaque || isSigned || this.cursor.tokens.some(({ text }) => text === ',')
    );
  }

  /** `name a, b`, where `target` is the type of what stood before an `=`. */
  #opcode(target: string): void {
    const { cursor, scope } = this;
    const name = cursor.take();
    const opcodes = opcodesNamed(name.text);
    if (scope.find(name.text)) {
      if (opcodes)
        cursor.fail(
          `Rename the variable ${shown(name)}, which hides the opcode of that name`,
          name,
        );
      cursor.want('`=`');
    }
    if (!opcodes && successorOf(name.text)) {
      // Some had a syntax of their own, as in `global "name" = value`.
      while (!cursor.isAtEnd) scope.mention(cursor.take());
    }
    let types = target;
    /** The words that name no variable, by their place among the operands. */
    let bare: [number, Token][] | undefined;
    while (!cursor.isAtEnd) {
      if (types !== target && !cursor.skip(',')) cursor.want('`,`');
      const { token } = cursor;
      if (this.#isBare(token)) {
        bare ??= [];
        bare.push([types.length, cursor.take()]);
        types += '?';
      } else types += this.#operand();
      if (name.text === 'dlfunc' && types.length === 4 && isString(token))
        this.program.nciSignatures.push(token);
    }
    scope.instruction(
      name,
      name.text,
      bare ? this.#withLabels(types, bare, opcodes) : types,
      opcodes,
    );
  }

  /** Reads each undeclared word as a label if the opcode takes one there, or else as a variable. */
  #withLabels(
    known: string,
    bare: readonly [number, Token][],
    opcodes: readonly Opcode[] | undefined,
  ): string {
    const { scope } = this;
    const { length } = known;
    let types = known;
    for (const [index, word] of bare) {
      if (opcodes?.some((opcode) => opcode.takesLabelAt(index, length)) && !scope.hasUnseenCode) {
        scope.jump(word);
        types = `${types.slice(0, index)}l${types.slice(index + 1)}`;
      } else if (
        opcodes?.some(
          (opcode) => opcode.takesCount(length) && !opcode.takesLabelAt(index, length),
        ) &&
        !scope.find(word.text)
      ) {
        scope.undeclared(word, false);
      } else scope.mention(word);
    }
    return types;
  }

  #isBare(token: Token): boolean {
    if (!this.operands.isWord(token) || this.cursor.peek().text === '[') return false;
    // A label hides a variable of its name from there on.
    return !this.scope.use(token) || this.scope.sub.labels.has(token.text);
  }

  #operand(): string {
    const { cursor, operands } = this;
    const type = cursor.is('[') ? '' : operands.value();
    if (!cursor.is('[')) return type;
    operands.key();
    return type === '' ? 'p' : `${type}k`;
  }
}

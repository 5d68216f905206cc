import { replace } from '../../source/span.js';
import type { Cursor } from './cursor.js';
import type { Operands } from './operands.js';
import type { Program } from './program.js';
import type { Scope } from './scope.js';
import { isPlainString, isString, shown, type Token } from './token.js';
import { ValueList } from './value-list.js';

const ARGUMENT_FLAGS = [':flat', ':named', ':call_sig'];
const PARAMETER_FLAGS = [':slurpy', ':optional', ':opt_flag', ':named', ':call_sig'];
const NO_FLAGS: readonly Token[] = [];

/** Reads calls, and the lists of values that are passed, returned and received. */
export class Calls {
  constructor(
    private readonly cursor: Cursor,
    private readonly operands: Operands,
    private readonly scope: Scope,
    private readonly program: Program,
  ) {}

  parameterFlags(type: string): readonly Token[] {
    return this.#flags(PARAMETER_FLAGS, type);
  }

  /** A value with its flags, as it is passed or returned. */
  argument(list: ValueList): void {
    const { token } = this.cursor;
    list.add(token, this.#flags(ARGUMENT_FLAGS, this.operands.value()));
  }

  /** A variable with its flags, which takes a result. */
  result(list: ValueList): void {
    const { token } = this.cursor;
    list.add(token, this.parameterFlags(this.#receiver()));
  }

  #receiver(): string {
    const { token } = this.cursor;
    const type = this.operands.target(true);
    this.expectVariable(token, type);
    return type;
  }

  expectVariable(receiver: Token, type: string): void {
    if (type === 'i' || type === 'n' || type === 's')
      this.cursor.fail(`Take the result in a variable: ${shown(receiver)} is a constant`, receiver);
  }

  #flags(allowed: readonly string[], type: string): readonly Token[] {
    const { cursor, operands } = this;
    if (cursor.token.kind !== 'flag') return NO_FLAGS;
    const flags: Token[] = [];
    let hasName = false;
    while (cursor.token.kind === 'flag') {
      const flag = operands.flag(allowed);
      flags.push(flag);
      if (flag.text === ':named' && cursor.skip('(')) {
        if (hasName) cursor.fail('Remove this `:named`: a value can have only one name', flag);
        hasName = true;
        operands.string();
        cursor.expect(')');
      }
    }
    const callSig = flags.find(({ text }) => text === ':call_sig');
    const other = callSig && flags.find(({ text }) => text !== callSig.text);
    if (other) cursor.fail(`Remove ${shown(other)}: \`:call_sig\` takes no other flag`, other);
    if (callSig && type !== 'P' && type !== '?') cursor.fail('Put `:call_sig` on a `pmc`', callSig);
    return flags;
  }

  /** `(a, b :flat, 'name' => c)` after `.return` or `.yield`. */
  returned(): void {
    this.#arguments(new ValueList(this.program), undefined);
  }

  /** A name before `=>` must be a plain string, except in `first`, a call's first argument. */
  #arguments(list: ValueList, first: Token | undefined): void {
    const { cursor, operands } = this;
    for (let goesOn = this.#openList(); goesOn; goesOn = this.#continueList()) {
      const { token } = cursor;
      if (cursor.peek().text !== '=>') {
        this.argument(list);
        continue;
      }
      if (isPlainString(token)) operands.string(false);
      else if (token === first || token.kind === 'unknown') operands.value();
      else
        cursor.fail(
          "Write the name before `=>` as a plain string: only a call's first argument can have another",
        );
      cursor.take();
      list.add(token);
      operands.value();
    }
  }

  /** `(a, b :slurpy, 'name' => c)` */
  results(): void {
    const { cursor } = this;
    const list = new ValueList(this.program);
    for (let goesOn = this.#openList(); goesOn; goesOn = this.#continueList()) {
      if (cursor.peek().text !== '=>') {
        this.result(list);
        continue;
      }
      list.add(this.operands.string(false));
      cursor.take();
      this.#receiver();
      if (cursor.token.kind === 'flag')
        cursor.fail(
          `Write the name with \`:named(...)\` in place of \`=>\`, which allows no ${shown(cursor.token)}`,
        );
    }
  }

  /** This and `#continueList` return whether an item follows. */
  #openList(): boolean {
    this.cursor.expect('(');
    if (this.cursor.skip(')')) return false;
    // The grammar lets a list begin with a comma.
    this.cursor.skip(',');
    return true;
  }

  #continueList(): boolean {
    if (this.cursor.skip(',')) return true;
    return this.cursor.skip(')') ? false : this.cursor.want('`,` or `)`');
  }

  /** `name(...)`, `'name'(...)`, `$P0(...)` or `object.'name'(...)`. */
  call(): void {
    const { cursor, scope } = this;
    const { token } = cursor;
    const isMethod = cursor.peek().text === '.';
    const list = new ValueList(this.program);
    if (isMethod) list.add(token);
    if (isString(token)) this.operands.string();
    else if (token.kind === 'word' && !isMethod && !scope.use(token)) {
      if (scope.isOpcode(token.text) && !scope.sub.isOpaque) {
        cursor.fail(
          `Drop the parentheses of the opcode ${shown(token)}, or quote the name to call a sub`,
        );
      }
      cursor.take();
    } else {
      const type = this.operands.target(false, 'a sub to call');
      if (type.toUpperCase() !== 'P' && type !== '?') {
        const what = isMethod ? 'Call a method on' : 'Call';
        cursor.fail(`${what} a PMC, which ${shown(token)} is not`, token);
      }
      if (cursor.skip('.')) this.#method();
    }
    this.#arguments(list, cursor.peek());
  }

  #method(): void {
    const { cursor, scope, program } = this;
    const { token } = cursor;
    if (isString(token)) this.operands.string();
    else if (token.kind === 'word' && !scope.use(token)) {
      cursor.take();
      if (scope.sub.isOpaque || !cursor.is('(')) return;
      const edits = program.isWritten(token) ? [replace(token, `'${token.text}'`)] : undefined;
      program.oldForms.push({
        at: token,
        message: `Put the method name ${shown(token)} in quotes`,
        edits,
      });
    } else {
      const type = this.operands.target(false, 'the name of a method');
      if (type === 'I' || type === 'N')
        cursor.fail(
          `Put the method name in quotes, or use a \`string\` or \`pmc\`: ${shown(token)} is a number`,
          token,
        );
    }
  }
}

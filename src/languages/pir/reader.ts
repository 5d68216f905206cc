import { CallBlock } from './call-block.js';
import { Calls } from './calls.js';
import { Cursor, LineFault } from './cursor.js';
import { Declarations } from './declarations.js';
import { PASM_DIRECTIVES, PIR_DIRECTIVES } from './directives.js';
import { checkDormantMacros } from './dormant-macros.js';
import { Instructions } from './instructions.js';
import { isPlainlyCurrent } from './is-current.js';
import { type LineContext, OldLine } from './old-forms.js';
import { Operands } from './operands.js';
import type { PirFile } from './pir-file.js';
import { type LineSink, Preprocessor } from './preprocessor.js';
import { Program } from './program.js';
import type { StandardInclude } from './runtime.js';
import { Scope } from './scope.js';
import { type Setting, tokensOf } from './setting.js';
import { Sub } from './sub.js';
import { SubBounds } from './sub-bounds.js';
import { inPlaceOf, isName, isPlainString, shown, type Token, unquoted } from './token.js';

/** Reads a file as the compiler would, but goes on with the next line after a fault. */
export function readProgram(file: PirFile, setting: Setting): Program {
  return new Reader(new Program(file, setting.surroundings), setting).run();
}

const NO_TOKENS: readonly Token[] = [];

class Reader implements LineSink, LineContext {
  readonly isPasm: boolean;
  readonly #cursor = new Cursor();
  readonly #scope: Scope;
  readonly #operands: Operands;
  readonly #calls: Calls;
  readonly #instructions: Instructions;
  readonly #declarations: Declarations;
  readonly #block: CallBlock;
  readonly #subs: SubBounds;
  readonly #preprocessor: Preprocessor;
  #oldFlags = NO_TOKENS;

  constructor(
    private readonly program: Program,
    private readonly setting: Setting,
  ) {
    this.isPasm = program.isPasm;
    this.#scope = new Scope(program, new Sub(undefined));
    this.#operands = new Operands(this.#cursor, this.#scope, program);
    this.#calls = new Calls(this.#cursor, this.#operands, this.#scope, program);
    this.#instructions = new Instructions(
      this.#cursor,
      this.#operands,
      this.#calls,
      this.#scope,
      program,
    );
    this.#declarations = new Declarations(
      this.#cursor,
      this.#operands,
      this.#calls,
      this.#scope,
      program,
    );
    this.#block = new CallBlock(this.#cursor, this.#operands, this.#calls, program);
    this.#subs = new SubBounds(program, this.#scope, this.#block, {
      ...setting,
      isPasm: this.isPasm,
    });
    this.#preprocessor = new Preprocessor(program, this, setting.findInclude);
  }

  run(): Program {
    const { program, setting } = this;
    this.#subs.start();
    this.#preprocessor.run(tokensOf(program.file, setting), setting.path);
    this.#subs.finish();
    checkDormantMacros(program);
    return program;
  }

  get block(): string | undefined {
    return this.#block.opener?.text;
  }

  mayBeDeclared(token: Token): boolean {
    if (token.kind === 'directive') return this.#preprocessor.mayBeDefined(token);
    const scope = this.#scope;
    return scope.find(token.text) !== undefined || scope.sub.isOpaque || scope.hasUnseenCode;
  }

  missingInclude(at: Token, facts: StandardInclude | undefined): void {
    const scope = this.#scope;
    if (!facts) {
      this.program.definitions.hasUnseenCode = true;
      this.setting.log?.miss(this.#subs.current);
      this.#subs.unseen();
    }
    for (const name of facts?.locals ?? [])
      scope.declare(inPlaceOf(at, 'word', name), 'P', 'local');
  }

  include(path: string, includers: readonly string[], read: () => void): void {
    const { log } = this.setting;
    const { definitions } = this.program;
    log?.enter(path, this.#subs.current, { definitions, includers, isPasm: this.isPasm });
    read();
    log?.leave(this.#subs.current);
  }

  skipped(tokens: readonly Token[]): void {
    for (const token of tokens) if (isName(token)) this.#scope.mention(token);
  }

  line(written: Token[], inPasm: boolean): void {
    if (written.length === 1 && !this.#block.opener) return;
    if (this.#subs.isInSub) this.setting.log?.line(this.#scope.sub, written);
    this.#oldFlags = NO_TOKENS;
    const tokens = isPlainlyCurrent(written) ? written : this.#updated(written);
    // Nothing is left of a line whose directive is gone.
    if (tokens.length === 1 && written.length !== 1) return;
    const cursor = this.#cursor;
    cursor.start(tokens);
    this.#operands.inPasm = inPasm;
    if (this.#block.opener) this.#block.check(cursor.token);
    try {
      while (!cursor.isAtEnd) this.#statement();
    } catch (fault) {
      if (!(fault instanceof LineFault)) throw fault;
      this.#recover(fault, tokens);
    }
  }

  /** The line in today's syntax, with an `unknown` for each macro that is not defined. */
  #updated(written: readonly Token[]): Token[] {
    let tokens = written.slice();
    new OldLine(tokens, this.program, this).update();
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token;
      if (token.kind === 'deleted') this.#oldFlags = [token];
      if (token.kind !== 'directive' || PIR_DIRECTIVES.has(token.text)) continue;
      if (token.text === '.endm' || token.text === '.label') {
        this.#fault(token, `Open a macro with \`.macro\` before ${shown(token)}`);
      } else this.#preprocessor.reportUndefined(token);
      tokens[index] = inPlaceOf(token, 'unknown', token.text);
    }
    if (this.#oldFlags !== NO_TOKENS) tokens = tokens.filter(({ kind }) => kind !== 'deleted');
    return tokens;
  }

  #recover(fault: LineFault, tokens: readonly Token[]): void {
    const scope = this.#scope;
    // An unknown macro might expand to text that makes the line valid.
    if (!tokens.some(({ kind }) => kind === 'unknown')) this.program.faults.push(fault);
    const declares = tokens.some(
      ({ text }) => text === '.local' || text === '.param' || text === '.const',
    );
    for (const token of tokens) {
      if (token.kind === 'label' || isName(token)) scope.mention(token);
      if (declares && (token.kind === 'label' || isName(token)) && !scope.find(token.text)) {
        scope.sub.variables.set(token.text, {
          name: token,
          type: '?',
          role: 'local',
          isUsed: true,
        });
      }
    }
  }

  #fault(at: Token, message: string): void {
    this.program.faults.push({ at, message });
  }

  #statement(): void {
    const cursor = this.#cursor;
    const first = cursor.token;
    this.#subs.beforeStatement(first);
    while (cursor.token.kind === 'label') {
      if (this.#block.opener) this.#scope.mention(cursor.token);
      this.#scope.label(cursor.take());
    }
    const { token } = cursor;
    if (token.kind === 'unknown') {
      this.#subs.unseen();
      while (!cursor.isAtEnd) cursor.take();
    } else if (token.kind === 'directive') {
      if (this.isPasm && !PASM_DIRECTIVES.has(token.text))
        cursor.fail(`Move this code to a PIR file: PASM has no ${shown(token)}`);
      if (token !== first && /^\.(?:end|param|annotate)$/.test(token.text))
        this.#fault(token, `Put ${shown(token)} on a line of its own, after the label`);
      if (!this.#directive()) return;
    } else if (this.isPasm && !cursor.isAtEnd) this.#instructions.pasm();
    else if (!cursor.isAtEnd) this.#instructions.pir();
    cursor.expectEnd();
  }

  /** Reads a directive, and returns whether the line must end after it. */
  #directive(): boolean {
    const cursor = this.#cursor;
    const operands = this.#operands;
    const declarations = this.#declarations;
    if (this.#block.read()) return true;
    const directive = cursor.take();
    this.#subs.beforeDirective(directive);
    switch (directive.text) {
      case '.sub':
        this.#subs.open(directive);
        declarations.subHeader();
        break;
      case '.pcc_sub':
        this.#subs.close(directive.start);
        this.#subs.open(directive);
        declarations.pasmSubHeader();
        break;
      case '.end':
        this.#subs.close(directive.end);
        return false;
      case '.local':
        declarations.local();
        break;
      case '.param':
        declarations.parameter(this.#oldFlags);
        break;
      case '.const':
        return this.#constant();
      case '.globalconst':
        declarations.constant(true);
        break;
      case '.lex':
        declarations.lexical();
        break;
      case '.annotate':
        if (this.isPasm)
          cursor.fail('Move this code to a PIR file: PASM has no `.annotate`', directive);
        declarations.annotation();
        return false;
      case '.return':
      case '.yield':
        this.#calls.returned();
        break;
      case '.tailcall':
        this.#calls.call();
        break;
      case '.get_results':
        this.#calls.results();
        break;
      case '.namespace':
        declarations.namespace();
        break;
      case '.HLL':
        operands.string(false);
        break;
      case '.loadlib':
        this.#scope.load(unquoted(operands.string(false)));
    }
    return true;
  }

  #constant(): boolean {
    const cursor = this.#cursor;
    if (isPlainString(cursor.token)) {
      if (!this.#subs.isInSub)
        cursor.fail('Move this constant into a sub: a PMC constant cannot be global');
      this.#declarations.pmcConstant();
      return true;
    }
    if (this.isPasm)
      cursor.fail('Use `.macro_const`: in PASM, `.const` only takes a class in quotes');
    this.#declarations.constant(!this.#subs.isInSub);
    return this.#subs.isInSub;
  }
}

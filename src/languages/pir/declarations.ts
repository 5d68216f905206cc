import type { Calls } from './calls.js';
import type { Cursor } from './cursor.js';
import { TYPES } from './directives.js';
import type { Operands } from './operands.js';
import type { Program } from './program.js';
import { VTABLE_FUNCTIONS } from './runtime.js';
import type { Scope } from './scope.js';
import { nearest } from './spelling.js';
import { isString, shown, type Token, unquoted } from './token.js';
import { ValueList } from './value-list.js';

const SUB_FLAGS =
  ':main :load :init :immediate :postcomp :anon :lex :method :vtable :nsentry :subid :multi :outer :tag :instanceof'.split(
    ' ',
  );

/** The classes that a PMC constant can have. */
const SUB_CLASSES = ['Sub', 'Coroutine', 'LexInfo'];
const VALUE_CLASSES = ['Integer', 'Float', 'String', 'FixedIntegerArray'];

/** Reads what follows the directives that declare something. */
export class Declarations {
  /** In a namespace of one part, the compiler puts that part in front of a PASM sub's name. */
  #prefixesLabels = false;
  #parameters: ValueList | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly operands: Operands,
    private readonly calls: Calls,
    private readonly scope: Scope,
    private readonly program: Program,
  ) {}

  #fault(at: Token, message: string): void {
    this.program.faults.push({ at, message });
  }

  #type(): string {
    const { cursor } = this;
    const { token } = cursor;
    const type = TYPES.get(token.text);
    if (!type && token.kind !== 'unknown') {
      const what = '`int`, `num`, `string` or `pmc`';
      if (token.kind !== 'word') cursor.want(what);
      if (cursor.peek().kind !== 'word') {
        this.#fault(token, `Put ${what} before ${shown(token)}`);
        return '?';
      }
      this.#fault(token, `Write ${what} in place of ${shown(token)}`);
    }
    cursor.take();
    return type ?? '?';
  }

  local(): void {
    const type = this.#type();
    do this.scope.declare(this.operands.name(), type, 'local');
    while (this.cursor.skip(','));
    if (this.cursor.is('='))
      this.cursor.fail('Assign the value in a statement of its own: `.local` only declares');
  }

  /** `oldFlags`, such as `:invocant`, have already been taken out of the line. */
  parameter(oldFlags: readonly Token[]): void {
    const type = this.#type();
    const name = this.operands.name();
    this.scope.declare(name, type, 'parameter');
    const own = this.calls.parameterFlags(type);
    const flags = oldFlags.length > 0 ? [...own, ...oldFlags] : own;
    const { parameters } = this.scope.sub;
    if (parameters.length === 0) this.#parameters = new ValueList(this.program);
    this.#parameters?.add(name, flags);
    parameters.push({ name, type, flags });
  }

  constant(isGlobal: boolean): void {
    const { cursor, operands, scope } = this;
    const typeToken = cursor.token;
    const type = this.#type();
    const name = operands.name();
    if (isGlobal) scope.declareGlobal(name, type.toLowerCase());
    else scope.declare(name, type === 'P' ? '?' : type.toLowerCase(), 'constant');
    if (type === 'P')
      cursor.fail(
        "Name the class of the constant in quotes, as in `.const 'Sub'`, inside a sub",
        typeToken,
      );
    cursor.expect('=');
    const { token } = cursor;
    if (this.#literal() === 's' && (type === 'I' || type === 'N')) {
      cursor.fail(`Give ${shown(name)} a number, or declare it as a \`string\``, token);
    }
  }

  /** `.const 'Sub' name = 'id'` */
  pmcConstant(): void {
    const { cursor, operands, scope } = this;
    this.#constantClass(operands.string(false));
    if (cursor.token.kind === 'word' && !scope.use(cursor.token))
      scope.declare(cursor.take(), 'P', 'constant');
    else operands.target(true);
    cursor.expect('=');
    operands.string();
  }

  #constantClass(token: Token): void {
    const name = plainName(token);
    if (name === undefined || VALUE_CLASSES.includes(name)) return;
    // The compiler accepts any prefix of these names, such as `'Su'` or `''`.
    if (SUB_CLASSES.some((one) => one.startsWith(name))) return;
    const all = [...SUB_CLASSES, ...VALUE_CLASSES];
    const meant = nearest(name, all);
    const choices = (meant ? [meant] : all).map((one) => `\`'${one}'\``).join(', ');
    this.#fault(
      token,
      `Write ${meant ? choices : `one of ${choices}`}: a constant cannot be a ${shown(token)}`,
    );
  }

  #literal(): string {
    const { kind } = this.cursor.token;
    const isLiteral =
      kind === 'integer' || kind === 'number' || kind === 'unknown' || isString(this.cursor.token);
    return isLiteral ? this.operands.value() : this.cursor.want('a number or string');
  }

  annotation(): void {
    const { cursor } = this;
    this.operands.string(false);
    cursor.expect(',');
    const { token } = cursor;
    if (this.#literal() === 'n') cursor.fail('Annotate with an integer or a string', token);
  }

  lexical(): void {
    const name = this.operands.string();
    this.cursor.expect(',');
    this.operands.target(true);
    if (name.kind !== 'string') return;
    const { lexicals } = this.scope.sub;
    // `'\n'` and `"\n"` are different names.
    const key = name.text.includes('\\') ? name.text : unquoted(name);
    if (lexicals.has(key))
      this.#fault(name, `Declare the lexical ${shown(name)} only once in a sub`);
    lexicals.add(key);
  }

  namespace(): void {
    const { cursor } = this;
    cursor.expect('[');
    this.#prefixesLabels = cursor.token.text.length > 2 && cursor.peek().text === ']';
    if (cursor.skip(']')) return;
    do this.operands.string();
    while (cursor.skip(';'));
    if (!cursor.skip(']')) cursor.want('`;` or `]`');
  }

  /** The name and flags after `.sub`. */
  subHeader(): void {
    const { cursor, operands } = this;
    const name = cursor.token;
    if (name.kind === 'keyword' || name.kind === 'pasm-register') {
      this.#fault(cursor.take(), `Put the name ${shown(name)} in quotes, as it is a reserved word`);
    } else if (name.kind === 'word') cursor.take();
    else if (isString(name) || name.kind === 'unknown') operands.string();
    else cursor.want('the name of the sub');
    try {
      this.#subFlags(name);
    } finally {
      this.#remember(name);
    }
  }

  /** In PASM the name comes last, as a label. */
  pasmSubHeader(): void {
    const { cursor } = this;
    const name = cursor.tokens.findLast(({ kind }) => kind === 'label') ?? cursor.token;
    this.#subFlags(name);
    if (cursor.token.kind !== 'label') cursor.want('the name of the sub and a colon');
    this.#remember(cursor.take());
  }

  #subFlags(name: Token): void {
    const { cursor, operands, scope } = this;
    // Set first, so that a fault among the flags does not leave `self` undeclared.
    scope.sub.hasSelf = cursor.tokens.some(({ text }) => text === ':method' || text === ':vtable');
    while (!cursor.isAtEnd && cursor.token.kind !== 'label') {
      const flag = operands.flag(SUB_FLAGS);
      switch (flag.text) {
        case ':immediate':
          // It runs during the compilation, where it can load opcodes and define subs.
          this.program.definitions.hasUnseenCode = true;
          break;
        case ':method':
        case ':nsentry':
          if (cursor.is('(')) this.#inParentheses(() => operands.string());
          break;
        case ':subid':
          if (cursor.is('(')) this.#remember(this.#inParentheses(() => operands.string()));
          break;
        case ':vtable':
          if (cursor.is('(')) this.#vtable(this.#inParentheses(() => operands.string(false)));
          else if (name.kind === 'label' && this.#prefixesLabels) {
            this.#fault(
              flag,
              `Write \`:vtable('${name.text}')\`: in a namespace, PASM needs the name`,
            );
          } else this.#vtable(name);
          break;
        case ':instanceof':
          this.#inParentheses(() => operands.string(false));
          break;
        case ':outer':
          this.#outer(this.#inParentheses(() => this.#subOrClassName()));
          break;
        case ':tag':
          this.#inParentheses(() => {
            do operands.string(false);
            while (cursor.skip(','));
          });
          break;
        case ':multi':
          this.#inParentheses(() => this.#multiTypes());
      }
    }
  }

  #inParentheses<T>(read: () => T): T {
    this.cursor.expect('(');
    const result = read();
    this.cursor.expect(')');
    return result;
  }

  #subOrClassName(): Token {
    const { cursor } = this;
    const { token } = cursor;
    if (token.kind !== 'word') return this.operands.string(false);
    if (this.scope.isOpcode(token.text))
      cursor.fail(`Put ${shown(token)} in quotes, as it is also an opcode`);
    return cursor.take();
  }

  #multiTypes(): void {
    const { cursor } = this;
    if (cursor.is(')')) return;
    cursor.skip(',');
    do {
      if (cursor.is('[')) this.operands.key();
      else if (TYPES.has(cursor.token.text)) cursor.take();
      else this.#subOrClassName();
    } while (cursor.skip(','));
  }

  #remember(name: Token): void {
    const plain = plainName(name);
    const { definitions } = this.program;
    if (plain === undefined) definitions.hasObscureName = true;
    else definitions.subNames.add(plain);
  }

  #outer(name: Token): void {
    const plain = plainName(name);
    const { subNames, hasObscureName, hasUnseenCode } = this.program.definitions;
    if (plain === undefined || subNames.has(plain) || hasObscureName || hasUnseenCode) return;
    this.#fault(name, `Define the outer sub ${shown(name)} before this one`);
  }

  #vtable(name: Token): void {
    const plain = plainName(name);
    if (plain === undefined || VTABLE_FUNCTIONS.has(plain)) return;
    const meant = nearest(plain, VTABLE_FUNCTIONS);
    this.#fault(
      name,
      `Name a vtable function${meant ? ` such as \`${meant}\`` : ''}: ${shown(name)} is not one`,
    );
  }
}

function plainName(token: Token): string | undefined {
  if (token.kind === 'unknown' || token.kind === 'heredoc' || token.text.includes('\\'))
    return undefined;
  return isString(token) ? unquoted(token) : token.text;
}

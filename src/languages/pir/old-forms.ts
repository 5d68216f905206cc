import { between, type Edit, insert, remove, replace, through } from '../../source/span.js';
import { DROPPED_DIRECTIVES, RENAMED_DIRECTIVES } from './directives.js';
import type { Program } from './program.js';
import { CORE_PMCS } from './runtime.js';
import { inPlaceOf, isName, isString, shown, type Token, unquoted } from './token.js';

/** What must be known of its surroundings to read a line. */
export interface LineContext {
  readonly isPasm: boolean;
  /** The `.begin_*` directive of the block that the line is in. */
  readonly block: string | undefined;
  /** Whether a name or macro is declared, or may be in an include that was not found. */
  mayBeDeclared(token: Token): boolean;
  /** The line is in a macro that this file never expands. */
  readonly isDormant?: boolean;
}

const OLD_TYPES = new Map([
  ['str', 'string'],
  ['float', 'num'],
  ['object', 'pmc'],
]);
const OLD_SUB_FLAG = /^(?:method|@(?:MAIN|LOAD|ANON|IMMEDIATE|POSTCOMP|MULTI))$/;

/** Finds the syntax of earlier Parrots in one line, and updates its tokens for the reader. */
export class OldLine {
  /** The index of the first token after any labels. */
  readonly #first: number;

  constructor(
    /** Changed in place. The last is a newline. */
    private readonly tokens: Token[],
    private readonly program: Program,
    private readonly around: LineContext,
  ) {
    this.#first = tokens.findIndex(({ kind }) => kind !== 'label');
  }

  update(): void {
    if (this.#at(this.#first).kind === 'directive') this.#directive();
    for (let index = 0; index < this.tokens.length; index++) {
      const token = this.#at(index);
      if (token.text === 'new') this.#new(index);
      else if (token.kind === 'flag') this.#flag(index);
      else if (token.kind === 'qualified') this.#qualified(index);
      else if (token.kind === 'label') this.#label(index);
    }
  }

  #at(index: number): Token {
    return this.tokens[index] ?? (this.tokens.at(-1) as Token);
  }

  /** The edits are dropped if a token that they touch comes from a macro or an include. */
  #report(touched: readonly Token[], message: string, ...given: (Edit | Edit[])[]): void {
    const edits = given.flat();
    const mayEdit = edits.length > 0 && touched.every((token) => this.program.isWritten(token));
    this.program.oldForms.push({
      at: touched[0] as Token,
      message,
      edits: mayEdit ? edits : undefined,
      level: this.around.isDormant ? 'should' : undefined,
    });
  }

  #rewrite(index: number, kind: Token['kind'], text: string, reason?: string): void {
    const token = this.#at(index);
    const fresh = inPlaceOf(token, kind, text);
    const message = `Write ${shown(fresh)}${reason ? `: ${reason}` : `, which replaced ${shown(token)}`}`;
    this.#report([token], message, replace(token, text));
    this.tokens[index] = fresh;
  }

  /** Marks a token as `deleted`. Removing it from the list would shift all the others. */
  #delete(index: number, message: string): void {
    const token = this.#at(index);
    const before = this.#at(index - 1);
    const isNextTo = /^[ \t]*$/.test(this.#gap(before, token));
    this.#report(
      [token],
      message,
      remove({ start: isNextTo ? before.end : token.start, end: token.end }),
    );
    this.tokens[index] = inPlaceOf(token, 'deleted', token.text);
  }

  #gap(left: Token, right: Token): string {
    const isNear = left.end <= right.start && right.start - left.end < 200;
    return isNear ? this.program.file.source.slice(between(left, right)) : '\n';
  }

  /**
   * The first and last tokens from here to the end of the line, if they share a line of the file.
   */
  #rest(from: number): [Token, Token] | undefined {
    const first = this.#at(from);
    const last = this.#at(this.tokens.length - 2);
    const { source } = this.program.file;
    const isOneLine = source.lineAt(this.#at(from - 1).start) === source.lineAt(last.start);
    return isOneLine && !first.origin && !last.origin && first.start <= last.start
      ? [first, last]
      : undefined;
  }

  #giveUp(message: string): void {
    this.#report([this.#at(this.#first)], message);
    this.tokens.splice(this.#first, this.tokens.length - this.#first - 1);
  }

  #directive(): void {
    const first = this.#first;
    const token = this.#at(first);
    const heir = RENAMED_DIRECTIVES.get(token.text);
    const advice = DROPPED_DIRECTIVES.get(token.text);
    if (
      token.text === '.local' &&
      /\$\d*$/.test(this.#at(first + 1).text) &&
      this.#at(first + 1).kind === 'label'
    ) {
      this.#rewrite(first, 'deleted', '.label', 'a macro no longer marks its labels with `.local`');
    } else if (advice) {
      this.#giveUp(`${shown(token)} is gone: ${advice}`);
    } else if ((heir === '.set_arg' || heir === '.get_result') && !this.around.block) {
      this.#giveUp(`${shown(token)} is gone: call the sub as \`(results) = name(arguments)\``);
    } else if (heir && !this.around.isPasm) {
      this.#rewrite(first, 'directive', heir);
    }
    switch (this.#at(first).text) {
      case '.return':
      case '.yield':
        if (!this.around.isPasm) this.#return();
        break;
      case '.local':
      case '.param':
      case '.const':
      case '.globalconst':
        this.#declaration();
        break;
      case '.sub':
      case '.pcc_sub':
        this.#subFlags();
        break;
      case '.namespace':
        this.#namespace();
        break;
      case '.HLL':
        this.#hll();
    }
  }

  #return(): void {
    const first = this.#first;
    const directive = this.#at(first);
    const next = this.#at(first + 1);
    if (next.text === '(') return;
    const { block } = this.around;
    if (block === '.begin_return' || block === '.begin_yield') {
      this.#rewrite(first, 'directive', block.replace('begin', 'set'));
      return;
    }
    const opening = this.tokens.findIndex(({ text }) => text === '(');
    const isCall = opening > 0 && this.#at(opening - 1).kind !== 'flag';
    if (isCall && directive.text === '.return') {
      this.#rewrite(first, 'directive', '.tailcall', '`.return` no longer takes a call');
    } else if (!isCall) {
      this.#enclose(
        '(',
        ')',
        `Put the values of ${shown(directive)} in parentheses, even if there are none`,
      );
    }
  }

  /** Puts all that follows the directive in brackets. */
  #enclose(open: string, close: string, message: string): void {
    const directive = this.#at(this.#first);
    const isBare = this.#at(this.#first + 1).kind === 'newline';
    const rest = isBare ? undefined : this.#rest(this.#first + 1);
    const edits = rest ? [insert(rest[0].start, open), insert(rest[1].end, close)] : [];
    this.#report(
      [directive],
      message,
      isBare ? [insert(directive.end, ` ${open}${close}`)] : edits,
    );
    this.tokens.splice(this.#first + 1, 0, inPlaceOf(directive, 'sign', open));
    this.tokens.splice(-1, 0, inPlaceOf(directive, 'sign', close));
  }

  #declaration(): void {
    const index = this.#first + 1;
    const directive = this.#at(this.#first).text;
    const type = this.#at(index);
    if (directive === '.const' && this.#className(index)) return;
    const isClass = /^(?:[A-Z]\w*[a-z]|\w+::)/.test(type.text) && directive !== '.const';
    const heir = OLD_TYPES.get(type.text) ?? (isClass && isName(type) ? 'pmc' : undefined);
    if (heir && isName(this.#at(index + 1))) {
      this.#rewrite(index, 'keyword', heir, `${shown(type)} is no longer a type`);
    }
    const [key, arrow, name] = [this.#at(index + 1), this.#at(index + 2), this.#at(index + 3)];
    if (directive === '.param' && isString(key) && arrow.text === '=>' && isName(name)) {
      const text = `${name.text} :named(${key.text})`;
      const edits = this.#rest(index + 1) ? [replace(through(key, name), text)] : [];
      this.#report([key, arrow, name], 'Name the parameter with `:named(...)` after it', edits);
      this.tokens.splice(index + 1, 3, name, inPlaceOf(key, 'flag', ':named'));
    }
  }

  #subFlags(): void {
    const { isPasm } = this.around;
    let depth = 0;
    for (let index = this.#first + (isPasm ? 1 : 2); index < this.tokens.length; index++) {
      const { text, kind } = this.#at(index);
      depth += text === '(' ? 1 : text === ')' ? -1 : 0;
      if (depth > 0 || kind === 'label') continue;
      if (text === ',') this.#delete(index, 'Remove the comma: flags are set apart by spaces');
      else if (OLD_SUB_FLAG.test(text))
        this.#rewrite(index, 'flag', `:${text.replace('@', '').toLowerCase()}`);
      else if (text === 'prototyped' || text === 'non_prototyped') {
        this.#delete(index, `Remove \`${text}\`: there is only one calling convention`);
      }
    }
  }

  #namespace(): void {
    const next = this.#at(this.#first + 1);
    if (next.kind === 'newline' || isString(next)) {
      this.#enclose(
        '[',
        ']',
        'Put the name of the namespace in brackets, and write `[]` for the root',
      );
    } else if (isName(next)) {
      this.#giveUp(
        "Write `.namespace ['Name']` between subs: a namespace is no longer a scope for variables",
      );
    }
  }

  #hll(): void {
    const first = this.#first;
    const [name, comma, library] = [this.#at(first + 1), this.#at(first + 2), this.#at(first + 3)];
    if (comma.text !== ',' || library.kind !== 'string') return;
    const loads = unquoted(library) !== '';
    const { source } = this.program.file;
    const { start } = this.#at(first);
    const margin = source.text.slice(source.lineStart(source.lineAt(start)), start);
    const text = loads ? `\n${margin.trim() === '' ? margin : ''}.loadlib ${library.text}` : '';
    const edits = this.#rest(first + 1)
      ? [replace({ start: name.end, end: library.end }, text)]
      : [];
    const advice = loads ? 'load the library with `.loadlib`' : 'drop the second';
    this.#report([library, name], `\`.HLL\` takes one argument: ${advice}`, edits);
    this.tokens.splice(first + 2, 2);
  }

  /** `x = new Class` and `new x, Class`. */
  #new(index: number): void {
    const isAssigned = this.#at(index - 1).text === '=';
    if (isAssigned) this.#className(index + 1);
    else if (index === this.#first && this.#at(index + 2).text === ',') this.#className(index + 3);
  }

  #className(index: number): boolean {
    const token = this.#at(index);
    const { kind, origin } = token;
    // If `pmctypes.pasm` was found, `.Integer` has already been expanded to its number.
    const written =
      kind === 'integer' && !origin ? this.program.file.source.slice(token) : token.text;
    const name = written.replace(/^\./, '');
    const isCore = written[0] === '.' && CORE_PMCS.has(name);
    const looksLikeClass =
      kind === 'qualified' || ((kind === 'word' || kind === 'directive') && /^[A-Z]/.test(name));
    if (!isCore && (!looksLikeClass || this.around.mayBeDeclared(token))) return false;
    this.tokens[index] = inPlaceOf(token, kind, written);
    this.#rewrite(index, 'string', `'${name}'`, 'a class is named by a string or key');
    return true;
  }

  #flag(index: number): void {
    const { text } = this.#at(index);
    if (text === ':unique_reg')
      this.#delete(index, 'Remove `:unique_reg`: registers are no longer shared');
    if (text === ':invocant')
      this.#delete(
        index,
        'Remove `:invocant`: the invocant is the first parameter, or `self` in a `:method`',
      );
  }

  #qualified(index: number): void {
    const token = this.#at(index);
    const before = this.#at(index - 1).text;
    const plain = inPlaceOf(token, 'word', token.text.replaceAll('::', '__'));
    const isCalled = this.#at(index + 1).text === '(' && !this.around.mayBeDeclared(plain);
    const namesSubOrClass = this.#at(this.#first).text === '.sub' || (isCalled && before !== '.');
    const reason = 'a bare name cannot hold `::`';
    if (namesSubOrClass) this.#rewrite(index, 'string', `'${token.text}'`, reason);
    else this.#rewrite(index, 'word', plain.text, reason);
  }

  #label(index: number): void {
    const token = this.#at(index);
    const next = this.#at(index + 1);
    if (token.text.includes('::')) {
      this.#rewrite(
        index,
        'label',
        token.text.replaceAll('::', '__'),
        'a bare name cannot hold `::`',
      );
    } else if (next.kind === 'encoded' && this.#gap(token, next) === ':') {
      // It was `encoding:charset:"text"`.
      const edit = replace({ start: next.start, end: next.start + next.text.indexOf('"') }, '');
      this.#report(
        [next, token],
        `Keep only the prefix \`${token.text}:\`, as there are no charsets`,
        edit,
      );
      this.tokens[index] = inPlaceOf(token, 'deleted', token.text);
    }
  }
}

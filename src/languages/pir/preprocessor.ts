import { replace } from '../../source/span.js';
import type { Definitions } from './definitions.js';
import { PASM_DIRECTIVES, PIR_DIRECTIVES } from './directives.js';
import {
  adviceOnCall,
  adviceOnUndefined,
  heredocFault,
  includeDefining,
  oldIncludePath,
} from './macro-advice.js';
import {
  defineConstant,
  defineMacro,
  lineEnd,
  listAfter,
  type Place,
} from './macro-definitions.js';
import { expansionOf, type Macro } from './macros.js';
import type { PirFile } from './pir-file.js';
import type { Program } from './program.js';
import { REMOVED_CONSTANTS, type StandardInclude, standardIncludeNamed } from './runtime.js';
import { inPlaceOf, makeToken, shown, type Token, unquoted } from './token.js';

export interface Included {
  readonly path: string;
  readonly file: PirFile;
}

/**
 * Finds the file that an `.include` names. `includers` are the files being read, outermost first.
 */
export type IncludeFinder = (name: string, includers: readonly string[]) => Included | undefined;

/** Receives the lines once their macros and includes are expanded. */
export interface LineSink {
  /** The tokens end in a newline. `inPasm` is whether the line was written in a PASM file. */
  line(tokens: Token[], inPasm: boolean): void;
  /** An include was not found. `facts` are given if it is one of Parrot's own. */
  missingInclude(at: Token, facts: StandardInclude | undefined): void;
  /** The arguments of a macro that could not be expanded. */
  skipped(tokens: readonly Token[]): void;
  /** An include was found. Calling `read` sends its lines to this sink. */
  include(path: string, includers: readonly string[], read: () => void): void;
}

const DEEPEST = 64;
/** Macros and includes may add about this many tokens, and twenty for each of the file's own. */
const ALLOWANCE = { file: 1_000_000, block: 20_000 };

/** Expands macros and includes, and hands on whole lines. */
export class Preprocessor {
  readonly #defined: Definitions;
  readonly #reported = new Set<string>();
  /** The files being read, which must not be entered again. */
  #open: readonly string[];
  #line: Token[] = [];
  #inPasm: boolean;
  #allowance: number;
  #depth = 0;

  constructor(
    private readonly program: Program,
    private readonly sink: LineSink,
    private readonly findInclude: IncludeFinder,
  ) {
    this.#defined = program.definitions;
    this.#open = program.surroundings?.includers ?? [];
    this.#inPasm = program.file.form === 'pasm';
    const { isWholeFile, tokens } = program.file;
    this.#allowance = ALLOWANCE[isWholeFile ? 'file' : 'block'] + 20 * tokens.length;
  }

  run(tokens: readonly Token[], path: string): void {
    this.#open = [...this.#open, path];
    this.#read(tokens, new Map());
    // An unclosed argument list may have consumed the last newline, so the line is still open.
    const last = this.#line.at(-1);
    if (last) this.sink.line([...this.#line, inPlaceOf(last, 'newline', '\n')], this.#inPasm);
  }

  /** Whether an include that was not found may define this macro. */
  mayBeDefined({ text }: Token): boolean {
    const name = text.slice(1);
    const { mayHaveAnyMacro, unreadMacros, standardIncludes } = this.#defined;
    if (mayHaveAnyMacro || unreadMacros.has(text)) return true;
    return (
      !REMOVED_CONSTANTS.has(name) && [...standardIncludes].some(({ macros }) => macros.test(name))
    );
  }

  /** Reports an undefined macro once, unless an include that was not found may define it. */
  reportUndefined(token: Token): void {
    if (this.mayBeDefined(token) || this.#reported.has(token.text)) return;
    this.#reported.add(token.text);
    const include = includeDefining(token, (name) => this.findInclude(name, this.#open)?.file);
    const message = adviceOnUndefined(token, include);
    this.program.faults.push({ at: token, message, needsMacro: true, include });
  }

  #read(tokens: readonly Token[], bindings: ReadonlyMap<string, readonly Token[]>): void {
    const missing = new Set<string>();
    let index = 0;
    while (index < tokens.length) {
      const start = index;
      while (index < tokens.length && this.#passes(tokens[index] as Token)) index++;
      const stop = tokens[index++];
      const isLineEnd = stop?.kind === 'newline';
      if (isLineEnd && this.#line.length === 0) {
        this.sink.line(tokens.slice(start, index), this.#inPasm);
        continue;
      }
      for (let at = start; at < index - 1; at++) this.#line.push(tokens[at] as Token);
      if (isLineEnd) {
        this.#line.push(stop);
        this.sink.line(this.#line, this.#inPasm);
        this.#line = [];
      } else if (stop) index = this.#dotted(stop, { tokens, next: index, bindings, missing });
    }
  }

  /** Whether a token goes into its line as it is, and does not end it. */
  #passes({ kind, text }: Token): boolean {
    if (kind !== 'directive') return kind !== 'newline' && kind !== 'member';
    return (
      !this.#inPasm && PIR_DIRECTIVES.has(text) && text !== '.include' && !text.startsWith('.macro')
    );
  }

  /** This and the readers below give the index at which to go on. */
  #dotted(token: Token, place: Place): number {
    const { text } = token;
    if (text === '.include') return this.#include(token, place);
    if (text === '.macro') return defineMacro(this.program, token, place);
    if (text === '.macro_const') return defineConstant(this.program, token, place);
    const isDirective = (this.#inPasm ? PASM_DIRECTIVES : PIR_DIRECTIVES).has(text);
    const macro = isDirective ? undefined : this.#defined.macros.get(text);
    if (macro) return this.#expand(token, macro, place);

    const isCalled = place.tokens[place.next]?.text === '(';
    if (token.kind === 'member' && this.#line.at(-1)?.text === '.end') {
      this.#line.push(inPlaceOf(token, 'directive', text));
    } else if (token.kind === 'member') {
      // `say.PI` is the opcode `say` with a constant, where `obj.name` is a method.
      if (!isCalled && this.mayBeDefined(token)) this.#line.push(inPlaceOf(token, 'unknown', text));
      else this.#line.push(inPlaceOf(token, 'sign', '.'), memberName(token));
    } else if (text === '.constant' && !isCalled && this.#line.length === 0) {
      const edits = this.program.isWritten(token) ? [replace(token, '.macro_const')] : undefined;
      const message = 'Write `.macro_const`, which replaced `.constant`';
      this.program.oldForms.push({ at: token, message, edits });
      return defineConstant(this.program, token, place);
    } else if (isCalled && !PIR_DIRECTIVES.has(text)) {
      this.reportUndefined(token);
      return this.#skipCall(token, place);
    } else this.#line.push(token);
    return place.next;
  }

  #fault(at: Token, message: string): void {
    this.program.faults.push({ at, message });
  }

  #skipCall(call: Token, place: Place): number {
    this.#line.push(inPlaceOf(call, 'unknown', call.text));
    if (place.tokens[place.next]?.text !== '(') return place.next;
    const end = listAfter(this.program, call, place)?.next ?? lineEnd(place);
    const skipped = place.tokens.slice(place.next, end);
    if (skipped.at(-1)?.text === ')') this.#refuseHeredoc(skipped);
    this.sink.skipped(skipped);
    return end;
  }

  #refuseHeredoc(tokens: readonly Token[]): void {
    const fault = heredocFault(tokens);
    if (fault) this.program.faults.push(fault);
  }

  #expand(call: Token, macro: Macro, place: Place): number {
    const isCalled = place.tokens[place.next]?.text === '(';
    const list = isCalled ? listAfter(this.program, call, place) : { values: [], next: place.next };
    if (!list) return this.#skipCall(call, place);
    if (list.values.length !== macro.parameters.length) {
      this.#fault(call, adviceOnCall(call, macro));
      return this.#skipCall(call, place);
    }
    macro.isExpanded = true;
    const bindings = macro.isConstant ? place.bindings : this.#bind(macro, list.values, place);
    const mayGoOn = this.#depth < DEEPEST && this.#allowance > macro.body.length;
    const body =
      mayGoOn && expansionOf(macro, call, bindings, ++this.#defined.expansions, this.#allowance);
    if (!body) {
      this.#allowance = 0;
      if (this.#depth >= DEEPEST)
        this.#fault(call, `Stop ${shown(call)} from expanding itself without end`);
      return this.#skipCall(call, place);
    }
    this.#refuseHeredoc(body);
    this.#allowance -= weightOf(body) + macro.body.length + bindings.size + 1;
    this.#depth++;
    this.#read(body, bindings);
    this.#depth--;
    return list.next;
  }

  #bind(
    { parameters }: Macro,
    values: readonly Token[][],
    outer: Place,
  ): Map<string, readonly Token[]> {
    const bindings = new Map(this.#allowance > 0 ? outer.bindings : []);
    parameters.forEach((name, index) => {
      if (!PIR_DIRECTIVES.has(name) || this.#inPasm) bindings.set(name, values[index] as Token[]);
    });
    return bindings;
  }

  #include(directive: Token, place: Place): number {
    const name = place.tokens[place.next];
    if (name?.kind !== 'string') {
      // The name may come from a macro.
      const isDotted = name?.kind === 'directive' || name?.kind === 'unknown';
      if (!isDotted) this.#fault(directive, 'Give `.include` the name of a file, in quotes');
      this.#miss(directive, undefined);
      return lineEnd(place);
    }
    const wanted = unquoted(name);
    const found = this.findInclude(wanted, this.#open);
    if (!found) {
      this.#miss(name, standardIncludeNamed(wanted));
      const form = oldIncludePath(name, this.program);
      if (form) this.program.oldForms.push(form);
    } else if (
      this.#isOpen(found.path) ||
      this.#depth >= DEEPEST ||
      found.file.tokens.length >= this.#allowance
    ) {
      this.#miss(name, undefined);
    } else this.#enter(found, name, place);
    return place.next + 1;
  }

  /** Whether a file is already being read. An example in its POD may still include it. */
  #isOpen(path: string): boolean {
    return this.#open.includes(path, this.program.file.isWholeFile ? 0 : 1);
  }

  #miss(at: Token, facts: StandardInclude | undefined): void {
    if (facts) this.#defined.standardIncludes.add(facts);
    else this.#defined.mayHaveAnyMacro = true;
    this.sink.missingInclude(at, facts);
  }

  #enter({ path, file }: Included, site: Token, { bindings }: Place): void {
    const { source } = file;
    const tokens = file.tokens.map(({ kind, text, start }) =>
      makeToken(kind, text, site.start, site.end, { path, source, offset: start }),
    );
    const wasInPasm = this.#inPasm;
    if (/\.(?:pir|pasm)$/.test(path)) this.#inPasm = path.endsWith('.pasm');
    this.#allowance -= weightOf(tokens) + 1;
    const includers = this.#open;
    this.#open = [...includers, path];
    this.#depth++;
    this.sink.include(path, includers, () => this.#read(tokens, bindings));
    this.#depth--;
    this.#open = includers;
    this.#inPasm = wasInPasm;
  }
}

/** A long string counts as several tokens. */
const weightOf = (tokens: readonly Token[]): number =>
  tokens.reduce((sum, { text }) => sum + 1 + (text.length >> 5), 0);

function memberName({ text, start, end, origin }: Token): Token {
  return makeToken('word', text.slice(1), origin ? start : start + 1, end, origin);
}

import type { Edit, Span } from '../../source/span.js';
import { Definitions } from './definitions.js';
import type { OperandTypes } from './ops/opcode.js';
import type { PirFile } from './pir-file.js';
import type { Surroundings } from './surroundings.js';
import type { Token } from './token.js';

/** Something the compiler refuses, with what to do about it. */
export interface Fault {
  readonly at: Token;
  readonly message: string;
  /** It would go if a file that includes this one defined the macro. */
  readonly needsMacro?: boolean;
  /** The include of Parrot's own that defines that macro. */
  readonly include?: string | undefined;
}

/** Syntax that an earlier Parrot took. */
export interface OldForm extends Fault {
  readonly edits: readonly Edit[] | undefined;
  /** It is in a macro that this file never expands, so the file compiles. */
  readonly isDormant?: boolean;
}

export interface Variable {
  readonly name: Token;
  /** As in `OperandTypes`, so in lower case for a constant. */
  readonly type: string;
  readonly role: 'local' | 'parameter' | 'constant';
  isUsed: boolean;
}

export interface Parameter {
  readonly name: Token;
  readonly type: string;
  readonly flags: readonly Token[];
}

/** A `.sub`, or in PASM the code from one `.pcc_sub` to the next. */
export class Sub {
  readonly parameters: Parameter[] = [];
  readonly variables = new Map<string, Variable>();
  /** The first definition of each. */
  readonly labels = new Map<string, Token>();
  readonly repeatedLabels: Token[] = [];
  /** Every use of a label, by its name. */
  readonly jumps = new Map<string, Token[]>();
  /** Names that may be in use as labels, in lines that could not be read and in call blocks. */
  readonly mentions = new Set<string>();
  readonly lexicals = new Set<string>();
  /** Every use of an `I0` in PIR, by its name. */
  readonly pasmRegisters = new Map<string, Token[]>();
  /** Those written as `$I0`. Kept only in a file that has both kinds. */
  readonly registers = new Set<string>();
  hasSelf = false;
  /** It holds text that cannot be seen, which may declare or use any name. */
  isOpaque = false;
  /** Some of it is in a file that includes this one. */
  isShared = false;
  isEndedElsewhere = false;
  end = Number.POSITIVE_INFINITY;

  /** Without an opener if the code has no `.sub` of its own. */
  constructor(readonly opener: Token | undefined) {}
}

/** A name that is neither a variable nor a constant where it is used. */
export interface UndeclaredName {
  readonly name: Token;
  readonly isAssigned: boolean;
  /** It stands where an opcode could, as in `$I0 = name`. */
  readonly mayBeOpcode: boolean;
  readonly sub: Sub;
}

/** An instruction that fits no opcode of the core or of a library loaded so far. */
export interface UnknownInstruction {
  /** The opcode's name, or the operator that stands for it. */
  readonly at: Token;
  readonly name: string;
  readonly types: OperandTypes;
  /** An include that cannot be seen came before it, and may have loaded any library. */
  readonly mayBeLoaded: boolean;
}

export interface StringLiteral {
  readonly token: Token;
  /** The grammar takes an encoding prefix in this place. */
  readonly takesPrefix: boolean;
}

/** What a file means once its macros are expanded and its includes read. */
export class Program {
  readonly subs: Sub[] = [];
  readonly faults: Fault[] = [];
  readonly oldForms: OldForm[] = [];
  readonly undeclared: UndeclaredName[] = [];
  readonly unknownInstructions: UnknownInstruction[] = [];
  /** The strings that reach the bytecode and hold a prefix, an escape or more than ASCII. */
  readonly specialStrings: StringLiteral[] = [];
  /** The literal signatures given to `dlfunc`. */
  readonly nciSignatures: Token[] = [];
  /** Where the file's own macros are defined. */
  readonly macroBodies: Span[] = [];

  readonly definitions: Definitions;

  constructor(
    readonly file: PirFile,
    /** Set if the file is read as a part of another. */
    readonly surroundings?: Surroundings,
  ) {
    this.definitions = surroundings?.definitions.copy() ?? new Definitions();
  }

  /** Whether the token stands in this file as it reads, so that an edit can replace it. */
  isWritten(token: Token): boolean {
    return !token.origin && this.file.source.slice(token) === token.text;
  }
}

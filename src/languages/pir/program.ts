import type { Edit, Span } from '../../source/span.js';
import { Definitions } from './definitions.js';
import type { OperandTypes } from './ops/opcode.js';
import type { PirFile } from './pir-file.js';
import type { Sub } from './sub.js';
import type { Surroundings } from './surroundings.js';
import type { Token } from './token.js';

/** Something the compiler refuses, with what to do about it. */
export interface Fault {
  readonly at: Token;
  readonly message: string;
  /** It is an undefined macro, which a file that includes this one could define. */
  readonly needsMacro?: boolean;
  /** The include of Parrot's own that defines that macro. */
  readonly include?: string | undefined;
  /** Set if the file may compile all the same, as when the fault is in a macro that it never uses. */
  readonly level?: 'should' | undefined;
}

/** Syntax that an earlier Parrot took. */
export interface OldForm extends Fault {
  readonly edits: readonly Edit[] | undefined;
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
  readonly sub: Sub;
  /** An include before it was not found, and may have loaded any library. */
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

  /** A part is read in the language of the file that includes it. */
  get isPasm(): boolean {
    return this.surroundings?.isPasm ?? this.file.form === 'pasm';
  }

  /** Whether the file has this very text at the token's place, so that an edit can replace it. */
  isWritten(token: Token): boolean {
    return !token.origin && this.file.source.slice(token) === token.text;
  }
}

import { addTo } from '../../source/lists.js';
import type { Definitions } from './definitions.js';
import { isFullName, type Opcode, type OperandTypes, opcodesNamed } from './ops/opcode.js';
import type { Program } from './program.js';
import { isParrotLibrary } from './runtime.js';
import type { Sub, Variable } from './sub.js';
import { shown, type Token } from './token.js';

const TYPE_WORDS: Readonly<Record<string, string>> = {
  I: 'an `int`',
  N: 'a `num`',
  S: 'a `string`',
  P: 'a `pmc`',
};

/** The names that are visible at a line: variables, labels, constants and opcodes. */
export class Scope {
  /** The file has loaded a library that is not one of Parrot's, which may have any opcodes. */
  hasUnknownLibrary = false;
  readonly #defined: Definitions;

  constructor(
    private readonly program: Program,
    /** The sub being read. */
    public sub: Sub,
  ) {
    this.#defined = program.definitions;
  }

  get hasUnseenCode(): boolean {
    return this.#defined.hasUnseenCode;
  }

  find(name: string): Variable | undefined {
    return this.sub.variables.get(name) ?? this.#defined.constants.get(name);
  }

  /** Like `find`, and marks the variable as used. */
  use({ text }: Token): { readonly type: string } | undefined {
    const variable = this.find(text);
    if (variable) variable.isUsed = true;
    return variable ?? (text === 'self' && this.sub.hasSelf ? SELF : undefined);
  }

  declareGlobal(name: Token, type: string): void {
    this.#defined.constants.set(name.text, { name, type, role: 'constant', isUsed: false });
  }

  declare(name: Token, type: string, role: Variable['role']): void {
    const { variables, labels, jumps } = this.sub;
    const earlier = variables.get(name.text);
    if (earlier) {
      if (earlier.type === type || earlier.type === '?' || type === '?') return;
      const was = TYPE_WORDS[earlier.type] ?? 'a constant';
      this.#fault(name, `Rename ${shown(name)}, which this sub has already declared as ${was}`);
    } else if (labels.has(name.text) || jumps.has(name.text)) {
      this.#fault(name, `Rename ${shown(name)}, which is already a label of this sub`);
    }
    // A name that is declared twice gets no type, since a use could mean either one.
    variables.set(name.text, {
      name,
      type: earlier ? '?' : type,
      role,
      isUsed: earlier !== undefined,
    });
  }

  undeclared(name: Token, isAssigned: boolean, mayBeOpcode = false): void {
    const { sub } = this;
    const mayBeUnseen =
      !isAssigned && (this.hasUnseenCode || (mayBeOpcode && this.hasUnknownLibrary));
    if (!sub.isOpaque && !mayBeUnseen)
      this.program.undeclared.push({ name, isAssigned, mayBeOpcode, sub });
  }

  label(name: Token): void {
    if (this.sub.labels.has(name.text)) this.sub.repeatedLabels.push(name);
    else this.sub.labels.set(name.text, name);
  }

  jump(name: Token): void {
    addTo(this.sub.jumps, name.text, name);
  }

  /** Counts a name as used, whatever it is. */
  mention(name: Token): void {
    this.use(name);
    this.sub.mentions.add(name.text);
  }

  load(library: string): void {
    this.#defined.libraries.add(library);
    if (!isParrotLibrary(library)) this.hasUnknownLibrary = true;
  }

  #isLoaded(opcode: Opcode | undefined): boolean {
    return opcode !== undefined && (!opcode.library || this.#defined.libraries.has(opcode.library));
  }

  /** Whether the compiler reads this word as an opcode here. */
  isOpcode(name: string): boolean {
    return this.#isLoaded(opcodesNamed(name)?.[0]);
  }

  /** Records the instruction as unknown, unless it fits an opcode that is loaded. */
  instruction(at: Token, name: string, types: OperandTypes, opcodes = opcodesNamed(name)): void {
    for (const opcode of opcodes ?? NONE) {
      if (opcode.takes(types) && this.#isLoaded(opcode)) return;
    }
    if (this.hasUnknownLibrary || (!opcodes && isFullName(name))) return;
    const { sub, hasUnseenCode } = this;
    this.program.unknownInstructions.push({ at, name, types, sub, mayBeLoaded: hasUnseenCode });
  }

  #fault(at: Token, message: string): void {
    this.program.faults.push({ at, message });
  }
}

const SELF = { type: 'P' };
const NONE: readonly Opcode[] = [];

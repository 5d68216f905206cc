import { CORE_SIGNATURES, LIBRARY_SIGNATURES } from './signatures.js';

/**
 * The types of an instruction's operands, a letter each: `I N S P` for registers and variables,
 * `i n s` for constants, `p` for a key on its own, `k` for a key after another operand, `l` for a
 * label, and `?` where the type cannot be told.
 */
export type OperandTypes = string;

/** One name with all the operand lists that one library has for it. */
export class Opcode {
  readonly signatures: string[] = [];
  /** A cache for `takes`, since a program repeats the same few operand lists. */
  readonly #fits = new Map<OperandTypes, boolean>();

  constructor(
    readonly name: string,
    /** What `.loadlib` must load; undefined in the core. */
    readonly library: string | undefined,
  ) {}

  takes(types: OperandTypes): boolean {
    let fits = this.#fits.get(types);
    if (fits === undefined) {
      const readings = [types, withPromotions(types)];
      fits = this.signatures.some((signature) => readings.some((one) => matches(signature, one)));
      if (types.length <= MOST_OPERANDS) this.#fits.set(types, fits);
    }
    return fits;
  }

  takesCount(count: number): boolean {
    return this.signatures.some(({ length }) => length === count);
  }

  takesLabelAt(index: number, count: number): boolean {
    return this.signatures.some((types) => types.length === count && types[index] === 'l');
  }
}

const MOST_OPERANDS = 5;

function matches(signature: string, types: OperandTypes): boolean {
  if (signature === '*') return types !== '';
  if (signature.length !== types.length) return false;
  for (let index = 0; index < types.length; index++) {
    const wanted = signature[index];
    const given = types[index] as string;
    // A jump can take an offset in place of a label, as in `branch 4`.
    const isOffset = wanted === 'l' && given.toLowerCase() === 'i';
    if (given !== '?' && given !== wanted && given.toLowerCase() !== wanted && !isOffset)
      return false;
  }
  return true;
}

/** The compiler turns integers into numbers where an operation's other operand is a number. */
function withPromotions(types: OperandTypes): OperandTypes {
  const applies = /^(?:[Nn?]..?|[Ii][Nn?]l)$/.test(types);
  return applies ? types.replaceAll('I', 'N').replaceAll('i', 'n') : types;
}

let byName: Map<string, Opcode[]> | undefined;

function table(): ReadonlyMap<string, readonly Opcode[]> {
  if (byName) return byName;
  byName = new Map();
  for (const [library, data] of [
    [undefined, CORE_SIGNATURES] as const,
    ...Object.entries(LIBRARY_SIGNATURES),
  ]) {
    let opcode: Opcode | undefined;
    for (const word of data.trim().split(/\s+/)) {
      if (word.endsWith(':')) {
        opcode = new Opcode(word.slice(0, -1), library);
        byName.set(opcode.name, [...(byName.get(opcode.name) ?? []), opcode]);
      } else opcode?.signatures.push(word === '-' ? '' : word);
    }
  }
  return byName;
}

/** The core's opcode of this name first, then those of Parrot's libraries. */
export function opcodesNamed(name: string): readonly Opcode[] | undefined {
  return table().get(name);
}

export function opcodeNames(): string[] {
  return [...table().keys()];
}

/** A name with its operand types spelt out, such as `set_i_ic`, which the compiler takes too. */
export function isFullName(name: string): boolean {
  const parts = name.split('_');
  while (/^(?:[insp]|ki?)c?$/.test(parts.at(-1) ?? '')) parts.pop();
  const short = parts.join('_');
  return short !== name && table().has(short);
}

// Rewrites an instruction whose opcode is gone or has changed, where one successor does the same.

import { opcodesNamed } from '../../../languages/pir/ops/opcode.js';
import { changesInPlace, successorOf } from '../../../languages/pir/ops/removed.js';
import type { Program, UnknownInstruction } from '../../../languages/pir/program.js';
import {
  type WrittenInstruction,
  writtenInstruction,
} from '../../../languages/pir/written-instruction.js';
import { type Edit, replace } from '../../../source/span.js';

export interface Rewrite {
  readonly edit: Edit;
  /** The new code, if the old opcode changed a string in place. */
  readonly statements?: readonly string[];
}

/** These take the same operands under another name. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ['charset', 'encoding'],
  ['charsetname', 'encodingname'],
  ['clear_eh', 'pop_eh'],
  ['fetchmethod', 'find_method'],
  ['find_charset', 'find_encoding'],
  ['getclass', 'get_class'],
  ['newpdd15class', 'newclass'],
  ['substr_r', 'substr'],
  ['trans_charset', 'trans_encoding'],
]);

export function rewriteOf(program: Program, instruction: UnknownInstruction): Rewrite | undefined {
  const written = writtenInstruction(program.file, instruction.at);
  if (!written) return undefined;
  const statements = withNewString(written, instruction, program.isPasm);
  if (!statements) {
    const edit =
      renamed(written) ??
      withPlainComparison(written, instruction) ??
      withGlobal(written, instruction);
    return edit && { edit };
  }
  const { source } = program.file;
  const before = source.text.slice(source.lineStart(source.lineAt(written.start)), written.start);
  const margin = before.replace(/\S/g, ' ');
  return { edit: replace(written, statements.join(`\n${margin}`)), statements };
}

function renamed({ name, operands }: WrittenInstruction): Edit | undefined {
  if (name.text === 'print_newline')
    return operands.length === 0 ? replace(name, 'print "\\n"') : undefined;
  // `n_add` made a new result, as `add` does today.
  const plain = name.text.replace(/^n_/, '');
  const dropsPrefix = plain !== name.text && successorOf(name.text) && opcodesNamed(plain);
  const successor = dropsPrefix ? plain : RENAMED.get(name.text);
  return successor === undefined ? undefined : replace(name, successor);
}

/** The compiler once read `eq_str` as `eq` if its operands were not PMCs. */
function withPlainComparison(
  { name }: WrittenInstruction,
  { types }: UnknownInstruction,
): Edit | undefined {
  const plain = /^(eq|ne|[lg][et]|cmp)_(?:str|num)$/.exec(name.text)?.[1];
  return plain && opcodesNamed(plain)?.[0]?.takes(types) ? replace(name, plain) : undefined;
}

/** `chopn s, 1` becomes `s = chopn s, 1`. */
function withNewString(
  { operands, padding }: WrittenInstruction,
  { name, types }: UnknownInstruction,
  isPasm: boolean,
): string[] | undefined {
  // A macro's parameter may stand for several operands, or for a PMC in another call.
  const [first = '', ...rest] = operands;
  if (!changesInPlace(name, types) || operands.length !== types.length || first[0] === '.')
    return undefined;
  const width = padding === ' ' ? 0 : name.length + padding.length;
  const assign = (result: string, opcode: string, values: readonly string[]): string =>
    isPasm
      ? `${opcode} `.padEnd(width) + [result, ...values].join(', ')
      : `${result} = ${opcode} ${values.join(', ')}`;
  if (name === 'concat' && !isPasm) return [`${first} .= ${rest[0]}`];
  if (name !== 'substr') return [assign(first, name, operands)];
  if (operands.length === 4) return [assign(first, 'replace', operands)];
  // `old = substr s, at, length, new` also gave the text that it replaced.
  if (rest.includes(first)) return undefined;
  return [assign(first, 'substr', rest.slice(0, 3)), assign(rest[0] as string, 'replace', rest)];
}

/** `find_global` and `store_global` took a namespace from the root of the language, or none. */
function withGlobal(written: WrittenInstruction, { sub }: UnknownInstruction): Edit | undefined {
  const { name, operands, isAssignment, padding } = written;
  if (name.text === 'global') {
    // `p = global "name"` and `global "name" = p`.
    const [, key, value] = /^(.+?)\s*=\s*([$\w]+)$/.exec(operands[0] ?? '') ?? [];
    if (isAssignment) return replace(name, 'get_global');
    return key && operands.length === 1
      ? replace(written, `set_global ${key}, ${value}`)
      : undefined;
  }
  const verb = name.text === 'find_global' ? 'get' : name.text === 'store_global' ? 'set' : '';
  if (!verb) return undefined;
  if (operands.length === 2) return replace(name, `${verb}_global`);
  if (operands.length !== 3) return undefined;
  const place = verb === 'get' ? 1 : 0;
  const namespace = operands[place] as string;
  const type = sub.variables.get(namespace)?.type.toUpperCase();
  if (type === 'P' || /^(?:\[|\$?P\d+$)/.test(namespace))
    return replace(name, `${verb}_hll_global`);
  if (type !== 'S' && !/^(?:["']|\$?S\d+$)/.test(namespace)) return undefined;
  const shown = operands.with(place, `[${namespace}]`).slice(Number(isAssignment));
  return replace(
    { start: name.start, end: written.end },
    `${verb}_hll_global${padding}${shown.join(', ')}`,
  );
}

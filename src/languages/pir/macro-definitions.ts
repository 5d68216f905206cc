import { type Arguments, readArguments, withLocalNames } from './macros.js';
import type { Program } from './program.js';
import { inPlaceOf, isName, shown, type Token } from './token.js';

/** A position in a list of tokens that is being read. */
export interface Place {
  readonly tokens: readonly Token[];
  readonly next: number;
  /** The arguments of the macros being expanded, which inner macros can see too. */
  readonly bindings: ReadonlyMap<string, readonly Token[]>;
  /** Closing tokens that were searched for in vain. A later search would fail too. */
  readonly missing: Set<string>;
}

const CONSTANT_KINDS = new Set([
  'integer',
  'number',
  'string',
  'heredoc',
  'register',
  'pasm-register',
  'unknown',
]);

/** Reads what follows `.macro_const`, and gives the index at which to go on. */
export function defineConstant(program: Program, directive: Token, place: Place): number {
  const end = lineEnd(place);
  const [name, value, extra] = place.tokens.slice(place.next, end);
  if (!name || !isMacroName(name)) {
    const message = 'Give the constant a name made of letters, digits and `_`';
    program.faults.push({ at: name ?? directive, message });
    return end;
  }
  const isSound = value !== undefined && CONSTANT_KINDS.has(value.kind) && !extra;
  if (!isSound) {
    const message = `Give ${shown(name)} one number, string without a prefix, or register`;
    program.faults.push({ at: extra ?? value ?? name, message });
  }
  const body = [isSound ? value : inPlaceOf(name, 'unknown', name.text)];
  const macro = { parameters: [], body, isConstant: true, isExpanded: false };
  program.definitions.macros.set(`.${name.text}`, macro);
  return end;
}

/** Reads from after `.macro` to its `.endm`, and gives the index at which to go on. */
export function defineMacro(program: Program, directive: Token, place: Place): number {
  const { faults, definitions } = program;
  const { tokens, missing } = place;
  const name = tokens[place.next];
  const isNamed = name !== undefined && isMacroName(name);
  if (!isNamed)
    faults.push({
      at: directive,
      message: 'Give the macro a name made of letters, digits and `_`',
    });
  let start = place.next + Number(isNamed);
  let parameters: string[] = [];
  if (tokens[start]?.text === '(') {
    const list = listAfter(program, name ?? directive, { ...place, next: start });
    parameters = (list?.values ?? []).map((value) => parameterName(program, value));
    start = list?.next ?? lineEnd(place);
  }
  const end = missing.has('.endm') ? -1 : indexOfText(tokens, '.endm', start);
  if (end < 0) {
    missing.add('.endm');
    faults.push({ at: directive, message: 'Close this macro with `.endm`' });
    definitions.mayHaveAnyMacro = true;
    const nextSub = indexOfText(tokens, '.sub', start);
    return nextSub < 0 ? tokens.length : nextSub;
  }
  const body = withLocalNames(tokens.slice(start, end));
  const macro = { parameters, body, isConstant: false, isExpanded: false };
  if (isNamed) definitions.macros.set(`.${name.text}`, macro);
  if (!directive.origin)
    program.macroBodies.push({ start: directive.start, end: (tokens[end] as Token).end });
  return end + 1;
}

/** The parameters or arguments after a macro's name. Only the first unclosed list is reported. */
export function listAfter(program: Program, name: Token, place: Place): Arguments | undefined {
  const { tokens, next, missing } = place;
  if (missing.has(')')) return undefined;
  const found = readArguments(tokens, next);
  if (!found) {
    missing.add(')');
    const message = `Close the list after ${shown(name)}, and each \`{\` in it`;
    program.faults.push({ at: name, message });
  }
  return found;
}

function parameterName({ faults }: Program, [name, extra]: readonly Token[]): string {
  const wrong = name && !isMacroName(name) ? name : extra;
  if (wrong) {
    const message = 'Write the parameters as plain names between commas, with `)` after the last';
    faults.push({ at: wrong, message });
  }
  return `.${name?.text ?? ''}`;
}

const isMacroName = (token: Token): boolean => isName(token) || token.kind === 'keyword';

export function lineEnd({ tokens, next }: Place): number {
  let index = next;
  while (index < tokens.length && tokens[index]?.kind !== 'newline') index++;
  return index;
}

function indexOfText(tokens: readonly Token[], text: string, from: number): number {
  for (let index = from; index < tokens.length; index++)
    if (tokens[index]?.text === text) return index;
  return -1;
}

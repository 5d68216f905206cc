import { replace } from '../../source/span.js';
import { PIR_DIRECTIVES } from './directives.js';
import type { Macro } from './macros.js';
import type { PirFile } from './pir-file.js';
import type { Fault, OldForm, Program } from './program.js';
import { REMOVED_CONSTANTS, STANDARD_INCLUDES, standardIncludeNamed } from './runtime.js';
import { nearest } from './spelling.js';
import { shown, type Token, unquoted } from './token.js';

/** Which of Parrot's includes defines a macro. If the project has that file, its text decides. */
export function includeDefining(
  macro: Token,
  find: (include: string) => PirFile | undefined,
): string | undefined {
  const name = macro.text.slice(1);
  if (REMOVED_CONSTANTS.has(name)) return undefined;
  for (const [include, { macros }] of STANDARD_INCLUDES) {
    if (macros.test(name) && find(include)?.tokens.some(({ text }) => text === name) !== false)
      return include;
  }
  return undefined;
}

export function adviceOnUndefined(macro: Token, include: string | undefined): string {
  const name = macro.text.slice(1);
  if (REMOVED_CONSTANTS.has(name))
    return `Rewrite the code without ${shown(macro)}, which Parrot no longer defines`;
  if (include) return `Add \`.include '${include}'\`, which defines ${shown(macro)}`;
  const directive = nearest(macro.text, PIR_DIRECTIVES);
  return directive
    ? `Write \`${directive}\`, or define ${shown(macro)}, which is no directive or macro`
    : `Define the macro ${shown(macro)} first, or \`.include\` the file that does`;
}

/** The compiler loses the text of a heredoc that a macro's body or argument holds. */
export function heredocFault(tokens: readonly Token[]): Fault | undefined {
  const at = tokens.find(({ kind }) => kind === 'heredoc');
  return at && { at, message: 'Write this text as a string: a heredoc cannot go through a macro' };
}

/** For a call with the wrong number of arguments. */
export function adviceOnCall(call: Token, { parameters }: Macro): string {
  if (parameters.length === 0) return `Use ${shown(call)} without parentheses`;
  if (parameters.length === 1 && parameters[0] === '.') return `Put \`()\` after ${shown(call)}`;
  const count = parameters.length === 1 ? 'one argument' : `${parameters.length} arguments`;
  return `Give ${shown(call)} ${count}, with braces around any that holds \`,\` or \`)\``;
}

/** Parrot 1.0 also searched `runtime/parrot`, and so found `include/test_more.pir`. */
export function oldIncludePath(name: Token, program: Program): OldForm | undefined {
  const path = unquoted(name);
  if (!path.startsWith('include/') || !standardIncludeNamed(path)) return undefined;
  const text = name.text.replace('include/', '');
  return {
    at: name,
    level: 'should',
    message: `Write \`${text}\`: Parrot searches its \`include\` folder, but not the one above it`,
    edits: program.isWritten(name) ? [replace(name, text)] : undefined,
  };
}

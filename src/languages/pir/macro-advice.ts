import { PIR_DIRECTIVES } from './directives.js';
import type { Macro } from './macros.js';
import type { PirFile } from './pir-file.js';
import { REMOVED_CONSTANTS, STANDARD_INCLUDES } from './runtime.js';
import { nearest } from './spelling.js';
import { shown, type Token } from './token.js';

/** Which of Parrot's includes defines a macro. Where the file is at hand, it has the last word. */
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

/** For a call with the wrong number of arguments. */
export function adviceOnCall(call: Token, { parameters }: Macro): string {
  if (parameters.length === 0) return `Use ${shown(call)} without parentheses`;
  if (parameters.length === 1 && parameters[0] === '.') return `Put \`()\` after ${shown(call)}`;
  const count = parameters.length === 1 ? 'one argument' : `${parameters.length} arguments`;
  return `Give ${shown(call)} ${count}, with braces around any that holds \`,\` or \`)\``;
}

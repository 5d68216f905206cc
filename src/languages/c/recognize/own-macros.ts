import { derived } from '../../../source/derived.js';
import { type Macro, macroOf } from '../directives.js';
import type { Directive, Token } from '../token.js';
import type { TokenizedFile } from '../tokenized-file.js';

/**
 * The macros that a file defines, by name. Of several definitions, the one with the longest body.
 */
export const macrosOf = derived((c: TokenizedFile): ReadonlyMap<string, Macro> => {
  const macros = new Map<string, Macro>();
  for (const directive of c.directives) {
    const macro = directive.name === 'define' ? macroOf(directive) : undefined;
    if (!macro) continue;
    const rival = macros.get(macro.name.text);
    if (!rival || rival.body.length < macro.body.length) macros.set(macro.name.text, macro);
  }
  return macros;
});

/** Whether the line after a test defines the name tested, as a guard or a default does. */
export function definesAtOnce({ tokens }: Directive, { text }: Token): boolean {
  const next = tokens.at(-1)?.next?.directive;
  return next?.name === 'define' && next.tokens[2]?.text === text;
}

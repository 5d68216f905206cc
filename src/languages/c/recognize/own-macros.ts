import { derived } from '../../../source/derived.js';
import { addTo } from '../../../source/lists.js';
import { directiveAfter, type Macro, macroOf } from '../directives.js';
import type { Directive, Token } from '../token.js';
import type { TokenizedFile } from '../tokenized-file.js';

/** Every `#define` of a file, by name. */
export const definitionsIn = derived((c: TokenizedFile): ReadonlyMap<string, readonly Macro[]> => {
  const macros = new Map<string, Macro[]>();
  for (const directive of c.directives) {
    const macro = macroOf(directive);
    if (macro) addTo(macros, macro.name.text, macro);
  }
  return macros;
});

/**
 * The macros that a file defines, by name. Of several definitions, the one with the longest body.
 */
export const macrosOf = derived((c: TokenizedFile): ReadonlyMap<string, Macro> => {
  const macros = new Map<string, Macro>();
  for (const [name, all] of definitionsIn(c))
    macros.set(
      name,
      all.reduce((one, other) => (one.body.length < other.body.length ? other : one)),
    );
  return macros;
});

/** Whether `#ifndef X` is followed at once by `#define X`. */
export function definesAtOnce(test: Directive, { text }: Token): boolean {
  const next = directiveAfter(test);
  return next?.name === 'define' && next.tokens[2]?.text === text;
}

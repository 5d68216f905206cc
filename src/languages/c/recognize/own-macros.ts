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

/** Whether the file defines a name as a macro with parameters, so that `name(x);` is its call. */
export const hasFunctionMacro = (c: TokenizedFile, name: string): boolean =>
  definitionsIn(c)
    .get(name)
    ?.some(({ parameters }) => parameters) === true;

/** Whether `#ifndef X` is followed at once by `#define X`. */
export function definesAtOnce(test: Directive, { text }: Token): boolean {
  const next = directiveAfter(test);
  return next?.name === 'define' && next.tokens[2]?.text === text;
}

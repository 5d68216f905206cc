import { derived } from '../../../source/derived.js';
import { isParameterOf, type Macro } from '../directives.js';
import type { Token } from '../token.js';

/** A chain of `##` in a macro's body. */
export interface Paste {
  readonly first: Token;
  last: Token;
  /** The names that it can build: `cmd_*` for `cmd_##name`. */
  glob: string;
}

export const isPasted = ({ previous, next }: Token): boolean =>
  previous?.text === '##' || next?.text === '##';

export const pastesOf = derived((macro: Macro): readonly Readonly<Paste>[] => {
  const pastes: Paste[] = [];
  for (const token of macro.body) {
    if (!isPasted(token)) continue;
    const { text, previous } = token;
    const part = isParameterOf(macro, text) || text === '__VA_ARGS__' ? '*' : text;
    const chain = previous?.text === '##' ? pastes.at(-1) : undefined;
    if (chain) {
      chain.last = token;
      chain.glob = (chain.glob + part).replace('**', '*');
    } else pastes.push({ first: token, last: token, glob: part });
  }
  return pastes;
});

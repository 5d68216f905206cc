import { derived } from '../../../source/derived.js';
import { isCloser, isOpener, type Token } from '../token.js';
import type { TokenizedFile } from '../tokenized-file.js';

const enclosersOf = derived(({ tokens }: TokenizedFile): readonly (Token | undefined)[] => {
  const enclosers = new Array<Token | undefined>(tokens.length);
  let inCode: Token | undefined;
  let open: Token | undefined;
  for (const token of tokens) {
    if (token.directive !== token.previous?.directive) {
      if (!token.previous?.directive) inCode = open;
      open = token.directive ? undefined : inCode;
    }
    if (token.pair && isCloser(token)) open = enclosers[token.pair.index];
    enclosers[token.index] = open;
    if (token.kind === 'punct' && isOpener(token)) open = token;
  }
  return enclosers;
});

/** The innermost bracket around a token. A bracket stands outside its own pair. */
export const bracketAround = (c: TokenizedFile, token: Token): Token | undefined =>
  enclosersOf(c)[token.index];

/** Whether any bracket around a token is a parenthesis. */
export function isInParentheses(c: TokenizedFile, token: Token): boolean {
  let open = bracketAround(c, token);
  while (open && open.text !== '(') open = bracketAround(c, open);
  return open?.pair !== undefined;
}

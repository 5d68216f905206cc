import { TAG_KEYWORDS } from '../keywords.js';
import { type Token, tokenBefore } from '../token.js';

/**
 * The `struct`, `union` or `enum` whose body a brace opens, if it opens one. Attributes may stand
 * between the two: `struct ALIGNED(8) Head {`.
 */
export function tagKeywordOf(open: Token): Token | undefined {
  if (open.text !== '{') return undefined;
  let token = tokenBefore(open);
  let isBeforeName = false;
  for (; token?.kind === 'name' || token?.text === ')'; token = tokenBefore(token)) {
    if (token.kind === 'name') {
      isBeforeName = true;
      continue;
    }
    const callee: Token | undefined = token.pair && tokenBefore(token.pair);
    if (callee?.kind !== 'name') return undefined;
    // `struct Head make(void) {` is a function, and `struct ALIGNED(8) {` is not.
    if (!isBeforeName && !isTagKeyword(tokenBefore(callee))) return undefined;
    token = callee;
  }
  return isTagKeyword(token) ? token : undefined;
}

export const opensEnum = (open: Token): boolean => tagKeywordOf(open)?.text === 'enum';

const isTagKeyword = (token: Token | undefined): boolean => TAG_KEYWORDS.has(token?.text ?? '');

/** The tag of the body that a brace opens: the `Head` of `struct PACKED Head {`. */
export function tagOf(open: Token): Token | undefined {
  const name = tagKeywordOf(open) && tokenBefore(open);
  return name?.kind === 'name' ? name : undefined;
}

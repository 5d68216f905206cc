import type { CFile } from './c-file.js';
import { isInHeaderName } from './recognize/operators.js';
import type { Token } from './token.js';

/**
 * Whether the program may depend on there being white space before a token, or none. If so, a fix
 * may widen or narrow that space, but may not add or remove it. The answer may read other files.
 */
export function isSpaceMeaningful(c: CFile, token: Token): boolean {
  const { directive, text, previous } = token;
  if (directive?.name === 'define') {
    const place = token.index - (directive.tokens[0]?.index ?? 0);
    if (place <= 3 && (text === '(' || place < 3)) return place === 3;
    const isInName = place > 3 && text !== '<' && previous && isInHeaderName(previous);
    if (isInName && previous.text !== '>') return true;
  }
  return c.macros.copiesSpaceBefore(token);
}

import { spanAt } from '../../source/span.js';
import type { CFile } from './c-file.js';
import { rigidRegions } from './recognize/rigid-regions.js';
import type { Token } from './token.js';

/**
 * Whether the program may depend on there being white space before a token, or none. If so, a fix
 * may widen or narrow that space, but may not add or remove it.
 */
export function isSpaceMeaningful(c: CFile, token: Token): boolean {
  const { directive, index, text, start } = token;
  if (directive?.name === 'define' && text === '(' && directive.tokens[3] === token) return true;
  const call = spanAt(rigidRegions(c).stringified, start);
  return call !== undefined && start > call.start && c.tokens[index - 1]?.start !== call.start;
}

import type { CFile } from './c-file.js';
import { isOpenAfterMacroName, macroHeadEnd } from './directives.js';
import { isInHeaderName } from './recognize/angle-brackets.js';
import type { Token } from './token.js';

/**
 * Whether the program may depend on there being white space before a token, or none. If so, a fix
 * may widen or narrow that space, but may not add or remove it. The answer may read other files.
 */
export function isSpaceMeaningful(c: CFile, token: Token): boolean {
  if (isOpenAfterMacroName(token)) return true;
  const { directive, text, previous } = token;
  const head = directive && macroHeadEnd(directive);
  const isInBody = head && previous && previous.index > head.index;
  if (isInBody && text !== '<' && previous.text !== '>' && isInHeaderName(previous)) return true;
  return c.macros.copiesSpaceBefore(token);
}

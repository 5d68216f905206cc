import { QUALIFIER_KEYWORDS } from '../../../languages/c/keywords.js';
import { type Token, tokenAfter, tokenBefore } from '../../../languages/c/token.js';

/** Whether a `struct` keyword is the type of a `typedef`. */
export function isInTypedef(keyword: Token): boolean {
  let before = tokenBefore(keyword);
  while (before && QUALIFIER_KEYWORDS.has(before.text)) before = tokenBefore(before);
  return before?.text === 'typedef';
}

/** Of `struct { ... } Box, *Box_ptr, Boxes[2];`, only `Box`. */
export function plainNamesAfter(open: Token): Token[] {
  const names: Token[] = [];
  let token = open.pair && tokenAfter(open.pair);
  for (; token && !/^[;{}]$/.test(token.text); token = tokenAfter(token)) {
    const isPlain = token.previous?.text !== '*' && /^[,;]$/.test(tokenAfter(token)?.text ?? '');
    if (token.kind === 'name' && isPlain) names.push(token);
  }
  return names;
}

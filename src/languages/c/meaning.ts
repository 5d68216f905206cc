import type { CFile } from './c-file.js';
import { constStringHazards } from './const-string.js';
import type { Token } from './token.js';

/** Whether two files give the compiler the same tokens, directives and kinds of macro. */
export function hasSameTokens(before: CFile, after: CFile): boolean {
  if (before.tokens.length !== after.tokens.length) return false;
  return before.tokens.every((token, index) => isSameToken(token, after.tokens[index] as Token));
}

function isSameToken(one: Token, other: Token): boolean {
  return (
    one.text === other.text &&
    placeInDirective(one) === placeInDirective(other) &&
    opensMacroParameters(one) === opensMacroParameters(other)
  );
}

function placeInDirective({ directive, index }: Token): number {
  return directive ? index - (directive.tokens[0]?.index ?? 0) : -1;
}

function opensMacroParameters(token: Token): boolean {
  const isFirstAfterName = token.directive?.name === 'define' && placeInDirective(token) === 3;
  return isFirstAfterName && token.text === '(' && token.previous?.end === token.start;
}

/** What Parrot's build minds beyond the tokens. */
export function keepsBuilding(before: CFile, after: CFile): boolean {
  const hazards = (file: CFile): number => constStringHazards(file.source, file.tokens).length;
  return hazards(after) <= hazards(before);
}

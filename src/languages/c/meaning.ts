import { between, spanAt } from '../../source/span.js';
import type { CFile } from './c-file.js';
import { constStringHazards } from './const-string.js';
import { nameEnd, numberEnd, operatorAt } from './lexemes.js';
import { rigidRegions } from './recognize/rigid-regions.js';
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
  return isOpenAfterMacroName(token) && token.previous?.end === token.start;
}

function isOpenAfterMacroName(token: Token): boolean {
  return token.directive?.name === 'define' && placeInDirective(token) === 3 && token.text === '(';
}

/** What Parrot's build minds beyond the tokens. */
export function keepsBuilding(before: CFile, after: CFile): boolean {
  return constStringHazards(after).length <= constStringHazards(before).length;
}

/** Whether the places where a compiler minds white space read as they did. */
export function keepsMeaningfulSpace(before: CFile, after: CFile): boolean {
  if (splitTokens(before) !== splitTokens(after)) return false;
  const strings = madeStrings(before);
  return strings === '' || strings === madeStrings(after);
}

const SPLICES = /\\[ \t]*\n/g;

/** Whether nothing stands between two tokens once backslashes have joined their lines. */
function touch({ source }: CFile, left: Token, right: Token): boolean {
  if (left.end === right.start) return true;
  return source.text[left.end] === '\\' && !source.slice(between(left, right)).replace(SPLICES, '');
}

/** The tokens that a backslash cuts in two, which the tokenizer gives as their halves. */
function splitTokens(c: CFile): string {
  let split = '';
  for (const { index } of c.source.text.matchAll(SPLICES)) {
    const left = spanAt(c.tokens, index - 1);
    const right = left?.end === index ? left.next : undefined;
    if (!left || !right || !touch(c, left, right)) continue;
    if (readAsOne(left, right)) split += `${left.text}${right.text}\n`;
  }
  return split;
}

function readAsOne(left: Token, right: Token): boolean {
  const joined = left.text + right.text;
  const cut = left.text.length;
  if (left.kind === 'number' || /^\.\d/.test(joined)) return numberEnd(joined, 0) > cut;
  if (left.kind === 'punct') return operatorAt(joined, 0).length > cut || /^\/[*/]/.test(joined);
  if (left.kind !== 'name' && left.kind !== 'keyword') return false;
  return nameEnd(joined, 0) > cut || /^L["']/.test(joined) || isOpenAfterMacroName(right);
}

/** The text that `#` gives for the arguments of macros, one call a line. */
function madeStrings(c: CFile): string {
  let strings = '';
  for (const call of rigidRegions(c).stringified) {
    const tokens = c.tokensIn(call).slice(1, -1);
    const spelled = tokens.map((token, index) => {
      const left = tokens[index - 1];
      return left && !touch(c, left, token) ? ` ${token.text}` : token.text;
    });
    strings += `${spelled.join('')}\n`;
  }
  return strings;
}

import { between, partitionPoint, type Span, spanAt } from '../../source/span.js';
import type { CFile } from './c-file.js';
import { constStringHazards } from './const-string.js';
import { isOpenAfterMacroName } from './directives.js';
import { nameEnd, numberEnd, operatorAt } from './lexemes.js';
import { isSpaceMeaningful } from './meaningful-space.js';
import { isWord, type Token } from './token.js';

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

/** What Parrot's build minds beyond the tokens. */
export function keepsBuilding(before: CFile, after: CFile): boolean {
  return constStringHazards(after).length <= constStringHazards(before).length;
}

/** Whether the tokens that a backslash cuts in two read as they did. */
export function keepsSplitTokens(before: CFile, after: CFile): boolean {
  return splitTokens(before) === splitTokens(after);
}

/** For two files with the same tokens: whether white space came or went only where it may. */
export function keepsMeaningfulSpace(before: CFile, after: CFile): boolean {
  return before.tokens.every((token, index) => {
    const other = after.tokens[index] as Token;
    return isJoined(before, token) === isJoined(after, other) || !isSpaceMeaningful(before, token);
  });
}

/** Whether an edit that changes tokens lies in text that a macro copies. */
export function editsCopiedText(c: CFile, { start, end }: Span): boolean {
  let token = c.tokens[partitionPoint(c.tokens, (one) => one.end <= start)];
  for (; token && (token.previous?.end ?? 0) <= end; token = token.next)
    if (token.start < end ? c.macros.copies(token) : c.macros.copiesSpaceBefore(token)) return true;
  return false;
}

const isJoined = (c: CFile, token: Token): boolean =>
  token.previous !== undefined && touch(c, token.previous, token);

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
  if (!isWord(left)) return false;
  return nameEnd(joined, 0) > cut || /^L["']/.test(joined) || isOpenAfterMacroName(right);
}

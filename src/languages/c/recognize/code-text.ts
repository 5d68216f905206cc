import { offsetsOfWord } from '../words.js';

const COMMENT_OR_LITERAL =
  /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g;

/** C without its comments, which is much faster to get than its tokens. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (match) => (match[0] === '/' ? ' ' : match));
}

export function withoutCommentsOrLiterals(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (match) => (match[0] === '/' ? ' ' : '""'));
}

/** To search for in place of a word: the `#` operator, or an `#include` of a macro. */
export const TEXT_MAKER = '#';

const MAKES_TEXT =
  /#(?<!##)(?:(?<=(?:\S|\\\n)[ \t]*#)[\s\\]*[A-Za-z_$/\x80-\uffff]|[ \t]*include[ \t]+\w)/;

export function holdsWord(text: string, word: string): boolean {
  if (word !== TEXT_MAKER) return !offsetsOfWord(text, word).next().done;
  // Most that the first test finds have their `#` in a comment or a string.
  return MAKES_TEXT.test(text) && MAKES_TEXT.test(withoutCommentsOrLiterals(text));
}

/** The offset of the parenthesis that closes the one at `open`, within one declaration. */
export function closingParenthesis(code: string, open: number): number | undefined {
  let depth = 0;
  for (let at = open; at < code.length; at++) {
    const character = code[at];
    if (character === '(') depth++;
    else if (character === ')' && --depth === 0) return at;
    else if (character === ';' || character === '{') break;
  }
  return undefined;
}

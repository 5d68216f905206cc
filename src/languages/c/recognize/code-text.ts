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

// A project can be searched for these three, as it can for a word.

/** The `#` operator, or an `#include` of a macro. */
export const TEXT_MAKER = '#';
export const PASTE = '##';
/** An `#include` of something other than a header, such as a table or a `.c` file. */
export const TEXT_INCLUDE = '#include';

const MAKES_TEXT =
  /#(?<!##)(?:(?<=(?:\S|\\\n)[ \t]*#)[\s\\]*[A-Za-z_$/\x80-\uffff]|[ \t]*include[ \t]+\w)/;
/** Parrot's `.str` files hold only constants. */
const INCLUDES_TEXT = /#[ \t]*include[ \t]*(?:"[^"\n]+|<[^>\n]+\.\w+)(?<!\.h|\.hpp|\.str)[">]/;

const SEARCHES: ReadonlyMap<string, (text: string) => boolean> = new Map([
  [TEXT_MAKER, (text: string) => isInCode(MAKES_TEXT, text)],
  [PASTE, (text: string) => isInCode(/##/, text)],
  [TEXT_INCLUDE, (text: string) => INCLUDES_TEXT.test(text)],
]);

/** The first test is much faster, and most files fail it. */
const isInCode = (pattern: RegExp, text: string): boolean =>
  pattern.test(text) && pattern.test(withoutCommentsOrLiterals(text));

export const isPlainWord = (word: string): boolean => !SEARCHES.has(word);

export function holdsWord(text: string, word: string): boolean {
  return SEARCHES.get(word)?.(text) ?? !offsetsOfWord(text, word).next().done;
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

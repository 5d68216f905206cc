import { eastAsianWidth } from 'get-east-asian-width';

export const STANDARD_TAB_STOP = 8;
/** Below this code, every character but the tab fills one column. */
const FIRST_COMBINING_MARK = 0x300;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/u;

/** The columns that a tab fills after so many others. */
export const tabWidth = (before: number, tabStop = STANDARD_TAB_STOP): number =>
  tabStop - (before % tabStop);

/** The columns that a character fills after so many others: two for `温`, and none for an accent. */
export function characterWidth(
  character: string,
  before: number,
  tabStop = STANDARD_TAB_STOP,
): number {
  if (character === '\t') return tabWidth(before, tabStop);
  const code = character.codePointAt(0) ?? 0;
  if (code < FIRST_COMBINING_MARK) return 1;
  return INVISIBLE.test(character) ? 0 : eastAsianWidth(code);
}

/** Whether each character of a text fills one column, so that offsets can serve as columns. */
export const hasPlainWidth = (text: string): boolean =>
  !text.includes('\t') && !/[\u0300-\uffff]/.test(text);

/** The columns that one line of text fills on screen. */
export function displayWidth(text: string, tabStop = STANDARD_TAB_STOP): number {
  let width = 0;
  for (const character of text) width += characterWidth(character, width, tabStop);
  return width;
}

const TAB_STOP = 8;

/** The columns that a tab fills after so many others. */
export const tabWidth = (before: number): number => TAB_STOP - (before % TAB_STOP);

/** The columns that one line of text fills on screen, with tab stops every eight. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += character === '\t' ? tabWidth(width) : 1;
  return width;
}

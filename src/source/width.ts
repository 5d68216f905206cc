const TAB_STOP = 8;

/** The columns that one line of text fills on screen, with tab stops every eight. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += character === '\t' ? TAB_STOP - (width % TAB_STOP) : 1;
  return width;
}

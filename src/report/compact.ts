import { characterWidth } from '../source/width.js';
import type { Format } from './format.js';
import { oneLine, printable } from './text.js';

/** One line a finding, as gcc writes them. Like gcc, it counts columns on the screen. */
export const compact: Format = function* ({ files }) {
  for (const { path, diagnostics, lines } of files) {
    let shown = { line: 0, columns: [1] };
    for (const diagnostic of diagnostics) {
      const { line } = diagnostic;
      if (shown.line !== line && diagnostic.column > 1)
        shown = { line, columns: screenColumns(lines[line] ?? '') };
      yield `${printable(oneLine(path, diagnostic, shown.columns[diagnostic.column - 1]))}\n`;
    }
  }
};

/** The screen column of each character and of the line's end. Not needed for plain ASCII. */
function screenColumns(text: string): number[] {
  const columns = [1];
  if (!/[^ -~]/.test(text)) return columns;
  let width = 0;
  for (const character of text) {
    // Editors show a control character as `^L`.
    width += character < ' ' && character !== '\t' ? 2 : characterWidth(character, width);
    columns.push(width + 1);
  }
  return columns;
}

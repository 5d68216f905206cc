import type { Region } from '../engine/diagnostic.js';
import { characterWidth } from '../source/width.js';
import { printable } from './text.js';

const MOST_CHARACTERS = 160;
const LEAD_IN = 40;

/** A line made fit for a terminal, with the columns where a region begins and ends on it. */
export function excerpt(
  characters: readonly string[],
  region: Region,
): { text: string; from: number; to: number } {
  const start = region.column - 1;
  const end = region.endLine === region.line ? region.endColumn - 1 : characters.length;
  const first =
    characters.length > MOST_CHARACTERS && start > MOST_CHARACTERS - LEAD_IN ? start - LEAD_IN : 0;
  const last = Math.min(characters.length, first + MOST_CHARACTERS);
  let text = first > 0 ? '...' : '';
  let width = text.length;
  let from: number | undefined;
  let to: number | undefined;
  for (let at = first; at < last; at++) {
    if (at === start) from = width;
    if (at === end) to = width;
    const character = characters[at] ?? '';
    const cells = characterWidth(character, width);
    text += character === '\t' ? ' '.repeat(cells) : printable(character);
    width += cells;
  }
  from ??= width;
  return {
    text: last < characters.length ? `${text}...` : text,
    from,
    to: Math.max(to ?? width, from + 1),
  };
}

import type { CFile } from '../../languages/c/c-file.js';
import { derived } from '../../source/derived.js';
import { spanAt } from '../../source/span.js';
import { findMisplaced, type Misplaced } from './misplaced.js';
import { driftOf, type Placement, Placer } from './placer.js';
import { StatementReader } from './statements.js';
import { tokenLists } from './token-lists.js';

/** Where each line belongs, by line number. All the rules that place lines share this. */
const placementsOf = derived((c: CFile): readonly (Placement | undefined)[] => {
  const lines = new Array<Placement | undefined>(c.source.lineCount + 1).fill(undefined);
  for (const run of tokenLists(c)) new StatementReader(new Placer(c, run, lines)).file();
  return lines;
});

/** Undefined for a line with no code, and for one whose right place is not known. */
export const placementOf = (c: CFile, line: number): Placement | undefined => placementsOf(c)[line];

export const misplacedLines = derived((c: CFile): readonly Misplaced[] => {
  const lines = placementsOf(c);
  if (lines.every((line) => driftOf(line) === 0)) return [];
  const placed = lines.filter((line) => line !== undefined);
  const comments = c.comments.filter(({ start }) => !spanAt(c.directives, start));
  return findMisplaced(c, placed, comments);
});

import type { PirFile } from '../../languages/pir/pir-file.js';
import { derived } from '../../source/derived.js';
import { commonest } from '../../source/lists.js';
import { LABEL_OUTDENT, LEVEL } from '../grid.js';
import { bodiesOf, type Row } from './bodies.js';

/** How most subs of a file are indented. */
export interface Habits {
  /** The column of `.sub` and `.end`. The others are measured from it. */
  readonly bounds: number;
  readonly statements: number;
  readonly labels: number;
}

/** How most of Parrot is. */
export const STANDARD: Habits = { bounds: 0, statements: LEVEL, labels: LEVEL - LABEL_OUTDENT };

export const habitsOf = derived((file: PirFile): Habits => {
  const subs = bodiesOf(file).filter(({ outer, isArgument }) => !outer && !isArgument);
  const usual = (role: Row['role'], standard: number): number => {
    const ofEachSub = subs.flatMap(({ rows, opener }) => {
      const own = rows.filter((row) => row.role === role);
      return commonest(own.map(({ indent }) => indent - (opener?.indent ?? 0))).slice(0, 1);
    });
    return commonest(ofEachSub, standard)[0] ?? standard;
  };
  const bounds = subs.flatMap(({ opener, closer }) => [opener?.indent ?? [], closer?.indent ?? []]);
  return {
    bounds: commonest(bounds.flat(), STANDARD.bounds)[0] ?? STANDARD.bounds,
    statements: usual('statement', STANDARD.statements),
    labels: usual('label', STANDARD.labels),
  };
});

/** Whether a column is odd and next to the usual one, as in a sub at 3 or 5 among subs at 4. */
export const isOneOff = (column: number, usual: number): boolean =>
  column % 2 === 1 && Math.abs(column - usual) === 1 && usual >= 0;

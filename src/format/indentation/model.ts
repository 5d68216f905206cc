import type { CFile } from '../../languages/c/c-file.js';
import { derived } from '../../source/derived.js';
import { spanAt } from '../../source/span.js';
import { findMisplaced, type Misplaced } from './misplaced.js';
import { driftOf, type Placement, Placer } from './placer.js';
import { StatementReader } from './statements.js';
import { tokenLists } from './token-lists.js';

/** The one model of where lines belong, shared by the rules that place lines. */
interface Model {
  /** By line number. */
  readonly lines: readonly (Placement | undefined)[];
  misplaced?: readonly Misplaced[];
}

const modelOf = derived((c: CFile): Model => {
  const lines = new Array<Placement | undefined>(c.source.lineCount + 1).fill(undefined);
  for (const run of tokenLists(c)) {
    new StatementReader(new Placer(c, run, lines)).file();
  }
  return { lines };
});

/** Undefined for a line with no code, and for one whose right place is not known. */
export function placementOf(c: CFile, line: number): Placement | undefined {
  return modelOf(c).lines[line];
}

export function misplacedLines(c: CFile): readonly Misplaced[] {
  const model = modelOf(c);
  if (model.misplaced) return model.misplaced;
  const { lines } = model;
  model.misplaced = lines.some((line) => driftOf(line) !== 0)
    ? findMisplaced(
        c,
        lines.filter((line) => line !== undefined),
        c.comments.filter(({ start }) => !spanAt(c.directives, start)),
      )
    : [];
  return model.misplaced;
}

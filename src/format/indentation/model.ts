import type { CFile } from '../../languages/c/c-file.js';
import { derived } from '../../source/derived.js';
import type { Edit } from '../../source/span.js';
import { gridOf } from '../grid.js';
import { moveComments } from './comments.js';
import { driftOf, type Placement, Placer } from './placer.js';
import { StatementReader } from './statements.js';
import { tokenLists } from './token-lists.js';

/** A line that is out of place, with all that is out of place only because it is. */
export interface Misplaced {
  readonly line: Placement;
  /** The line itself, and the lines of code that move with it. */
  readonly moved: Placement[];
  readonly edits: Edit[];
}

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

/** Undefined for a line with no code, and for one whose place cannot be told. */
export function placementOf(c: CFile, line: number): Placement | undefined {
  return modelOf(c).lines[line];
}

export function misplacedLines(c: CFile): readonly Misplaced[] {
  const model = modelOf(c);
  model.misplaced ??= findMisplaced(c, model);
  return model.misplaced;
}

function findMisplaced(c: CFile, { lines }: Model): Misplaced[] {
  if (lines.every((line) => driftOf(line) === 0)) return [];

  const grid = gridOf(c.source);
  const groups = new Map<Placement, Misplaced>();
  const groupOf = (line: Placement): Misplaced => {
    const leader = leaderOf(line);
    const group = groups.get(leader) ?? { line: leader, moved: [], edits: [] };
    groups.set(leader, group);
    return group;
  };
  const placed = lines.filter((line) => line !== undefined);
  for (const line of placed) {
    if (driftOf(line) === 0) continue;
    const { moved, edits } = groupOf(line);
    moved.push(line);
    edits.push(grid.shift(line.token.line, driftOf(line)));
  }
  moveComments(c, placed, (owner, edits) => {
    const group = groupOf(owner);
    for (const edit of edits) group.edits.push(edit);
  });
  return [...groups.values()];
}

/** The outermost line that is off by the same amount, and so explains this one. */
function leaderOf(line: Placement): Placement {
  let leader = line;
  while (leader.anchor && driftOf(leader.anchor) === driftOf(line)) leader = leader.anchor;
  return leader;
}

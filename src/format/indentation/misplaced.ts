import type { CFile } from '../../languages/c/c-file.js';
import type { Comment } from '../../languages/c/token.js';
import { append } from '../../source/lists.js';
import type { Edit } from '../../source/span.js';
import { gridOf } from '../grid.js';
import { moveComments } from './comments.js';
import { driftOf, type Placement } from './placer.js';

/** A misplaced line, with the lines and comments that are wrong only because they follow it. */
export interface Misplaced {
  readonly line: Placement;
  /** The line itself, and the lines of code that move with it. */
  readonly moved: Placement[];
  readonly edits: Edit[];
}

/** Groups the lines that are out of place, and takes along the comments that stand among them. */
export function findMisplaced(
  c: CFile,
  placed: readonly Placement[],
  comments: readonly Comment[],
): Misplaced[] {
  const grid = gridOf(c.source);
  const groups = new Map<Placement, Misplaced>();
  const groupOf = (line: Placement): Misplaced => {
    const leader = leaderOf(line);
    const group = groups.get(leader) ?? { line: leader, moved: [], edits: [] };
    groups.set(leader, group);
    return group;
  };
  for (const line of placed) {
    if (driftOf(line) === 0) continue;
    const { moved, edits } = groupOf(line);
    moved.push(line);
    edits.push(grid.shift(line.token.line, driftOf(line)));
  }
  moveComments(c, placed, comments, (owner, edits) => append(groupOf(owner).edits, edits));
  return [...groups.values()];
}

/** The outermost line that is off by the same amount, and so explains this one. */
function leaderOf(line: Placement): Placement {
  let leader = line;
  while (leader.anchor && driftOf(leader.anchor) === driftOf(line)) leader = leader.anchor;
  return leader;
}

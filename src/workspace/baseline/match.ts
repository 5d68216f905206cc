import type { Level } from '../../engine/level.js';
import type { Detail, FileResult } from '../../report/result.js';
import { addTo } from '../../source/lists.js';
import { identityOf } from '../run/details.js';
import type { Entry } from './file.js';

interface Alike {
  readonly rule: string;
  readonly level: Level;
  readonly text: string;
  /** Each finding's index in the file's result, and its surroundings. */
  readonly members: { readonly index: number; readonly near: Detail['near'] }[];
}

function groupAlike({ diagnostics, details = [] }: FileResult): Map<string, Alike> {
  const groups = new Map<string, Alike>();
  for (const [index, { rule, level }] of diagnostics.entries()) {
    const { text, near } = details[index] as Detail;
    const identity = identityOf(rule, text);
    const group = groups.get(identity) ?? { rule, level, text, members: [] };
    group.members.push({ index, near });
    groups.set(identity, group);
  }
  return groups;
}

export function entriesOf(file: FileResult): Entry[] {
  return [...groupAlike(file).values()].map(({ members, ...rest }) => ({
    ...rest,
    count: members.length,
    near: members.map(({ near }) => near.join(':')),
  }));
}

export interface Matched {
  /** The indexes of the findings that the entries account for. */
  readonly known: ReadonlySet<number>;
  /** The entries, with the counts that no finding used. */
  readonly unused: readonly Entry[];
}

export function match(file: FileResult, entries: readonly Entry[]): Matched {
  const groups = groupAlike(file);
  const known = new Set<number>();
  const unused: Entry[] = [];
  for (const entry of entries) {
    const { members = [] } = groups.get(identityOf(entry.rule, entry.text)) ?? {};
    const open = members.filter(({ index }) => !known.has(index));
    for (const { index } of likeliestFirst(open, entry).slice(0, entry.count)) known.add(index);
    if (entry.count > open.length) unused.push({ ...entry, count: entry.count - open.length });
  }
  return { known, unused };
}

type Likeness = (near: readonly string[]) => string | undefined;

/** Both neighbours the same, then either. */
const LIKENESSES: readonly Likeness[] = [
  (near) => near.join(),
  ([above]) => above,
  ([, below]) => below,
];

/** Puts first the findings whose surroundings the entry remembers. */
function likeliestFirst(members: Alike['members'], { count, near = [] }: Entry): Alike['members'] {
  if (members.length <= count) return members;
  const ordered = new Set<Alike['members'][number]>();
  let hints = near.map((hint) => hint.split(':'));
  for (const likeness of LIKENESSES) {
    const waiting = new Map<string | undefined, Alike['members']>();
    for (const member of members.toReversed()) {
      if (ordered.has(member)) continue;
      addTo(waiting, likeness(member.near), member);
    }
    hints = hints.filter((hint) => {
      const member = waiting.get(likeness(hint))?.pop();
      if (member) ordered.add(member);
      return !member;
    });
  }
  return [...new Set([...ordered, ...members])];
}

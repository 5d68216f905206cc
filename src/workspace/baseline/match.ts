import type { Detail, FileResult, Passage } from '../../report/result.js';
import { addTo } from '../../source/lists.js';
import { identityOf } from '../run/details.js';
import { type Entry, readPassage, writePassage } from './file.js';

type Findings = Pick<FileResult, 'diagnostics' | 'details'>;

/** What tells one finding from others of its rule. An entry of the old kind has no passage. */
interface Place extends Partial<Passage> {
  readonly rule: string;
  readonly line: string;
  readonly above: string | undefined;
  readonly below: string | undefined;
}

/** One of the findings that an entry stands for. */
interface Recorded extends Place {
  readonly entry: Entry;
  /** In the entry's `near` and `passages`. */
  readonly index: number;
}

/** What a finding and a record must have in common to be paired. Earlier rows pair first. */
type Likeness = readonly (keyof Place)[];

/** The same passage, still beside a statement that it was beside. */
const IN_PLACE: readonly Likeness[] = [
  ['digest', 'scope', 'before', 'after', 'line', 'above', 'below'],
  ['digest', 'scope', 'before', 'after', 'line'],
  ['digest', 'scope', 'before', 'after'],
  ['digest', 'scope', 'before'],
  ['digest', 'scope', 'after'],
  ['digest', 'before', 'after'],
];

/** The same line in a passage that was edited, or the same text in another part of the file. */
const ELSEWHERE: readonly Likeness[] = [
  ['digest', 'scope'],
  ['line', 'above', 'below'],
  ['line', 'above'],
  ['line', 'below'],
  ['digest'],
  ['line'],
];

export interface Matched {
  /** The indexes of the findings that the entries account for. */
  readonly known: ReadonlySet<number>;
  /** What is left of the entries without those findings. */
  readonly unused: readonly Entry[];
}

/** Pairs each finding of a file with at most one recorded finding, the most alike first. */
export function match(file: Findings, entries: readonly Entry[]): Matched {
  const places = placesOf(file);
  const records = entries.flatMap((entry) => recordsOf(entry, places.length));
  const counts = new Map(entries.map((entry) => [entry, entry.count]));
  const known = new Set<number>();
  const used = new Set<Recorded>();

  const pair = (likeness: Likeness, mayPair: (place: Place) => boolean): void => {
    const waiting = new Map<string, number[]>();
    for (const [index, place] of [...places.entries()].reverse())
      if (!known.has(index) && mayPair(place)) addTo(waiting, keyOf(place, likeness), index);
    for (const record of waiting.size > 0 ? records : []) {
      const count = counts.get(record.entry) ?? 0;
      if (count === 0 || used.has(record)) continue;
      const index = waiting.get(keyOf(record, likeness))?.pop();
      if (index === undefined) continue;
      known.add(index);
      used.add(record);
      counts.set(record.entry, count - 1);
    }
  };
  for (const likeness of IN_PLACE) pair(likeness, () => true);
  const isCopy = copyTest(records);
  for (const likeness of ELSEWHERE) pair(likeness, (place) => !isCopy(place));
  return { known, unused: unusedOf(counts, used) };
}

/**
 * Whether the file has more copies of a passage than were recorded. If `return (0);` was fixed in
 * one function, its record must not excuse a new `return (0);` in another.
 */
function copyTest(records: readonly Recorded[]): (place: Place) => boolean {
  const recorded = new Map(records.map(({ rule, digest, copies }) => [rule + digest, copies]));
  return ({ rule, digest, copies = 1 }) => copies > (recorded.get(rule + digest) ?? copies);
}

/** A field that an old entry lacks gives `null`, which no finding has. */
const keyOf = (place: Place, likeness: Likeness): string =>
  JSON.stringify([place.rule, ...likeness.map((field) => place[field])]);

function placeOf(
  rule: string,
  text: string,
  [above, below]: readonly string[],
  passage: Passage | undefined,
): Place {
  return { rule, line: identityOf(rule, text), above, below, ...passage };
}

function placesOf({ diagnostics, details = [] }: Findings): Place[] {
  return diagnostics.map(({ rule }, index) => {
    const { text, near, passage } = details[index] as Detail;
    return placeOf(rule, text, near, passage);
  });
}

/** An entry may have been edited by hand, so its count need not be that of its hints. */
function recordsOf(entry: Entry, most: number): Recorded[] {
  const { rule, text, count, near = [], passages = [] } = entry;
  return Array.from({ length: Math.max(near.length, Math.min(count, most)) }, (_, index) => ({
    ...placeOf(rule, text, near[index]?.split(':') ?? [], readPassage(passages[index])),
    entry,
    index,
  }));
}

function unusedOf(counts: ReadonlyMap<Entry, number>, used: ReadonlySet<Recorded>): Entry[] {
  const usedOf = new Map<Entry, number[]>();
  for (const { entry, index } of used) addTo(usedOf, entry, index);
  return [...counts].flatMap(([entry, count]) => {
    if (count === 0) return [];
    const indexes = new Set(usedOf.get(entry));
    const rest = (hints?: readonly string[]) => hints?.filter((_, index) => !indexes.has(index));
    return { ...entry, count, near: rest(entry.near), passages: rest(entry.passages) };
  });
}

/** The entries that record the findings of a file. */
export function entriesOf({ diagnostics, details = [] }: Findings): Entry[] {
  const groups = new Map<string, (Detail & Pick<Entry, 'rule' | 'level'>)[]>();
  for (const [index, { rule, level }] of diagnostics.entries()) {
    const detail = details[index] as Detail;
    addTo(groups, identityOf(rule, detail.text), { ...detail, rule, level });
  }
  return [...groups.values()].flatMap((alike) =>
    alike.slice(0, 1).map(({ rule, level, text }) => ({
      rule,
      level,
      text,
      count: alike.length,
      near: alike.map(({ near }) => near.join(':')),
      passages: alike.map(({ passage }) => writePassage(passage)),
    })),
  );
}

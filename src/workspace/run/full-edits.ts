import { applyFixes, compatible } from '../../engine/apply.js';
import type { Finding } from '../../engine/finding.js';
import type { Fix } from '../../engine/rule.js';
import { itemsNaming } from '../../languages/c/pod-item.js';
import { headingsOf } from '../../languages/c/recognize/headings.js';
import type { Document } from '../../languages/document.js';
import { byStart, type Edit, partitionPoint } from '../../source/span.js';

/** Each trial tokenizes the file anew. Fixes that are still waiting after these are left out. */
const MOST_TRIALS = 64;

/** A fix to a signature, and where the POD items of the functions that it touches begin. */
interface Entangled {
  readonly finding: Finding;
  readonly fix: Fix;
  readonly items: readonly number[];
}

/**
 * The sorted edits that each finding's fix would make if it were applied alone, POD `=item`
 * included. Fixes to different functions are tried together, so the cost does not grow with their
 * number. A fix that changes how the file is saved has no edits to show.
 */
export function fullEdits(
  findings: readonly Finding[],
  document: Document,
): Map<Finding, readonly Edit[]> {
  const edits = new Map<Finding, readonly Edit[]>();
  const hasItems = document.type.language === 'c' && document.source.text.includes('\n=item');
  let waiting: Entangled[] = [];
  for (const finding of findings) {
    const { fix } = finding;
    if (!fix || fix.resave || fix.edits.length === 0) continue;
    const items = hasItems ? itemsTouched(fix, document) : [];
    if (items.length > 0) waiting.push({ finding, fix, items });
    else edits.set(finding, fix.edits.toSorted(byStart));
  }

  let trials = 0;
  const attempt = (batch: readonly Entangled[]): void => {
    if (trials++ >= MOST_TRIALS) return;
    const fixes = batch.map(({ fix }) => fix);
    const applied = applyFixes(document, fixes);
    if (applied) {
      for (const [finding, own] of shareOut(applied.edits, batch)) edits.set(finding, own);
    } else if (batch.length > 1) {
      attempt(batch.slice(0, batch.length >> 1));
      attempt(batch.slice(batch.length >> 1));
    }
  };
  while (waiting.length > 0 && trials < MOST_TRIALS) {
    const batch = new Set(compatible(oneForEachItem(waiting)));
    attempt([...batch]);
    waiting = waiting.filter((entry) => !batch.has(entry));
  }
  return edits;
}

function itemsTouched({ edits }: Fix, document: Document): number[] {
  const headings = headingsOf(document.c);
  const starts = edits.flatMap((edit) =>
    headings
      .slice(
        partitionPoint(headings, ({ end }) => end < edit.start),
        partitionPoint(headings, ({ start }) => start <= edit.end),
      )
      .flatMap(({ name }) => itemsNaming(name.text, document).map(({ start }) => start)),
  );
  return [...new Set(starts)];
}

function oneForEachItem(waiting: readonly Entangled[]): Entangled[] {
  const taken = new Set<number>();
  return waiting.filter(({ items }) => {
    if (items.some((item) => taken.has(item))) return false;
    for (const item of items) taken.add(item);
    return true;
  });
}

/** Gives each edit of a batch to the fix that it came from, or whose item it rewrites. */
function shareOut(edits: readonly Edit[], batch: readonly Entangled[]): Map<Finding, Edit[]> {
  const owners = new Map<Edit | number, Finding>();
  for (const { finding, fix, items } of batch) {
    for (const key of [...fix.edits, ...items]) owners.set(key, finding);
  }
  const shares = new Map<Finding, Edit[]>(batch.map(({ finding }) => [finding, []]));
  for (const edit of edits) {
    const owner = owners.get(edit) ?? owners.get(edit.start);
    if (owner) shares.get(owner)?.push(edit);
  }
  return shares;
}

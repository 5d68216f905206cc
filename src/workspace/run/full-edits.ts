import { type Applied, applyFixes, compatible } from '../../engine/apply.js';
import { tryInHalves } from '../../engine/batch.js';
import type { Finding } from '../../engine/finding.js';
import type { FileEdits, Fix } from '../../engine/rule.js';
import type { CopyEdit } from '../../languages/c/pod-item-sync.js';
import { headingsOf } from '../../languages/c/recognize/headings.js';
import type { Document } from '../../languages/document.js';
import type { Project } from '../../project/project.js';
import { byStart, type Edit, partitionPoint, spanAt } from '../../source/span.js';

/** Each trial tokenizes the file anew. Fixes that are still waiting after these are left out. */
const MOST_TRIALS = 64;

/** All that one fix changes. Its `edits` are sorted. */
export interface FullFix {
  readonly edits: readonly Edit[];
  readonly elsewhere: readonly FileEdits[];
}

/** A fix to the signatures of some functions, which may have copies in POD or in a block. */
interface SignatureFix {
  readonly finding: Finding;
  readonly fix: Fix;
  readonly functions: readonly string[];
}

/**
 * What each finding's fix would change if it were applied alone, POD `=item` and `HEADERIZER` blocks
 * included. Fixes to different functions are tried together, so the cost does not grow with their
 * number. A fix that changes how the file is saved has no edits to show.
 */
export function fullEdits(
  findings: readonly Finding[],
  document: Document,
  project: Project,
): Map<Finding, FullFix> {
  const full = new Map<Finding, FullFix>();
  const hasCopies =
    document.type.language === 'c' && /\n=item|HEADERIZER/.test(document.source.text);
  let waiting: SignatureFix[] = [];
  for (const finding of findings) {
    const { fix } = finding;
    if (!fix || fix.resave) continue;
    const functions = hasCopies ? functionsTouched(fix, document) : [];
    if (functions.length > 0) waiting.push({ finding, fix, functions });
    else full.set(finding, { edits: fix.edits.toSorted(byStart), elsewhere: fix.elsewhere ?? [] });
  }

  let trials = 0;
  const apply = (batch: readonly SignatureFix[]): boolean => {
    if (trials++ >= MOST_TRIALS) return false;
    const fixes = batch.map(({ fix }) => fix);
    const applied = applyFixes(document, fixes, project);
    if (!applied) return false;
    for (const one of batch)
      full.set(one.finding, batch.length > 1 ? shareOf(one, applied) : applied);
    return true;
  };
  while (waiting.length > 0 && trials < MOST_TRIALS) {
    const batch = new Set(compatible(oneForEachFunction(waiting)));
    tryInHalves([...batch], apply);
    waiting = waiting.filter((entry) => !batch.has(entry));
  }
  return full;
}

function functionsTouched({ edits }: Fix, document: Document): string[] {
  const headings = headingsOf(document.c);
  const names = edits.flatMap((edit) =>
    headings
      .slice(
        partitionPoint(headings, ({ end }) => end < edit.start),
        partitionPoint(headings, ({ start }) => start <= edit.end),
      )
      .map(({ name }) => name.text),
  );
  return [...new Set(names)];
}

function oneForEachFunction(waiting: readonly SignatureFix[]): SignatureFix[] {
  const taken = new Set<string>();
  return waiting.filter(({ functions }) => {
    if (functions.some((name) => taken.has(name))) return false;
    for (const name of functions) taken.add(name);
    return true;
  });
}

/** One fix of a batch: its own edits, and those to the copies of its functions' signatures. */
function shareOf({ fix, functions }: SignatureFix, applied: Applied): FullFix {
  const isOwn = ({ functionName }: CopyEdit): boolean => functions.includes(functionName);
  const copies = applied.copies.filter(isOwn).sort(byStart);
  const edits = fix.edits.filter(({ start }) => !spanAt(copies, start));
  const copiesElsewhere = applied.copiesElsewhere.map((file) => ({
    path: file.path,
    edits: file.edits.filter(isOwn),
  }));
  return {
    edits: [...edits, ...copies].sort(byStart),
    elsewhere: [...(fix.elsewhere ?? []), ...copiesElsewhere],
  };
}

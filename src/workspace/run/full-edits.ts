import { type Applied, applyFixes, compatible } from '../../engine/apply.js';
import { compareText, type Finding } from '../../engine/finding.js';
import type { FileEdits, Fix } from '../../engine/rule.js';
import { itemsNaming } from '../../languages/c/pod-item.js';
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

/** A fix to the signatures of some functions, which are written out in other places too. */
interface Entangled {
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
  let waiting: Entangled[] = [];
  for (const finding of findings) {
    const { fix } = finding;
    if (!fix || fix.resave) continue;
    const functions = hasCopies ? functionsTouched(fix, document) : [];
    if (functions.length > 0) waiting.push({ finding, fix, functions });
    else full.set(finding, { edits: fix.edits.toSorted(byStart), elsewhere: fix.elsewhere ?? [] });
  }

  let trials = 0;
  const attempt = (batch: readonly Entangled[]): void => {
    if (trials++ >= MOST_TRIALS) return;
    const fixes = batch.map(({ fix }) => fix);
    const applied = applyFixes(document, fixes, project);
    const shares = applied && (batch.length > 1 ? shareOut(applied, batch, document) : [applied]);
    if (shares) {
      for (const [index, { finding }] of batch.entries())
        full.set(finding, shares[index] as FullFix);
    } else if (batch.length > 1) {
      // A block lists functions by name, so taking every other one parts neighbours there.
      const sorted = batch.toSorted((a, b) => compareText(`${a.functions}`, `${b.functions}`));
      for (const half of [0, 1]) attempt(sorted.filter((_, index) => index % 2 === half));
    }
  };
  while (waiting.length > 0 && trials < MOST_TRIALS) {
    const batch = new Set(compatible(oneForEachFunction(waiting)));
    attempt([...batch]);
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

function oneForEachFunction(waiting: readonly Entangled[]): Entangled[] {
  const taken = new Set<string>();
  return waiting.filter(({ functions }) => {
    if (functions.some((name) => taken.has(name))) return false;
    for (const name of functions) taken.add(name);
    return true;
  });
}

/**
 * Gives each fix of a batch its own edits, and those that rewrite a copy of its signature.
 * Undefined if the edits to neighbouring copies have run together.
 */
function shareOut(
  applied: Applied,
  batch: readonly Entangled[],
  document: Document,
): FullFix[] | undefined {
  const shares = batch.map(({ fix }) => ({
    edits: [] as Edit[],
    elsewhere: [...(fix.elsewhere ?? [])],
  }));
  const owners = new Map<string | number, (typeof shares)[number] | undefined>();
  for (const [index, { functions }] of batch.entries()) {
    const items = functions.flatMap((name) =>
      itemsNaming(name, document).map(({ start }) => start),
    );
    for (const key of [...functions, ...items]) owners.set(key, shares[index]);
  }
  /** An entry of a block is a prototype or an `ASSERT_ARGS_` macro, and so names its function. */
  const ownersOf = ({ text }: Edit) => {
    const names = text.matchAll(/ASSERT_ARGS_(\w+)|(\w+)\s*\(/g);
    return new Set(
      [...names].flatMap(([, inMacro, called]) => owners.get(inMacro ?? called ?? '') ?? []),
    );
  };

  for (const edit of applied.edits) {
    const [owner, another] = spanAt(document.generated, edit.start)
      ? ownersOf(edit)
      : [owners.get(edit.start)];
    if (another) return undefined;
    owner?.edits.push(edit);
  }
  const given = new Set(batch.flatMap(({ fix }) => fix.elsewhere ?? []));
  for (const { path, edits } of applied.elsewhere.filter((file) => !given.has(file))) {
    for (const edit of edits)
      for (const owner of ownersOf(edit)) owner.elsewhere.push({ path, edits: [edit] });
  }
  return shares.map(({ edits: copies, elsewhere }, index) => {
    const own = batch[index]?.fix.edits.filter(({ start }) => !spanAt(copies, start)) ?? [];
    return { edits: [...own, ...copies].sort(byStart), elsewhere };
  });
}

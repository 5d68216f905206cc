import { hasSameTokens, keepsBuilding } from '../languages/c/meaning.js';
import type { Document } from '../languages/document.js';
import { hasSameCode } from '../languages/pir/meaning.js';
import { InputError } from '../source/errors.js';
import { type Edit, partitionPoint } from '../source/span.js';
import type { Fix } from './rule.js';

export interface Applied {
  readonly document: Document;
  /** Sorted, in the offsets of the text before. */
  readonly edits: readonly Edit[];
}

const byStart = (a: Edit, b: Edit): number => a.start - b.start || a.end - b.end;

export const keepsTokens = (fix: Fix): boolean => fix.safety === 'safe' && !fix.changesTokens;

/** The fixes that can go in together: of two that overlap or touch, the earlier in the list. */
export function compatible<T extends { readonly fix: Fix }>(candidates: readonly T[]): T[] {
  const taken: Edit[] = [];
  const placeOf = (edit: Edit): number => partitionPoint(taken, (other) => other.end < edit.start);
  return candidates.filter(({ fix }) => {
    const clashes = fix.edits.some(
      (edit) => (taken[placeOf(edit)]?.start ?? Number.POSITIVE_INFINITY) <= edit.end,
    );
    if (!clashes) for (const edit of fix.edits) taken.splice(placeOf(edit), 0, edit);
    return !clashes;
  });
}

/** Applies compatible fixes. Undefined if the result would not mean what the fixes promise. */
export function applyFixes(before: Document, fixes: readonly Fix[]): Applied | undefined {
  const edits = fixes.flatMap((fix) => fix.edits).sort(byStart);
  if (
    edits.some((edit, index) => edit.end < edit.start || edit.start < (edits[index - 1]?.end ?? 0))
  )
    return undefined;
  const resave = Object.assign({}, ...fixes.map((fix) => fix.resave));
  const document = before.withSource(before.source.edited(edits, resave));
  try {
    return isSound(before, document, fixes.every(keepsTokens)) ? { document, edits } : undefined;
  } catch (error) {
    // The fix took the file past a limit.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function isSound(before: Document, after: Document, mustKeepTokens: boolean): boolean {
  if (before.type.language === 'pir') return !mustKeepTokens || hasSameCode(before.pir, after.pir);
  if (before.type.language !== 'c') return true;
  if (!keepsBuilding(before.c, after.c)) return false;
  if (mustKeepTokens) return hasSameTokens(before.c, after.c);
  return after.c.tree.unparsed.length <= before.c.tree.unparsed.length;
}

import { withUpkeep } from '../format/upkeep/upkeep.js';
import { CommentComparison } from '../languages/c/comments/meaning.js';
import {
  editsCopiedText,
  hasSameTokens,
  keepsBuilding,
  keepsMeaningfulSpace,
  keepsSplitTokens,
} from '../languages/c/meaning.js';
import { type CopyEdit, itemEdits } from '../languages/c/pod-item-sync.js';
import type { Document } from '../languages/document.js';
import { hasSameBlocks, hasSameCode } from '../languages/pir/meaning.js';
import { blockEdits } from '../project/c/headerizer/sync.js';
import type { Project } from '../project/project.js';
import { EditMap } from '../source/edit-map.js';
import { InputError } from '../source/errors.js';
import type { Resave } from '../source/source-text.js';
import { byStart, type Edit, partitionPoint, type Span, spanAt } from '../source/span.js';
import type { FileEdits, Fix } from './rule.js';
import { frozenSpans } from './suppressed-lines.js';

interface Version {
  readonly document: Document;
  /** Sorted, in the offsets of the text before. */
  readonly edits: readonly Edit[];
}

export interface Applied extends Version {
  /** What must change in other files along with it. */
  readonly elsewhere: readonly FileEdits[];
  /** Those of `edits` that keep the copies of a changed signature in step. */
  readonly copies: readonly CopyEdit[];
  /** The same for `elsewhere`. */
  readonly copiesElsewhere: readonly {
    readonly path: string;
    readonly edits: readonly CopyEdit[];
  }[];
}

/** Whether the fix promises to leave every token as it is. */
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

/**
 * Applies compatible fixes with all that follows from them: the POD `=item` of a signature, the
 * columns that they disturb and, given the project, the `HEADERIZER` blocks. Undefined if the result
 * would not mean what the fixes promise.
 */
export function applyFixes(
  before: Document,
  fixes: readonly Fix[],
  project?: Project,
): Applied | undefined {
  const resave: Resave = {};
  for (const fix of fixes) Object.assign(resave, fix.resave);
  const apply = (edits: Edit[]): Version | undefined =>
    areApart(edits.sort(byStart))
      ? { edits, document: before.withSource(before.source.edited(edits, resave)) }
      : undefined;
  try {
    let version = apply(fixes.flatMap((fix) => fix.edits));
    const items = version && itemEdits(before, version.document, version.edits);
    if (!version || !items) return undefined;
    if (items.length > 0) {
      version = apply(version.edits.filter((edit) => !liesWithin(items, edit)).concat(items));
    }
    const tidy = version && upkeepOf(before, version);
    if (tidy) version = apply(tidy);
    if (!version) return undefined;

    const blocks = project ? blockEdits(before, version.document, project) : [];
    const own = blocks.find(({ path }) => path === before.path)?.edits ?? [];
    let copies = items;
    if (own.length > 0) {
      const map = new EditMap(version.edits);
      copies = [...items, ...map.before(own)];
      version = apply(map.followedBy(own, version.document.source.text));
    }
    const rewritten = [...copies, ...fixes.flatMap(rewordingsOf)];
    if (!version || !isSound(before, version, fixes, rewritten)) return undefined;
    const copiesElsewhere = blocks.filter(({ path }) => path !== before.path);
    const elsewhere = [...fixes.flatMap((fix) => fix.elsewhere ?? []), ...copiesElsewhere];
    return { ...version, elsewhere, copies, copiesElsewhere };
  } catch (error) {
    // The fix took the file past a limit.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function upkeepOf(before: Document, { document, edits }: Version): Edit[] | undefined {
  return withUpkeep(before, document, edits, frozenSpans(before, new EditMap(edits)));
}

/** The edits of a fix that may change what comments say. */
const rewordingsOf = ({ safety, changesComments, edits }: Fix): readonly Edit[] =>
  safety === 'unsafe' || changesComments ? edits : [];

function areApart(sorted: readonly Edit[]): boolean {
  return sorted.every(({ start, end }, at) => start <= end && start >= (sorted[at - 1]?.end ?? 0));
}

/** An edit to text that is written anew has nothing left to do. */
function liesWithin(rewritten: readonly Edit[], { start, end }: Edit): boolean {
  const span = spanAt(rewritten, start);
  return span !== undefined && end <= span.end && end > span.start;
}

/** The safety check. Comments that touch `rewritten` may change. */
function isSound(
  before: Document,
  { document: after, edits }: Version,
  fixes: readonly Fix[],
  rewritten: readonly Span[],
): boolean {
  const mustKeepTokens = fixes.every(keepsTokens);
  if (mustKeepTokens && !hasSameBlocks(before, after)) return false;
  if (before.type.language === 'pir') return !mustKeepTokens || hasSameCode(before.pir, after.pir);
  if (before.type.language !== 'c') return true;
  if (!keepsBuilding(before.c, after.c)) return false;
  const areSafe = fixes.every(({ safety }) => safety === 'safe');
  if (areSafe && !keepsSplitTokens(before.c, after.c)) return false;
  const comments = new CommentComparison(before.c, after.c, new EditMap(edits), rewritten);
  if (!comments.keepsText()) return false;
  if (hasSameTokens(before.c, after.c))
    return keepsMeaningfulSpace(before.c, after.c) && (!mustKeepTokens || comments.keepsTargets());
  if (mustKeepTokens) return false;
  if (fixes.some((fix) => fix.edits.some((edit) => editsCopiedText(before.c, edit)))) return false;
  return after.c.tree.unparsed.length <= before.c.tree.unparsed.length;
}

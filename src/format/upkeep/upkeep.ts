import type { CFile } from '../../languages/c/c-file.js';
import type { Document } from '../../languages/document.js';
import { pirFilesOf } from '../../languages/pir/blocks.js';
import { EditMap } from '../../source/edit-map.js';
import { byStart, type Edit, type Span, spanAt } from '../../source/span.js';
import { realignedBackslashes } from './backslashes.js';
import { realignedCode, realignedComments } from './columns.js';
import { alignedStars, keptCommentTabs } from './comment-tabs.js';
import { UPKEEP_OF_PIR } from './pir.js';
import { carriedCommentLines } from './trailing-comments.js';

/** Edits to `after` that repair the layout which the edits of `map` have disturbed. */
export type Upkeep<File = CFile> = (
  before: File,
  after: File,
  map: EditMap,
  frozen: readonly Span[],
) => Edit[];

/**
 * These follow every batch of fixes, in this order. A single rule cannot do their work, since it
 * does not know what other fixes do to the same lines.
 */
const UPKEEP_OF_C: readonly Upkeep[] = [
  realignedCode,
  realignedComments,
  carriedCommentLines,
  keptCommentTabs,
  alignedStars,
  realignedBackslashes,
];

function stepsFor(document: Document): Upkeep<Document>[] {
  const ofC = (document.type.language === 'c' ? UPKEEP_OF_C : []).map(
    (step): Upkeep<Document> =>
      (before, after, map, frozen) =>
        step(before.c, after.c, map, frozen),
  );
  // PIR is also found in the POD of other languages.
  return pirFilesOf(document).length > 0 ? [...ofC, ...UPKEEP_OF_PIR] : ofC;
}

/**
 * The edits that made `after` of `before`, with their upkeep. Undefined if they need none. `frozen`
 * are the lines of `before` that must keep every byte, in order. `edits` lie outside them.
 */
export function withUpkeep(
  before: Document,
  after: Document,
  edits: readonly Edit[],
  frozen: readonly Span[] = [],
): Edit[] | undefined {
  let document = after;
  let map = new EditMap(edits);
  for (const step of stepsFor(before)) {
    const lines = frozen.map(({ start, end }) => {
      const shift = (map.after(start) ?? start) - start;
      return { start: start + shift, end: end + shift };
    });
    const more = step(before, document, map, frozen)
      .filter(({ start }) => !spanAt(lines, start))
      .sort(byStart);
    if (more.length === 0) continue;
    map = new EditMap(map.followedBy(more, document.source.text));
    document = document.withSource(document.source.edited(more));
  }
  return document === after ? undefined : [...map.edits];
}

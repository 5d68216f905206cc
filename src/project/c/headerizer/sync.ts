import type { Document } from '../../../languages/document.js';
import { type Edit, replace, type Span } from '../../../source/span.js';
import type { Project } from '../../project.js';
import { type Block, blockLabelled, OWN_BLOCK } from './blocks.js';
import { asserts, declares } from './compare.js';
import { squeezed } from './declaration.js';
import { byName, type Definition, headerizedIn } from './definitions.js';
import { entriesOf } from './entries.js';
import { macroText, prototypeText } from './layout.js';
import { otherDocument, targetHeaderOf } from './links.js';

interface Change {
  readonly was: Definition;
  readonly is: Definition;
  /** Its place among the definitions of that name. */
  readonly rank: number;
  readonly isOnlyLayout: boolean;
}

/**
 * The edits that carry changed signatures into the blocks that agreed with them before. Those for
 * the file's own block are in the offsets of `after`. A change of layout changes no token there.
 */
export function blockEdits(
  before: Document,
  after: Document,
  project: Project,
): { path: string; edits: Edit[] }[] {
  if (after.type.language !== 'c' || !after.source.text.includes('HEADERIZER')) return [];
  const changes = changesBetween(before, after);
  const own = changes.filter(({ is }) => is.isStatic);
  const shared = changes.filter(({ is }) => !is.isStatic);
  const files = [{ path: after.path, edits: editsIn(after, OWN_BLOCK, own) }];
  const target = shared.length > 0 ? targetHeaderOf({ document: after, project }) : undefined;
  const header = target && otherDocument(target.path, target.text, after);
  if (header) files.push({ path: header.path, edits: editsIn(header, target.label, shared) });
  return files.filter(({ edits }) => edits.length > 0);
}

function changesBetween(before: Document, after: Document): Change[] {
  const earlier = byName(headerizedIn(before.c));
  const ranks = new Map<string, number>();
  return headerizedIn(after.c).flatMap((is) => {
    const rank = ranks.get(is.name) ?? 0;
    ranks.set(is.name, rank + 1);
    const was = earlier.get(is.name)?.[rank];
    if (was?.isStatic !== is.isStatic || !is.isRequired) return [];
    const [old, text] = [before.source.slice(was.heading), after.source.slice(is.heading)];
    return old === text ? [] : { was, is, rank, isOnlyLayout: squeezed(old) === squeezed(text) };
  });
}

function editsIn(holder: Document, label: string, changes: readonly Change[]): Edit[] {
  const block = changes.length > 0 ? blockLabelled(holder, label) : undefined;
  if (!block) return [];
  const { prototypes, macros } = entriesOf(block, holder.c);
  const edits: Edit[] = [];
  for (const { was, is, rank, isOnlyLayout } of changes) {
    const prototype = prototypes.get(is.name)?.[rank];
    const macro = macros.get(is.name)?.[rank];
    if (!prototype || !declares(prototype, was) || (macro && !asserts(macro, was))) continue;
    const carry = (entry: Span, text: string): void => {
      const lines = withLineEnds(entry, block, holder);
      const old = holder.source.slice(lines);
      // An entry in an earlier headerizer's words keeps them for as long as they are true.
      if (old !== text && (!isOnlyLayout || squeezed(old) === squeezed(text)))
        edits.push(replace(lines, text));
    };
    carry(prototype, prototypeText(is));
    if (macro && !isOnlyLayout && !asserts(macro, is)) carry(macro, macroText(is));
  }
  return edits.sort((one, other) => one.start - other.start);
}

/** An entry with the end of its last line, and the blank line after it. */
function withLineEnds({ start, end }: Span, block: Block, { source }: Document): Span {
  const rest = /^(?:[ \t]*\n){0,2}/.exec(source.text.slice(end, Math.min(block.end, end + 200)));
  return { start, end: end + (rest?.[0].length ?? 0) };
}

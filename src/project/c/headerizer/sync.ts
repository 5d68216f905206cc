import type { CopyEdit } from '../../../languages/c/pod-item-sync.js';
import type { Directive, Token } from '../../../languages/c/token.js';
import type { Document } from '../../../languages/document.js';
import { byStart, type Edit, replace, type Span, spanAt } from '../../../source/span.js';
import type { FileContext } from '../../per-file.js';
import type { Project } from '../../project.js';
import { type Block, blocksOf, OWN_BLOCK, writtenBlocks } from './blocks.js';
import { asserts, declares } from './compare.js';
import { type Declaration, squeezed } from './declaration.js';
import { byName, type Definition, headerizedIn } from './definitions.js';
import { entriesOf, type Prototype } from './entries.js';
import { macroText, prototypeText } from './layout.js';
import { readTarget } from './links.js';

interface Change {
  readonly was: Definition;
  readonly is: Definition;
  /** Its place among the definitions of that name. */
  readonly rank: number;
  readonly isOnlyLayout: boolean;
}

/** One function's prototype and macro in a block. */
interface Entry {
  readonly block: Block;
  readonly prototype: Prototype;
  readonly macro: Directive | undefined;
}

/**
 * Updates the entries of functions whose signatures a fix changed, unless they were already stale.
 * Edits to the file's own block use the offsets of `after`.
 */
export function blockEdits(
  before: Document,
  after: Document,
  project: Project,
): { path: string; edits: CopyEdit[] }[] {
  if (after.type.language !== 'c' || !after.source.text.includes('HEADERIZER')) return [];
  const changes = changesBetween(before, after);
  return [true, false].flatMap((isStatic) => {
    const ofKind = changes.filter(({ is }) => is.isStatic === isStatic);
    if (ofKind.length === 0) return [];
    const file = readHolder({ document: after, project }, isStatic, (holder, label) => ({
      path: holder.path,
      edits: ofKind.flatMap((change) => carried(change, holder, label)).sort(byStart),
    }));
    return file?.edits.length ? file : [];
  });
}

/** The prototype that `blockEdits` would keep in step with the definition that has this name token. */
export function carriedPrototype(
  context: FileContext,
  name: Token,
): { path: string; prototype: Span } | undefined {
  const { c, source } = context.document;
  if (!source.text.includes('HEADERIZER')) return undefined;
  const versions = headerizedIn(c).filter((one) => one.name === name.text);
  const rank = versions.findIndex(({ heading }) => heading.name === name);
  const definition = versions[rank];
  if (!definition?.isRequired) return undefined;
  return readHolder(context, definition.isStatic, (holder, label) => {
    const entry = agreeingEntry(definition, rank, holder, label);
    return entry && { path: holder.path, prototype: entry.prototype };
  });
}

/** Rewrites the entry whose prototype is at an offset, from the function's definition. */
export function entryEdits(holder: Document, offset: number, definition: Declaration): Edit[] {
  const block = spanAt(blocksOf(holder), offset);
  const prototypes = block && entriesOf(holder.c, block).prototypes.get(definition.name);
  const rank = prototypes?.findIndex(({ start, end }) => start <= offset && offset < end) ?? -1;
  const entry = block && entryIn(block, definition.name, rank, holder);
  return entry ? rewritten(entry, definition, holder) : [];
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

/** Static functions are declared in the file itself, and the rest in its header. */
function readHolder<T>(
  context: FileContext,
  isStatic: boolean,
  read: (holder: Document, label: string) => T,
): T | undefined {
  return isStatic ? read(context.document, OWN_BLOCK) : readTarget(context, read);
}

function carried(
  { was, is, rank, isOnlyLayout }: Change,
  holder: Document,
  label: string,
): CopyEdit[] {
  const entry = agreeingEntry(was, rank, holder, label);
  const edits = entry ? rewritten(entry, is, holder) : [];
  // A change of layout must not rewrite what an older headerizer wrote in other words.
  const keepsTokens = (edit: Edit): boolean =>
    squeezed(holder.source.slice(edit)) === squeezed(edit.text);
  const kept = isOnlyLayout ? edits.filter(keepsTokens) : edits;
  return kept.map((edit) => ({ ...edit, functionName: is.name }));
}

function agreeingEntry(
  definition: Definition,
  rank: number,
  holder: Document,
  label: string,
): Entry | undefined {
  const block = writtenBlocks(holder).get(label);
  const entry = block && entryIn(block, definition.name, rank, holder);
  if (!entry || !declares(entry.prototype, definition)) return undefined;
  return !entry.macro || asserts(entry.macro, definition) ? entry : undefined;
}

function entryIn(block: Block, name: string, rank: number, { c }: Document): Entry | undefined {
  const { prototypes, macros } = entriesOf(c, block);
  const prototype = prototypes.get(name)?.[rank];
  return prototype && { block, prototype, macro: macros.get(name)?.[rank] };
}

function rewritten(entry: Entry, definition: Declaration, { source }: Document): Edit[] {
  const { block, prototype, macro } = entry;
  const withLineEnds = ({ start, end }: Span, most: RegExp): Span => {
    const rest = most.exec(source.text.slice(end, Math.min(block.end, end + 200)));
    return { start, end: end + (rest?.[0].length ?? 0) };
  };
  const edits = [replace(withLineEnds(prototype, /^(?:[ \t]*\n){1,2}/), prototypeText(definition))];
  if (macro && !asserts(macro, definition))
    edits.push(replace(withLineEnds(macro, /^[ \t]*\n/), macroText(definition)));
  return edits.filter((edit) => edit.text !== source.slice(edit));
}

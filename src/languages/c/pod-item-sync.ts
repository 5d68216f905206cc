import { addTo } from '../../source/lists.js';
import { byStart, type Edit, partitionPoint, replace } from '../../source/span.js';
import type { Document } from '../document.js';
import {
  type CodeItem,
  itemsFor,
  itemText,
  nearestItem,
  spellingsOf,
  spells,
  withoutMacros,
} from './pod-item.js';
import { type Heading, headingsOf } from './recognize/headings.js';

/** An edit to a copy of a function's signature: its `=item`, or its entry in a `HEADERIZER` block. */
export interface CopyEdit extends Edit {
  readonly functionName: string;
}

/**
 * The edits, in the offsets of `before`, that keep each `=item` in step with the signature that
 * it matched. Undefined where two definitions share an item and would no longer agree.
 */
export function itemEdits(
  before: Document,
  after: Document,
  edits: readonly Edit[],
): CopyEdit[] | undefined {
  if (before.type.language !== 'c' || !before.source.text.includes('\n=item')) return [];
  const headings = headingsOf(before.c);
  const touched = new Set(
    headings.filter((heading) => isTouched(heading, edits)).map(({ name }) => name.text),
  );
  if (touched.size === 0) return [];

  const successors = successorsOf(headings, headingsOf(after.c));
  const wanted = new Map<CodeItem, CopyEdit>();
  for (const [index, heading] of headings.entries()) {
    const successor = successors[index];
    if (!successor || !touched.has(heading.name.text)) continue;
    const items = itemsFor(heading, before);
    const newSpellings = spellingsOf(successor, after.c);
    for (const [form, spelling] of spellingsOf(heading, before.c).entries()) {
      const item = nearestItem(
        items.filter((candidate) => spells(candidate, spelling, before.dialect)),
        heading,
      );
      if (!item) continue;
      const text = textInStep(item, spelling, newSpellings[form] ?? spelling, before);
      if ((wanted.get(item)?.text ?? text) !== text) return undefined;
      wanted.set(item, { ...replace(item, text), functionName: heading.name.text });
    }
  }
  return [...wanted.values()]
    .filter((edit) => edit.text !== before.source.slice(edit))
    .sort(byStart);
}

function isTouched({ start, end }: Heading, edits: readonly Edit[]): boolean {
  const next = edits[partitionPoint(edits, (edit) => edit.end < start)];
  return next !== undefined && next.start <= end;
}

/** Each heading's new version: by name, or by place if it was renamed. */
function successorsOf(
  before: readonly Heading[],
  after: readonly Heading[],
): (Heading | undefined)[] {
  const byName = new Map<string, Heading[]>();
  for (const heading of after.toReversed()) {
    addTo(byName, heading.name.text, heading);
  }
  const byPlace = before.length === after.length ? after : [];
  return before.map(({ name }, index) => byName.get(name.text)?.pop() ?? byPlace[index]);
}

/** An item that its author laid out by hand keeps that layout while it still matches. */
function textInStep(
  item: CodeItem,
  was: string,
  now: string,
  { source, dialect }: Document,
): string {
  const text = source.slice(item);
  if (text !== itemText(was) && spells(item, now, dialect)) return text;
  const omitsMacros = item.code !== was && item.code === withoutMacros(was, dialect);
  const is = omitsMacros ? withoutMacros(now, dialect) : now;
  const isBare = !text.endsWith('>');
  if (!isBare) return itemText(is);
  const [, opening = '', closing = ''] = /^(=item\s+(?:\* )?)[^;]*(;?)/.exec(text) ?? [];
  return opening + is + closing;
}

import { type Heading, headingsOf } from '../../../languages/c/recognize/headings.js';
import type { Comment } from '../../../languages/c/token.js';
import type { Document } from '../../../languages/document.js';
import { derived } from '../../../source/derived.js';
import { covers, type Span, spanAt } from '../../../source/span.js';

/** What a file's own block has in place of a path. */
export const OWN_BLOCK = 'static';

/** The lines between a `HEADERIZER BEGIN` comment and its `HEADERIZER END`. */
export interface Block extends Span {
  /** The path of the file whose functions it declares, from the project's top, or `OWN_BLOCK`. */
  readonly label: string;
  readonly opening: Comment;
}

/** A file's blocks. One whose two markers name different files is left out. */
export const blocksOf = derived((document: Document): readonly Block[] =>
  document.generated.flatMap(({ start, end }) => {
    const { c, source } = document;
    const opening = spanAt(c.comments, start - 1);
    const label = labelOf(opening);
    if (!opening || label === undefined || label !== labelOf(spanAt(c.comments, end))) return [];
    const rest = /^[ \t]*\n/.exec(source.text.slice(start, Math.min(end, start + 200)))?.[0];
    return rest === undefined ? [] : { label, opening, start: start + rest.length, end };
  }),
);

const labelOf = (marker: Comment | undefined): string | undefined =>
  marker && /HEADERIZER \w+:\s*([^\s*]+)/.exec(marker.text)?.[1];

/** The blocks that the headerizer writes: the first of each label, unless a `NONE` comment names it. */
export const writtenBlocks = derived((document: Document): ReadonlyMap<string, Block> => {
  const blocks = new Map<string, Block>();
  for (const block of blocksOf(document))
    if (!blocks.has(block.label)) blocks.set(block.label, block);
  for (const label of labelsOptedOut(document.source.text)) blocks.delete(label);
  return blocks;
});

/** The functions whose bodies someone put in a block. */
export function definitionsInside(block: Block, { c, source }: Document): Heading[] {
  if (!source.slice(block).includes('{')) return [];
  return headingsOf(c).filter((heading) => covers([block], heading));
}

export function labelsOptedOut(text: string): string[] {
  if (!text.includes('HEADERIZER NONE')) return [];
  return Array.from(
    text.matchAll(/\/\*\s*HEADERIZER NONE:\s*([^\s*]+)/g),
    ([, label = '']) => label,
  );
}

/** Whether a file has exactly this text in a block. That needs no tokens, and is the usual case. */
export function holdsBlock(text: string, label: string, content: string): boolean {
  const opening = `/* HEADERIZER BEGIN: ${label} */\n`;
  const at = text.indexOf(opening);
  return at >= 0 && text.startsWith(`${content}/* HEADERIZER END`, at + opening.length);
}

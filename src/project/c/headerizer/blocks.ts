import type { Comment } from '../../../languages/c/token.js';
import type { Document } from '../../../languages/document.js';
import { derived } from '../../../source/derived.js';
import { type Span, spanAt } from '../../../source/span.js';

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

/** The headerizer writes only the first block of each label, and none that a `NONE` comment names. */
export function blockLabelled(document: Document, label: string): Block | undefined {
  if (optsOut(document.source.text, label)) return undefined;
  return blocksOf(document).find((block) => block.label === label);
}

export function optsOut(text: string, label: string): boolean {
  if (!text.includes('HEADERIZER NONE')) return false;
  const comments = text.matchAll(/\/\*\s*HEADERIZER NONE:\s*([^\s*]+)/g);
  return [...comments].some((match) => match[1] === label);
}

/** Whether a file has exactly this text in a block. That needs no tokens, and is the usual case. */
export function holdsBlock(text: string, label: string, content: string): boolean {
  const opening = `/* HEADERIZER BEGIN: ${label} */\n`;
  const at = text.indexOf(opening);
  return at >= 0 && text.startsWith(`${content}/* HEADERIZER END`, at + opening.length);
}

import type { CFile } from '../../../languages/c/c-file.js';
import { type Heading, headingsOf } from '../../../languages/c/recognize/headings.js';
import type { Comment } from '../../../languages/c/token.js';
import { derived } from '../../../source/derived.js';
import { addTo } from '../../../source/lists.js';
import { type Declaration, readDeclaration } from './declaration.js';
import { isAtMargin, isReadable } from './readable.js';

const SKIP = /^\/\*\s*HEADERIZER SKIP\s*\*\/$/;

export interface Definition extends Declaration {
  readonly heading: Heading;
  /** Whether a block must declare it, which is so if the headerizer can read its heading. */
  readonly isRequired: boolean;
}

/** The functions of a file that the headerizer is meant to declare, in order. */
export const headerizedIn = derived((c: CFile): readonly Definition[] => {
  // It removes the comments at the margin before it looks for `SKIP`.
  const isSkipped = headerizerSkips(c, (marker) => !isAtMargin(marker, c));
  const end = c.type.kind === 'yacc' ? c.source.text.lastIndexOf('%}') : c.source.text.length;
  return headingsOf(c)
    .filter((heading) => heading.role === 'function' && heading.start < end && !isSkipped(heading))
    .map((heading) => ({
      ...readDeclaration(heading, c),
      heading,
      isRequired: isReadable(heading, c),
    }));
});

/** `#if` branches may each define a function of one name. */
export function byName(definitions: readonly Definition[]): Map<string, Definition[]> {
  const versions = new Map<string, Definition[]>();
  for (const definition of definitions) addTo(versions, definition.name, definition);
  return versions;
}

/**
 * Tells the functions that are marked `HEADERIZER SKIP` or lie below `HEADERIZER STOP`. `counts`
 * may rule out some of the `SKIP` comments.
 */
export function headerizerSkips(
  c: CFile,
  counts: (marker: Comment) => boolean = () => true,
): (heading: Heading) => boolean {
  const { text } = c.source;
  if (!/HEADERIZER S(?:TOP|KIP)/.test(text)) return () => false;
  const stop = c.comments.find((comment) => /^\/\*\s*HEADERIZER STOP/.test(comment.text));
  return ({ first, close }) => {
    if (stop && stop.start < first.start) return true;
    const around = { start: first.previous?.end ?? 0, end: close.next?.start ?? text.length };
    return c.commentsIn(around).some((comment) => SKIP.test(comment.text) && counts(comment));
  };
}

import { type Fix, unsafeFix } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { signaturesOf } from '../../languages/c/declarations.js';
import type { Edit, Span } from '../../source/span.js';

/** One fix for a definition and its prototypes, given the edits of each file by path. */
export function fixAcross(byPath: ReadonlyMap<string, readonly Edit[]>, ownPath: string): Fix {
  const elsewhere = [...byPath]
    .filter(([path]) => path !== ownPath)
    .map(([path, edits]) => ({ path, edits }));
  return { ...unsafeFix(byPath.get(ownPath) ?? []), elsewhere, editsGenerated: true };
}

/** The prototypes that a fix to a definition in another file may edit. */
export function prototypesReached(c: CFile): Span[] {
  return c.tree.items
    .flatMap(signaturesOf)
    .filter(({ body, isStatic }) => !body && !isStatic)
    .map(({ node }) => node);
}

import type { CFile } from '../../../languages/c/c-file.js';
import { type Signature, signaturesOf } from '../../../languages/c/declarations.js';
import { derived } from '../../../source/derived.js';

/** The functions that a file defines, by name. */
export const definitionsOf = derived(
  (c: CFile): ReadonlyMap<string, Signature> =>
    new Map(
      c.tree.handWritten.items
        .filter(({ type }) => type === 'function_definition')
        .flatMap(signaturesOf)
        .map((signature) => [signature.name.text, signature]),
    ),
);

import type { CFile } from '../../languages/c/c-file.js';
import { type Signature, signaturesOf } from '../../languages/c/declarations.js';

/** The definitions and prototypes of a function that stand outside other functions. */
export function signaturesNamed(c: CFile, name: string): Signature[] {
  return c.tokensNamed(name).flatMap((token) => {
    const item = c.tree.itemAround(token);
    return item ? signaturesOf(item).filter((one) => one.name === token) : [];
  });
}

import type { CFile } from '../../languages/c/c-file.js';
import { derived } from '../../source/derived.js';

const PARROT_WORD = /[Pp]arrot|PARROT|^(?:Interp|PMC|STRING|INTVAL)$/;

/** Whether advice may name Parrot's functions and types, which other files cannot call. */
export const usesParrot = derived(
  ({ type, tokens }: CFile): boolean =>
    type.kind === 'pmc' || type.kind === 'ops' || tokens.some(({ text }) => PARROT_WORD.test(text)),
);

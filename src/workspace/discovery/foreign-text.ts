import { isCPlusPlusHeader } from '../../languages/c/c-plus-plus.js';
import type { Document } from '../../languages/document.js';
import { isCompilerOutput } from '../../languages/pir/compiler-output.js';

/** Why a search skips a file for what it holds, if it does. */
export function foreignText(document: Document): string | undefined {
  if (isCPlusPlusHeader(document)) return 'a C++ header';
  return isCompilerOutput(document) ? 'PIR written by a compiler' : undefined;
}

import type { CFile } from '../../../languages/c/c-file.js';
import { includeGuards } from '../../../languages/c/recognize/include-guard.js';
import type { Token } from '../../../languages/c/token.js';
import { derived } from '../../../source/derived.js';

const guardsOf = derived((c: CFile) => new Set(includeGuards(c).map((guard) => guard.conditional)));

/** Whether a token is under an `#if` other than the include guard, or in an `#if` itself. */
export function isUnderIf(
  c: CFile,
  { branch, directive }: Pick<Token, 'branch' | 'directive'>,
): boolean {
  if (directive && directive.name !== 'define') return true;
  if (!branch) return false;
  if (branch.parent) return true;
  return !guardsOf(c).has(branch.conditional);
}

const CHOSEN_FOLDER = /(?:^|\/)(?:config\/auto\/|(?:platform|jit)\/(?!generic\/|ansi\/)[^/]+\/)/;
const NAMES_A_TARGET =
  /(?:^|[/_-])(?:gcc|gnu|msvc|win32|windows|x86|x64|i386|amd64|ia64|ppc|sparc|mips|arm)\d*[/_.-]/;

/** A probe that Configure compiles, or a file for one compiler, system or processor. */
export function isChosenByConfigure(path: string): boolean {
  return CHOSEN_FOLDER.test(path) || NAMES_A_TARGET.test(path);
}

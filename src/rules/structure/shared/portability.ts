import type { CFile } from '../../../languages/c/c-file.js';
import { includeGuards } from '../../../languages/c/include-guard.js';
import type { Conditional, Token } from '../../../languages/c/token.js';

const guardsByFile = new WeakMap<CFile, ReadonlySet<Conditional>>();

/** Whether a token is under an `#if` other than the include guard, or in an `#if` itself. */
export function isUnderIf(c: CFile, { branch, directive }: Token): boolean {
  if (directive && directive.name !== 'define') return true;
  if (!branch) return false;
  if (branch.parent) return true;
  let guards = guardsByFile.get(c);
  if (!guards) {
    guards = new Set(includeGuards(c).map((guard) => guard.conditional));
    guardsByFile.set(c, guards);
  }
  return !guards.has(branch.conditional);
}

/** A probe that Configure compiles to learn what the compiler takes, or one platform's own file. */
export function isChosenByConfigure(path: string): boolean {
  return /(?:^|\/)(?:config\/auto\/|(?:platform|jit)\/(?!generic\/|ansi\/)[^/]+\/)/.test(path);
}

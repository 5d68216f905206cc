import type { CFile } from '../../../languages/c/c-file.js';
import { type NameTest, nameMatcher } from '../../../languages/c/dialect.js';

const known = new WeakMap<readonly string[], NameTest>();

/** Whether a name fits one of an option's patterns, in which `*` stands for any text. */
export function matchesAny(patterns: readonly string[], name: string): boolean {
  const test = known.get(patterns) ?? nameMatcher(patterns);
  known.set(patterns, test);
  return test(name);
}

/** `newFooBar` and `NewFOOBar` as `new_foo_bar`. */
export function toSnakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})/g, '_').toLowerCase();
}

/** Capitals in a row, or after a digit, leave open where a word ends: `CArray`, `Grid2D`. */
const UNCLEAR_SPLIT =
  /(?:^|[^A-Z])[A-Z]{2}[a-z]|[A-Z]{6}[a-z]|\d[A-Z](?![a-z]{2})|(?:^|_)[a-z][A-Z]/;

/** Whether `wanted` can be suggested: `old` splits clearly into words, and the file has no `wanted`. */
export function isGoodName(wanted: string, old: string, c: CFile): boolean {
  return !UNCLEAR_SPLIT.test(old) && c.tokensNamed(wanted).length === 0;
}

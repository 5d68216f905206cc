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

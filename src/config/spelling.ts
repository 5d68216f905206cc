import { closest } from 'fastest-levenshtein';

/** Words for a name that is not among the valid ones, with the nearest that is. */
export function unknownName(what: string, name: string, valid: readonly string[]): string {
  const hint = valid.length > 0 ? `did you mean "${closest(name, valid)}"?` : 'there are none';
  return `unknown ${what} ${JSON.stringify(name)}; ${hint}`;
}

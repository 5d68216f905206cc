import { distance } from 'fastest-levenshtein';

const MOST_LISTED = 6;
const SHORTEST_ABBREVIATION = 3;

/** The error for a name that is not among the valid ones. It suggests one only if that is close. */
export function unknownName(what: string, name: string, valid: readonly string[]): string {
  const problem = `unknown ${what} ${JSON.stringify(name)}`;
  const meant = closeName(name, valid);
  if (meant) return `${problem}; did you mean "${meant}"?`;
  if (valid.length === 0) return `${problem}; there are none`;
  return valid.length <= MOST_LISTED ? `${problem}; use one of ${valid.join(', ')}` : problem;
}

/** Close is one slip in three letters, the same letters in another order, or the name's start. */
function closeName(name: string, valid: readonly string[]): string | undefined {
  const plain = (word: string): string => word.replace(/^-+/, '').toLowerCase();
  const letters = (word: string): string => [...word].sort().join('');
  const typed = plain(name);
  const isClose = (word: string): boolean =>
    distance(typed, word) <= Math.max(1, typed.length / 3) ||
    letters(typed) === letters(word) ||
    (typed.length >= SHORTEST_ABBREVIATION && word.startsWith(typed));
  return valid
    .filter((word) => isClose(plain(word)))
    .sort((a, b) => distance(typed, plain(a)) - distance(typed, plain(b)))[0];
}

import { distance } from 'fastest-levenshtein';

const lettersOf = (name: string): string => [...name].sort().join('');

/** The valid name that a wrong one is likely a typo of, if there is one. */
export function nearest(name: string, valid: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = name.length > 5 ? 3 : 2;
  for (const candidate of valid) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(name, candidate);
    // Two swapped letters count as one typo.
    const apart = edits === 2 && lettersOf(name) === lettersOf(candidate) ? 1 : edits;
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

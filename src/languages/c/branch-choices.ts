import { endsStatement } from './recognize/statement-ends.js';
import {
  type Branch,
  type Conditional,
  isCloser,
  isOpener,
  type Token,
  tokenAfter,
  tokenBefore,
} from './token.js';
import { TokenRun } from './token-run.js';

/** Past this many, the branches still unread are reported as unparsed. */
export const MOST_CHOICES = 32;

interface Extent {
  readonly first: Token;
  last: Token;
  balance: number;
}

/**
 * The token lists to parse so that every live `#if` branch is read. Branches of whole statements
 * are read one after another; where they cut through a statement, each list takes one.
 */
export function* runsOf(code: readonly Token[]): Generator<TokenRun> {
  const extents = measureBranches(code);
  const verdicts = new Map<Conditional, boolean>();
  const isExclusive = (conditional: Conditional): boolean => {
    const verdict = verdicts.get(conditional) ?? !readsInSequence(conditional, extents);
    verdicts.set(conditional, verdict);
    return verdict;
  };

  const unread = new Set([...extents.keys()].filter((branch) => !branch.isDead));
  for (let round = 0; round === 0 || (unread.size > 0 && round < MOST_CHOICES); round++) {
    const wanted = new Set<Branch>();
    for (let branch of unread as Set<Branch | undefined>) {
      for (; branch && !wanted.has(branch); branch = branch.parent) wanted.add(branch);
    }
    const picks = new Map<Conditional, Branch | undefined>();
    const taken = new Set<Branch | undefined>([undefined]);
    // Outer branches come first in `extents`.
    for (const branch of extents.keys()) {
      const { conditional, parent, isDead } = branch;
      if (!picks.has(conditional)) picks.set(conditional, pick(conditional, wanted));
      if (isDead || !taken.has(parent)) continue;
      if (isExclusive(conditional) && picks.get(conditional) !== branch) continue;
      taken.add(branch);
      unread.delete(branch);
    }
    yield new TokenRun(
      taken.size > extents.size ? code : code.filter((token) => taken.has(token.branch)),
    );
  }
}

/** A branch not yet read, or else the `#else`. Two `#if X` then mostly get the same choice. */
function pick({ branches }: Conditional, wanted: ReadonlySet<Branch>): Branch | undefined {
  const fallback = branches.at(-1);
  const unread = branches.find((branch) => wanted.has(branch));
  return unread ?? (branches.length > 1 ? fallback : undefined);
}

/** The branches that hold code, nested ones included. */
function measureBranches(code: readonly Token[]): Map<Branch, Extent> {
  const extents = new Map<Branch, Extent>();
  const extentOf = (branch: Branch, first: Token): Extent => {
    let extent = extents.get(branch);
    if (!extent) {
      if (branch.parent) extentOf(branch.parent, first);
      extent = { first, last: first, balance: 0 };
      extents.set(branch, extent);
    }
    return extent;
  };
  let extent: Extent | undefined;
  for (let at = 0; at < code.length; at++) {
    const token = code[at] as Token;
    if (!token.branch) continue;
    if (extent?.last.branch !== token.branch) extent = extentOf(token.branch, token);
    extent.last = token;
    if (token.kind === 'punct') extent.balance += isOpener(token) ? 1 : isCloser(token) ? -1 : 0;
  }
  for (const [{ parent, isDead }, { last }] of [...extents].reverse()) {
    const outer = parent && !isDead ? extents.get(parent) : undefined;
    if (outer && outer.last.index < last.index) outer.last = last;
  }
  return extents;
}

/** Whether the branches are still valid C when all are kept, one after another. */
function readsInSequence(conditional: Conditional, extents: ReadonlyMap<Branch, Extent>): boolean {
  const live = conditional.branches.flatMap((branch) =>
    branch.isDead ? [] : (extents.get(branch) ?? []),
  );
  const [head] = live;
  const tail = live.at(-1);
  if (!head || !tail) return true;
  if (live.length === 1) return head.balance === 0;
  const before = tokenBefore(head.first);
  const startsAfresh = endsStatement(before) || before?.text === ',';
  if (tokenAfter(tail.last)?.text === 'else' || !startsAfresh) return false;
  return live.every(
    ({ first, last, balance }) =>
      balance === 0 &&
      !/^(?:else|\{)$/.test(first.text) &&
      (last.text === ';' || last.text === '}' || (last.text === ',' && before?.text !== ';')),
  );
}

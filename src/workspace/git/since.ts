import { dirname, resolve } from 'node:path';
import { InputError } from '../../source/errors.js';
import type { Discovered } from '../discovery/discover.js';
import { checkoutFinder } from '../discovery/roots.js';
import type { LineRange } from '../discovery/target.js';
import { isWithin, locate, pathFrom } from '../io/paths.js';
import { changedScopes, type Scope } from './changed-lines.js';
import { Repository } from './repository.js';

/** A repository, and the commit or tree that it is compared with. */
interface Comparison {
  readonly repository: Repository;
  readonly base: string;
}

/** Narrows what was found to the files and lines that changed, in the index or the working copy. */
export function changedSince(
  revision: string,
  found: Discovered,
  cwd: string,
  isStaged: boolean,
): Discovered {
  const repository = Repository.around(cwd, '--since');
  const changes = new Changes({ repository, base: baseOf(repository, revision) }, isStaged);
  const problems = [...found.problems];
  const targets = found.targets.flatMap((target) => {
    const scope = changes.scopeOf(target.real ?? target.absolute);
    if (typeof scope === 'string')
      problems.push({ path: pathFrom(cwd, target.absolute), message: scope });
    return typeof scope === 'object' ? [{ ...target, ...scope }] : [];
  });
  const skipped = found.skipped.filter(({ path }) => changes.has(locate(resolve(cwd, path))));
  return { ...found, targets, skipped, problems };
}

/** What has changed in a repository, and in those of its submodules that are asked about. */
class Changes {
  readonly #topOf = checkoutFinder();
  readonly #scopes: Map<string, Scope>;
  readonly #inner = new Map<string, Changes | string>();

  constructor(
    private readonly comparison: Comparison,
    private readonly isStaged: boolean,
  ) {
    const { repository, base } = comparison;
    this.#scopes = [base, ...repository.mergeHeads()]
      .map((parent) => changedScopes(repository, parent, isStaged))
      .reduce(commonScopes);
  }

  has(real: string): boolean {
    return this.#scopes.has(pathFrom(this.comparison.repository.top, real));
  }

  /** Undefined for a file that has not changed; a message for one that cannot be compared. */
  scopeOf(real: string): Scope | string | undefined {
    const { top } = this.comparison.repository;
    if (!isWithin(top, real)) return 'outside the repository that --since compares';
    const scope = this.#scopes.get(pathFrom(top, real));
    const innerTop = scope || this.isStaged ? undefined : this.#outermostInner(dirname(real));
    if (!innerTop) return scope;
    const inner = this.#inner.get(innerTop) ?? this.#ofSubmodule(innerTop);
    this.#inner.set(innerTop, inner);
    return typeof inner === 'string' ? inner : inner.scopeOf(real);
  }

  #outermostInner(folder: string): string | undefined {
    const top = this.#topOf(folder);
    if (!top || isWithin(top, this.comparison.repository.top)) return undefined;
    return this.#outermostInner(dirname(top)) ?? top;
  }

  /** A submodule is compared with the commit that the base records for it. */
  #ofSubmodule(top: string): Changes | string {
    const outer = this.comparison;
    const entry = outer.repository.ask([
      'ls-tree',
      outer.base,
      '--',
      pathFrom(outer.repository.top, top),
    ]);
    const base = /^\d+ commit (\w+)/.exec(entry ?? '')?.[1];
    const repository = Repository.found(top);
    return base && repository.ask(['cat-file', '-e', base]) !== undefined
      ? new Changes({ repository, base }, false)
      : 'in another repository, with no commit to compare; run --since from there';
  }
}

/** In a merge, only the lines that differ from every parent count as changed. */
function commonScopes(ours: Map<string, Scope>, theirs: Map<string, Scope>): Map<string, Scope> {
  const common = new Map<string, Scope>();
  for (const [path, one] of ours) {
    const other = theirs.get(path);
    if (!other) continue;
    const lines =
      one.lines && other.lines ? overlaps(one.lines, other.lines) : (one.lines ?? other.lines);
    common.set(
      path,
      lines ? { lines, formers: [one, other].flatMap(({ formers }) => formers ?? []) } : {},
    );
  }
  return common;
}

function overlaps(ones: readonly LineRange[], others: readonly LineRange[]): LineRange[] {
  const ranges: LineRange[] = [];
  for (let a = 0, b = 0; a < ones.length && b < others.length; ) {
    const [one, other] = [ones[a] as LineRange, others[b] as LineRange];
    const range = { first: Math.max(one.first, other.first), last: Math.min(one.last, other.last) };
    if (range.first <= range.last) ranges.push(range);
    if (one.last < other.last) a++;
    else b++;
  }
  return ranges;
}

/** The merge base of `HEAD` and a revision, so that later commits on that branch do not count. */
export function baseOf(repository: Repository, revision: string): string {
  if (revision === 'HEAD') return repository.head();
  const verify = (name: string): string | undefined =>
    repository.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', name]);
  const id = verify(revision);
  const tree = id && verify(`${id}^{tree}`);
  if (!id || !tree)
    throw new InputError(`--since: git knows no revision ${JSON.stringify(revision)}`);
  return repository.ask(['merge-base', id, 'HEAD']) ?? tree;
}

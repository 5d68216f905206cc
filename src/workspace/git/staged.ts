import { existsSync, lstatSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf } from '../../source/errors.js';
import { append } from '../../source/lists.js';
import { type Discovered, discover } from '../discovery/discover.js';
import { IS_LINK } from '../discovery/links.js';
import { type Candidate, Provenance, type SearchOptions } from '../discovery/provenance.js';
import { checkoutFinder, Roots } from '../discovery/roots.js';
import type { Problem, Skipped, Target } from '../discovery/target.js';
import { hasSourceName } from '../discovery/walk.js';
import { isWithin, locate, pathFrom } from '../io/paths.js';
import { readBytes } from '../io/read.js';
import { diskSpeller } from '../io/spelling.js';
import type { Run } from '../run/run.js';
import { type Change, LINK_MODE, Repository } from './repository.js';
import type { Unstaged } from './staged-files.js';

/** A staged file with no unstaged changes, so that it can be fixed and staged again. */
interface Restageable {
  readonly change: Change;
  readonly content: Buffer;
  /** Git converts it on the way into the index, as it does line ends under `core.autocrlf`. */
  readonly isFiltered: boolean;
}

/** A staged file to check, and the given folder that holds it. A named file has no `start`. */
interface Chosen {
  readonly change: Change;
  readonly start: string | undefined;
}

/** What is about to be committed. */
export class Stage {
  readonly #repository: Repository;
  /** By path from the current folder. */
  readonly #restageable = new Map<string, Restageable>();

  constructor(private readonly cwd: string) {
    this.#repository = Repository.around(cwd, '--staged');
  }

  /** The staged files among some paths. With no path, those of the whole repository. */
  async find(
    paths: readonly string[],
    willFix: boolean,
    options: SearchOptions,
  ): Promise<Discovered> {
    const repository = this.#repository;
    const changes = this.#changes().filter(
      (change) => change.status !== 'D' && hasSourceName(this.#absolute(change)),
    );
    const { chosen, problems } = await this.#choose(changes, paths, options);
    const blobs = repository.blobs(chosen.map(({ change }) => change.id));
    const links: Skipped[] = [];
    const candidates: Candidate[] = [];
    const roots = new Roots(this.cwd);
    for (const { change, start } of chosen) {
      const absolute = this.#absolute(change);
      const path = pathFrom(this.cwd, absolute);
      const root = roots.of(dirname(absolute));
      const content = blobs.get(change.id);
      if (change.status === 'U') problems.push({ path, message: 'has a merge conflict' });
      else if (change.mode === LINK_MODE) links.push({ path, reason: IS_LINK });
      else if (!content) problems.push({ path, message: 'git does not have its staged content' });
      else {
        const version = willFix ? this.#versionToFix(change, content) : { content };
        candidates.push({ target: { absolute, root, ...version }, start });
      }
    }
    const { targets, skipped } = await new Provenance(this.cwd, options).sort(candidates);
    return { targets, skipped: [...links, ...skipped], problems };
  }

  unstaged(): Unstaged {
    const repository = this.#repository;
    const edits = repository.changes('diff', ['--no-renames', '--no-relative']);
    return {
      top: repository.top,
      paths: [
        ...repository.untracked().map((path) => [path, null] as const),
        ...edits
          .filter(({ status }) => status !== 'U')
          .map(({ status, path, formerId }) => [path, status === 'A' ? null : formerId] as const),
      ],
    };
  }

  /** Whether a file, named from the current folder, holds no unstaged work. */
  isRestageable(path: string): boolean {
    return this.#restageable.has(path);
  }

  /** Stages the bytes that the fix wrote, even if the file has been edited since. */
  restage(rewrites: Run['rewrites']): Problem[] {
    if (rewrites.length === 0) return [];
    try {
      const entries = rewrites.map(({ path, after }) => {
        const { change, isFiltered } = this.#restageable.get(path) as Restageable;
        const filter = isFiltered ? `--path=${change.path}` : '--no-filters';
        const id = this.#repository.line(['hash-object', '-w', '--stdin', filter], {
          input: after,
        });
        return `${change.mode} ${id}\t${change.path}\0`;
      });
      for (const env of this.#indexes()) {
        const call = { input: entries.join(''), env };
        this.#repository.bytes(['update-index', '-z', '--index-info'], call);
      }
      return [];
    } catch (error) {
      const message = `fixed but not restaged: ${causeOf(error)}`;
      return rewrites.map(({ path }) => ({ path, message }));
    }
  }

  /**
   * `git commit FILE` commits from a temporary index, and keeps the next real one in `index.lock`.
   * The fix goes into both, or else a change that undoes it would be staged after the commit.
   */
  #indexes(): NodeJS.ProcessEnv[] {
    const given = resolve(this.#repository.top, process.env.GIT_INDEX_FILE ?? 'index');
    const following = join(dirname(given), 'index.lock');
    const isThrowaway = /^next-index-\d+\.lock$/.test(basename(given)) && existsSync(following);
    return isThrowaway ? [{}, { GIT_INDEX_FILE: following }] : [{}];
  }

  /** In a merge, only the files that differ from every parent count as changed. */
  #changes(): Change[] {
    const repository = this.#repository;
    const options = ['--cached', '--ita-invisible-in-index', '--no-renames'];
    const from = (parent: string): Change[] =>
      repository.changes('diff-index', [...options, parent]);
    const others = repository.mergeHeads().map((id) => new Set(from(id).map(({ path }) => path)));
    return from(repository.head()).filter(({ path }) => others.every((paths) => paths.has(path)));
  }

  #absolute({ path }: Change): string {
    return join(this.#repository.top, path);
  }

  async #choose(
    changes: readonly Change[],
    paths: readonly string[],
    options: SearchOptions,
  ): Promise<{ chosen: Chosen[]; problems: Problem[] }> {
    const { top } = this.#repository;
    if (paths.length === 0)
      return { chosen: changes.map((change) => ({ change, start: top })), problems: [] };
    const chosen = new Map<Change, Chosen>();
    const problems: Problem[] = [];
    const spell = diskSpeller();
    /** Of several given paths that hold a file, the deepest wins. */
    const take = (change: Change, place: string): void => {
      const earlier = chosen.get(change);
      if (earlier && (earlier.start?.length ?? Number.POSITIVE_INFINITY) > place.length) return;
      chosen.set(change, { change, start: place === this.#absolute(change) ? undefined : place });
    };
    for (const path of paths) {
      const place = locate(spell(resolve(this.cwd, path)));
      const matches = changes.filter((change) => isWithin(place, this.#absolute(change)));
      for (const change of matches) take(change, place);
      if (matches.length > 0) continue;
      const inner = checkoutFinder()(place);
      if (inner && inner !== top && isWithin(top, inner)) {
        problems.push({ path, message: 'in another repository; run --staged from there' });
        continue;
      }
      // A glob, a mistake, or a place with nothing staged.
      const found = await discover([path], this.cwd, options);
      const places = new Set(found.targets.map(({ absolute }) => locate(absolute)));
      for (const change of changes) {
        if (places.has(this.#absolute(change))) take(change, dirname(this.#absolute(change)));
      }
      append(problems, found.problems);
    }
    return { chosen: [...chosen.values()], problems };
  }

  #versionToFix(change: Change, staged: Buffer): Pick<Target, 'content' | 'isLeftAlone'> {
    const restageable = this.#asRestageable(change, staged);
    if (!restageable) return { content: staged, isLeftAlone: true };
    this.#restageable.set(pathFrom(this.cwd, this.#absolute(change)), restageable);
    return { content: restageable.content };
  }

  /** Compares contents, since git's own view misses edits to a file marked as unchanged. */
  #asRestageable(change: Change, staged: Buffer): Restageable | undefined {
    const absolute = this.#absolute(change);
    let content: Buffer;
    try {
      if (!lstatSync(absolute).isFile()) return undefined;
      content = readBytes(absolute);
    } catch {
      return undefined;
    }
    if (content.equals(staged)) return { change, content, isFiltered: false };
    const args = ['hash-object', '--stdin', `--path=${change.path}`];
    const isSame = this.#repository.ask(args, { input: content }) === change.id;
    return isSame ? { change, content, isFiltered: true } : undefined;
  }
}

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../project/project.js';
import { mayNameC } from '../../source/file-type.js';
import { CACHE_FOLDER, checkoutFinder } from '../discovery/roots.js';
import type { Listings } from '../discovery/target.js';
import { hasSourceName, walkFolder } from '../discovery/walk.js';
import { Repository } from '../git/repository.js';
import { FullCheckout } from '../git/sparse.js';
import { pathFrom } from '../io/paths.js';
import type { Contents } from '../io/read.js';

const YEARS_ONLY = ['--follow', '--no-show-signature', '--format=%ad', '--date=format:%Y'];

/** The files of one project, as in a full checkout. Paths are from its root. */
export class ProjectFiles {
  constructor(
    readonly root: string,
    private readonly listings?: Listings,
    private readonly checkout = new FullCheckout(listings),
  ) {}

  sources(): readonly string[] {
    const onDisk = this.listings?.sources.get(this.root) ?? this.#sourcesOnDisk();
    const isListed = (path: string): boolean => hasSourceName(path) || mayNameC(path);
    return [...onDisk, ...this.#leftOutBelow(this.root).filter(isListed)].sort();
  }

  list(folder: string): readonly string[] {
    const path = join(this.root, folder);
    const names = new Set(this.listings?.names.get(path) ?? namesOnDisk(path));
    for (const below of this.#leftOutBelow(path)) names.add(below.replace(/\/.*/s, ''));
    names.delete(CACHE_FOLDER);
    return [...names].sort();
  }

  contents(path: string): Contents | undefined {
    return this.checkout.contents(join(this.root, path));
  }

  years(path: string): ReturnType<Project['years']> {
    const log = this.#git('log', YEARS_ONLY, '--', path);
    const years = (log.match(/\d+/g) ?? []).map(Number).sort((a, b) => a - b);
    const [first] = years;
    return first ? { first, last: years.at(-1) ?? first } : undefined;
  }

  lacksHistory(path: string): boolean {
    const isShallow = this.#git('rev-parse', '--is-shallow-repository');
    if (isShallow === '') return checkoutFinder()(this.root) !== undefined;
    if (isShallow === 'false') return false;
    // The commits at which a clone was cut show no parents.
    const parents = this.#git(
      'log',
      '--follow',
      '--no-show-signature',
      '--format=[%P]',
      '--',
      path,
    );
    return parents.includes('[]');
  }

  /** Changes whenever `years` could: with a commit, or when a shallow clone is deepened. */
  history(): string {
    const head = this.#git('rev-parse', 'HEAD', '--is-shallow-repository');
    return head.endsWith('true') ? head + this.#git('rev-list', '--max-parents=0', 'HEAD') : head;
  }

  #sourcesOnDisk(): string[] {
    const { root } = this;
    const paths: string[] = [];
    const add = (path: string): void => void paths.push(pathFrom(root, path));
    walkFolder(root, root, { file: add, related: add });
    return paths;
  }

  /** By path from the folder. */
  #leftOutBelow(folder: string): string[] {
    return this.checkout.leftOutBelow(folder).map((path) => pathFrom(folder, path));
  }

  #git(...args: (string | string[])[]): string {
    return Repository.found(this.root).ask(args.flat()) ?? '';
  }
}

function namesOnDisk(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Gatherer, Project } from '../../project/project.js';
import { CACHE_FOLDER } from '../discovery/roots.js';
import type { Dependency, Listings } from '../discovery/target.js';
import { walkFolder } from '../discovery/walk.js';
import { digest } from '../io/digest.js';
import { pathFrom } from '../io/paths.js';
import { borrowBytesIfAny, textIfAny } from '../io/read.js';

interface Fact {
  value: unknown;
  readonly sources: Set<Fact | Dependency>;
}

const QUESTIONS = {
  files(root: string, _: string, listings?: Listings): readonly string[] {
    const known = listings?.sources.get(root);
    if (known) return known.toSorted();
    const paths: string[] = [];
    walkFolder(root, root, { file: (path) => paths.push(pathFrom(root, path)) });
    return paths.sort();
  },
  list(root: string, folder: string, listings?: Listings): readonly string[] {
    const path = join(root, folder);
    try {
      return (listings?.names.get(path) ?? readdirSync(path))
        .filter((name) => name !== CACHE_FOLDER)
        .sort();
    } catch {
      return [];
    }
  },
  years(root: string, path: string): ReturnType<Project['years']> {
    try {
      const args = [
        '--literal-pathspecs',
        'log',
        '--follow',
        '--format=%ad',
        '--date=format:%Y',
        '--',
        path,
      ];
      const log = execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe' });
      const years = (log.match(/\d+/g) ?? []).map(Number).sort((a, b) => a - b);
      const [first] = years;
      return first ? { first, last: years.at(-1) ?? first } : undefined;
    } catch {
      return undefined;
    }
  },
};

type Question = keyof typeof QUESTIONS | 'read';

function dependencyOf(root: string, question: Question, key: string, answer: unknown): Dependency {
  // A file stands for its digest, which the cache has at hand for the files being checked.
  const mark = question === 'read' ? answer : digest(JSON.stringify(answer ?? null));
  return [root, question, key, mark].join('\0');
}

/** What a run has learned of the disk already. */
export interface Known {
  readonly listings: Listings | undefined;
  digestOf(path: string): string;
}

/** Whether the disk still gives the same answer. */
export function stillHolds(dependency: Dependency, known: Known): boolean {
  const [root = '', name = '', key = ''] = dependency.split('\0');
  if (name === 'read')
    return dependencyOf(root, name, key, known.digestOf(join(root, key))) === dependency;
  if (!Object.hasOwn(QUESTIONS, name)) return false;
  const question = name as keyof typeof QUESTIONS;
  const answer = QUESTIONS[question](root, key, known.listings);
  return dependencyOf(root, question, key, answer) === dependency;
}

/** A project on disk, which can tell what a check depended on. */
export class DiskProject implements Project {
  readonly #facts = new Map<Gatherer<unknown>, Map<string, Fact>>();
  /** Of the fact being gathered or the check being traced. */
  #sources: Fact['sources'] | undefined;

  constructor(
    private readonly root: string,
    private readonly listings?: Listings,
  ) {}

  files(): readonly string[] {
    return this.fact(this.#files);
  }

  list(folder: string): readonly string[] {
    return this.fact(this.#list, folder);
  }

  read(path: string): string | undefined {
    const bytes = borrowBytesIfAny(join(this.root, path));
    if (this.#sources) this.#noted('read', path, bytes ? digest(bytes) : '');
    return textIfAny(bytes);
  }

  years(path: string): ReturnType<Project['years']> {
    return this.fact(this.#years, path);
  }

  fact<T>(gather: Gatherer<T>, key = ''): T {
    let known = this.#facts.get(gather);
    if (!known) {
      known = new Map();
      this.#facts.set(gather, known);
    }
    let fact = known.get(key);
    if (!fact) {
      fact = this.#gather(() => gather(this, key), this.#sources !== undefined);
      known.set(key, fact);
    }
    this.#sources?.add(fact);
    return fact.value as T;
  }

  /** Runs a check and lists all it learned from the disk. Trace every check of a run, or none. */
  trace<T>(work: () => T): { value: T; dependencies: Dependency[] } {
    const { value, sources } = this.#gather(work, true);
    // A set visits what is added to it while it is walked.
    for (const source of sources) {
      if (typeof source !== 'string') for (const inner of source.sources) sources.add(inner);
    }
    return {
      value: value as T,
      dependencies: [...sources].filter((source) => typeof source === 'string'),
    };
  }

  #gather(work: () => unknown, isTraced: boolean): Fact {
    const outer = this.#sources;
    const sources: Fact['sources'] = new Set();
    this.#sources = isTraced ? sources : undefined;
    try {
      return { value: work(), sources };
    } finally {
      this.#sources = outer;
    }
  }

  #noted<T>(question: Question, key: string, answer: T): T {
    this.#sources?.add(dependencyOf(this.root, question, key, answer));
    return answer;
  }

  readonly #files = (): readonly string[] =>
    this.#noted('files', '', QUESTIONS.files(this.root, '', this.listings));
  readonly #list: Gatherer<readonly string[]> = (_, folder) =>
    this.#noted('list', folder, QUESTIONS.list(this.root, folder, this.listings));
  readonly #years: Gatherer<ReturnType<Project['years']>> = (_, path) =>
    this.#noted('years', path, QUESTIONS.years(this.root, path));
}

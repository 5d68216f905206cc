import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Gatherer, Project } from '../engine/project.js';
import { digest } from './digest.js';
import { pathFrom } from './paths.js';
import { readTextIfAny } from './read.js';
import type { Dependency, Listings } from './results.js';
import { CACHE_FOLDER } from './roots.js';
import { walkFolder } from './walk.js';

interface Fact {
  value: unknown;
  readonly sources: Set<Fact | Dependency>;
}

const QUESTIONS = {
  files(root: string): readonly string[] {
    const paths: string[] = [];
    walkFolder(root, root, { file: (path) => paths.push(pathFrom(root, path)) });
    return paths.sort();
  },
  list(root: string, folder: string): readonly string[] {
    try {
      return readdirSync(join(root, folder))
        .filter((name) => name !== CACHE_FOLDER)
        .sort();
    } catch {
      return [];
    }
  },
  read: (root: string, path: string): string | undefined => readTextIfAny(join(root, path)),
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

type Question = keyof typeof QUESTIONS;

function dependencyOf(root: string, question: Question, key: string, answer: unknown): Dependency {
  const text = typeof answer === 'string' ? `"${answer}` : JSON.stringify(answer ?? null);
  return [root, question, key, digest(text)].join('\0');
}

/** Whether the disk still gives the same answer. */
export function stillHolds(dependency: Dependency, listings?: Listings): boolean {
  const [root = '', name = '', key = ''] = dependency.split('\0');
  if (!Object.hasOwn(QUESTIONS, name)) return false;
  const question = name as Question;
  const listing = question === 'files' ? listings?.get(root)?.toSorted() : undefined;
  return (
    dependencyOf(root, question, key, listing ?? QUESTIONS[question](root, key)) === dependency
  );
}

/** A project on disk, which can tell what a check depended on. */
export class DiskProject implements Project {
  readonly #facts = new Map<Gatherer<unknown>, Map<string, Fact>>();
  /** Of the fact being gathered or the check being traced. */
  #sources: Fact['sources'] | undefined;

  constructor(
    private readonly root: string,
    /** Its files, if they are known already. */
    private readonly listing?: readonly string[],
  ) {}

  files(): readonly string[] {
    return this.fact(this.#files);
  }

  list(folder: string): readonly string[] {
    return this.fact(this.#list, folder);
  }

  read(path: string): string | undefined {
    return this.#noted('read', path, QUESTIONS.read(this.root, path));
  }

  years(path: string): ReturnType<Project['years']> {
    return this.fact(this.#years, path);
  }

  fact<T>(gather: Gatherer<T>, key = ''): T {
    const known = this.#facts.get(gather) ?? new Map<string, Fact>();
    this.#facts.set(gather, known);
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
    this.#noted('files', '', this.listing?.toSorted() ?? QUESTIONS.files(this.root));
  readonly #list: Gatherer<readonly string[]> = (_, folder) =>
    this.#noted('list', folder, QUESTIONS.list(this.root, folder));
  readonly #years: Gatherer<ReturnType<Project['years']>> = (_, path) =>
    this.#noted('years', path, QUESTIONS.years(this.root, path));
}

import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Gatherer, Project } from '../engine/project.js';
import { pathFrom } from './paths.js';
import { readTextIfAny } from './read.js';
import { walkFolder } from './walk.js';

export class DiskProject implements Project {
  readonly #facts = new Map<Gatherer<unknown>, Map<string, unknown>>();

  constructor(private readonly root: string) {}

  files(): readonly string[] {
    return this.fact(this.#walk);
  }

  list(folder: string): readonly string[] {
    return this.fact(this.#list, folder);
  }

  read(path: string): string | undefined {
    return readTextIfAny(join(this.root, path));
  }

  years(path: string): ReturnType<Project['years']> {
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
      const log = execFileSync('git', args, { cwd: this.root, encoding: 'utf8', stdio: 'pipe' });
      const years = (log.match(/\d+/g) ?? []).map(Number);
      return years.length > 0 ? { first: Math.min(...years), last: Math.max(...years) } : undefined;
    } catch {
      return undefined;
    }
  }

  fact<T>(gather: Gatherer<T>, key = ''): T {
    const known = this.#facts.get(gather) ?? new Map<string, unknown>();
    this.#facts.set(gather, known);
    if (!known.has(key)) known.set(key, gather(this, key));
    return known.get(key) as T;
  }

  readonly #walk = (): string[] => {
    const paths: string[] = [];
    walkFolder(this.root, this.root, { file: (path) => paths.push(pathFrom(this.root, path)) });
    return paths.sort();
  };

  readonly #list = (_: Project, folder: string): string[] => {
    try {
      return readdirSync(join(this.root, folder)).sort();
    } catch {
      return [];
    }
  };
}

import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { LINK_MODE, Repository } from '../git/repository.js';
import { pathFrom } from '../io/paths.js';
import { folded } from '../io/spelling.js';
import type { Ignores } from './gitignore.js';
import { IS_LINK, isLikeStandIn } from './links.js';

type Kind = 'file' | 'folder' | 'link' | 'repository';

/**
 * The files that git tracks or would add. They only filter a walk of the disk, because git also
 * lists files that are deleted or not checked out. Paths are absolute, with links resolved.
 */
export class GitFiles implements Ignores {
  /** By path from the top. */
  readonly #kinds = new Map<string, Kind>();
  #spellings: Map<string, string> | undefined;

  private constructor(private readonly repository: Repository) {}

  /** Lists one folder of a working tree. Undefined if git is missing, or refuses the repository. */
  static list(top: string, folder: string): GitFiles | undefined {
    const repository = Repository.found(top);
    return GitFiles.#of(repository, repository.ask(listing(top, folder)));
  }

  static async listAsync(top: string, folder: string): Promise<GitFiles | undefined> {
    const repository = Repository.found(top);
    return GitFiles.#of(repository, await repository.askAsync(listing(top, folder)));
  }

  static #of(repository: Repository, output: string | undefined): GitFiles | undefined {
    if (output === undefined) return undefined;
    const files = new GitFiles(repository);
    for (const entry of output.split('\0')) if (entry) files.#add(entry);
    return files;
  }

  /** An entry is `? PATH` if untracked, and otherwise `TAG MODE ID STAGE\tPATH`. */
  #add(entry: string): void {
    let path = entry.slice(entry[0] === '?' ? 2 : entry.indexOf('\t') + 1);
    if (path.endsWith('/')) {
      path = path.slice(0, -1);
      this.#kinds.set(path, 'repository');
    } else {
      const isLink = entry[0] !== '?' && entry.startsWith(LINK_MODE, 2);
      this.#kinds.set(path, isLink ? 'link' : 'file');
    }
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/')) {
      path = path.slice(0, end);
      if (this.#kinds.get(path) === 'folder') break;
      this.#kinds.set(path, 'folder');
    }
  }

  enter(): this {
    return this;
  }

  skipReason(path: string, isFolder: boolean): string | undefined {
    const kind = this.#kindOf(path);
    if (kind === 'repository') return 'another git repository';
    if (kind === 'link' && !isFolder && isLikeStandIn(path)) return IS_LINK;
    return !kind && (!isFolder || this.#hidesFiles(path)) ? 'ignored by git' : undefined;
  }

  /** Whether git tracks something in a folder, or would add it. */
  hasFilesIn(folder: string): boolean {
    return folder === this.repository.top || this.#kindOf(folder) !== undefined;
  }

  /** Whether a pattern ignores the folder itself, or one above it. Runs git again. */
  ignoresWhole(folder: string): boolean {
    const input = `./${pathFrom(this.repository.top, folder)}`;
    const args = ['check-ignore', '--no-index', '-z', '--stdin'];
    return this.repository.ask(args, { input, hasPlainPaths: true }) !== undefined;
  }

  /** For a folder of which git lists nothing: is it ignored, rather than empty or unreadable? */
  #hidesFiles(folder: string): boolean {
    try {
      return holdsFile(folder);
    } catch {
      return this.ignoresWhole(folder);
    }
  }

  #kindOf(absolute: string): Kind | undefined {
    const path = pathFrom(this.repository.top, absolute);
    return this.#kinds.get(path) ?? this.#kindOfOtherSpelling(path);
  }

  /** On macOS and Windows, git's name for a file can differ from the disk's in case or accents. */
  #kindOfOtherSpelling(path: string): Kind | undefined {
    this.#spellings ??= new Map(Array.from(this.#kinds.keys(), (name) => [folded(name), name]));
    const other = this.#spellings.get(folded(path));
    if (other === undefined) return undefined;
    const inodeOf = (name: string): bigint | undefined =>
      lstatSync(join(this.repository.top, name), { bigint: true, throwIfNoEntry: false })?.ino;
    const inode = inodeOf(other);
    return inode === undefined || inode === inodeOf(path) ? this.#kinds.get(other) : undefined;
  }
}

const LIST = ['ls-files', '-z', '-t', '--stage', '--others', '--exclude-standard'];

const listing = (top: string, folder: string): string[] => [
  ...LIST,
  '--',
  pathFrom(top, folder) || '.',
];

function holdsFile(folder: string): boolean {
  const entries = readdirSync(folder, { withFileTypes: true });
  return (
    entries.some((entry) => !entry.isDirectory()) ||
    entries.some(({ name }) => holdsFile(join(folder, name)))
  );
}

import { statSync } from 'node:fs';
import nativePath, { type PlatformPath } from 'node:path';

export const isLikeGlob = (path: string): boolean => /[*?[{(]/.test(path);

/** A pattern for fast-glob, and the absolute folder that it starts from. */
interface RootedGlob {
  readonly folder: string;
  readonly pattern: string;
}

export interface Expansion {
  /** Absolute and sorted: files, folders and links. */
  readonly matches: readonly string[];
  /** The folders that the glob names before its first wildcard: `src` for `src/*.c`. */
  readonly bases: readonly string[];
}

export async function expandGlob(given: string, cwd: string): Promise<Expansion> {
  const { default: glob } = await import('fast-glob');
  const { folder, pattern } = rootedGlob(given, cwd, isFolder);
  const absolute = (path: string): string => nativePath.resolve(folder, path);
  const matches = glob.sync(pattern, {
    cwd: folder,
    onlyFiles: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    caseSensitiveMatch: process.platform !== 'win32',
    ignore: ['**/node_modules/**'],
  });
  return {
    matches: matches.sort().map(absolute),
    bases: glob.generateTasks(pattern).map(({ base }) => absolute(base)),
  };
}

/**
 * Takes the leading folders that exist off a glob, so that `C:\Work (old)\*.c` matches in that
 * very folder. On Windows `\` separates folders, where fast-glob would read it as an escape.
 */
export function rootedGlob(
  given: string,
  cwd: string,
  exists: (folder: string) => boolean,
  path: PlatformPath = nativePath,
): RootedGlob {
  const { root } = path.parse(given);
  const parts = given.slice(root.length).replaceAll(path.sep, '/').split('/');
  let folder = path.resolve(cwd, root);
  for (; parts.length > 1; parts.shift()) {
    const inner = path.resolve(folder, parts[0] ?? '');
    // With the final `/` of `src/*/`, only that empty part would be left for a pattern.
    if (parts[1] === '' || !exists(inner)) break;
    folder = inner;
  }
  // A leading `!` would negate the pattern.
  return { folder, pattern: parts.join('/').replace(/^!(?!\()/, '\\!') };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

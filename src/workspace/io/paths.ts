import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { Listings } from '../discovery/target.js';

/** A path relative to a folder, with `/` separators. On another drive, it stays absolute. */
export function pathFrom(folder: string, path: string): string {
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  const way = isBelow ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === '/' ? way : way.replaceAll(sep, '/');
}

export function isWithin(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

/**
 * Finds the nearest folder, from a given one upward, that holds one of some entries.
 * `isLeftOut` tells of the files that count although they are not on disk.
 */
export function upwardFinder(
  entries: readonly string[],
  listings?: Listings,
  isLeftOut: (path: string) => boolean = () => false,
): (folder: string) => string | undefined {
  const firstNames = new Set(entries.map((entry) => entry.replace(/\/.*/, '')));
  const found = new Map<string, string | undefined>();
  const find = (folder: string): string | undefined => {
    if (!found.has(folder)) {
      const parent = dirname(folder);
      const mayBeHere = listings?.names.get(folder)?.some((name) => firstNames.has(name)) ?? true;
      const isHere = entries.some((entry) => {
        const path = inFolder(folder, entry);
        return (mayBeHere && existsSync(path)) || isLeftOut(path);
      });
      found.set(folder, isHere ? folder : parent === folder ? undefined : find(parent));
    }
    return found.get(folder);
  };
  return find;
}

/** An absolute path with the links in its folders resolved, as git names it. It need not exist. */
export function locate(path: string): string {
  try {
    return join(resolveLinks(dirname(path)), basename(path));
  } catch {
    return path;
  }
}

/** An absolute path with all its links resolved, as far as it exists. */
export function realPath(path: string): string {
  try {
    return resolveLinks(path);
  } catch {
    const folder = dirname(path);
    return folder === path ? path : join(realPath(folder), basename(path));
  }
}

/** The system's own call gives the long form of `RUNNER~1`, as git does, but some drives refuse it. */
function resolveLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return realpathSync(path);
  }
}

/** `join` without normalising, which is as slow as a `stat` of the file. */
export const inFolder = (folder: string, name: string): string =>
  folder.endsWith(sep) ? folder + name : folder + sep + name;

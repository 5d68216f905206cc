import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { Listings } from '../discovery/target.js';

/** The way from a folder to a path, with `/` separators. */
export function pathFrom(folder: string, path: string): string {
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  const way = isBelow ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === '/' ? way : way.replaceAll(sep, '/');
}

export function isWithin(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

/** Finds the nearest folder, from a given one upward, that holds one of some entries. */
export function upwardFinder(
  entries: readonly string[],
  listings?: Listings,
): (folder: string) => string | undefined {
  const firstNames = new Set(entries.map((entry) => entry.replace(/\/.*/, '')));
  const found = new Map<string, string | undefined>();
  const find = (folder: string): string | undefined => {
    if (!found.has(folder)) {
      const parent = dirname(folder);
      const mayBeHere = listings?.names.get(folder)?.some((name) => firstNames.has(name)) ?? true;
      const isHere = mayBeHere && entries.some((entry) => existsSync(join(folder, entry)));
      found.set(folder, isHere ? folder : parent === folder ? undefined : find(parent));
    }
    return found.get(folder);
  };
  return find;
}

/** An absolute path with the links in its folders resolved, as git names it. It need not exist. */
export function locate(path: string): string {
  try {
    return join(realpathSync(dirname(path)), basename(path));
  } catch {
    return path;
  }
}

/** An absolute path with all its links resolved, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    const folder = dirname(path);
    return folder === path ? path : join(realPath(folder), basename(path));
  }
}

/** `join` without the tidying, which costs as much as asking the disk about the file. */
export const inFolder = (folder: string, name: string): string =>
  folder.endsWith(sep) ? folder + name : folder + sep + name;

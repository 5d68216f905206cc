import { type Dirent, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { mayBeSource } from '../../source/file-type.js';
import { IgnoreChain } from './gitignore.js';

export interface WalkListener {
  entered?(folder: string, names: readonly string[]): void;
  file(path: string): void;
  skipped?(path: string, reason: string): void;
  failed?(folder: string, error: unknown): void;
}

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules']);
export const IGNORED_BY_GIT = 'ignored by .gitignore';
export const IS_LINK = 'a symbolic link';

export const hasSourceName = (path: string): boolean =>
  mayBeSource(sep === '/' ? path : path.replaceAll(sep, '/'));

/** Finds the source files below a folder. Links are never followed, so it cannot loop or leave. */
export function walkFolder(start: string, root: string, listener: WalkListener): void {
  const outermost = IgnoreChain.downTo(start, root);
  // A folder that was asked for by name is checked even if git ignores it.
  const isIgnored =
    start !== root && IgnoreChain.downTo(join(start, '..'), root)?.ignores(start, true);
  const visit = (folder: string, outer: IgnoreChain | undefined): void => {
    const entries = entriesOf(folder, listener);
    if (!entries) return;
    const names = entries.map(({ name }) => name);
    listener.entered?.(folder, names);
    const hasOwn = folder !== start && names.includes('.gitignore');
    const chain = hasOwn ? IgnoreChain.enter(folder, outer) : outer;
    for (const entry of entries) {
      const path = folder.endsWith(sep) ? folder + entry.name : folder + sep + entry.name;
      const isFolder = entry.isDirectory();
      if (isFolder ? NEVER_ENTERED.has(entry.name) : !hasSourceName(path)) continue;
      if (chain?.ignores(path, isFolder)) listener.skipped?.(path, IGNORED_BY_GIT);
      else if (isFolder) visit(path, chain);
      else if (entry.isSymbolicLink()) listener.skipped?.(path, IS_LINK);
      else if (entry.isFile()) listener.file(path);
    }
  };
  visit(start, isIgnored ? IgnoreChain.enter(start, undefined) : outermost);
}

function entriesOf(folder: string, listener: WalkListener): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    listener.failed?.(folder, error);
    return undefined;
  }
}

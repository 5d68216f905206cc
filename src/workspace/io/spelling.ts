import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Equal for two names that macOS or Windows takes for the same: in case, or in Unicode form. */
export const folded = (name: string): string =>
  (isAscii(name) ? name : name.normalize()).toLowerCase();

const isAscii = (name: string): boolean => !/[^ -~]/.test(name);

/**
 * Gives an absolute path as the disk spells it, as far as it exists. On a disk that ignores case,
 * `Src/Tally.c` opens `src/tally.c`, but git, ignore patterns and rules know only the second.
 * Unlike `realpath`, it keeps symbolic links.
 */
export function diskSpeller(): (path: string) => string {
  const folders = new Map<string, string>();
  const spell = (path: string): string => {
    const parent = dirname(path);
    if (parent === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    const folder = folders.get(parent) ?? spell(parent);
    folders.set(parent, folder);
    return join(folder, nameOnDisk(folder, basename(path)));
  };
  return spell;
}

function nameOnDisk(folder: string, name: string): string {
  // Listing a folder is slow, so first see whether the disk ignores case at all.
  const otherCase = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
  if (isAscii(name) && (otherCase === name || !existsSync(join(folder, otherCase)))) return name;
  if (!existsSync(join(folder, name))) return name;
  try {
    const names = readdirSync(folder);
    if (names.includes(name)) return name;
    return names.find((other) => folded(other) === folded(name)) ?? name;
  } catch {
    return name;
  }
}

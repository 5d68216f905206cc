import { resolve } from 'node:path';
import { patch } from '../report/patch.js';
import { checkoutFinder } from '../workspace/discovery/roots.js';
import { isWithin, pathFrom, realPath } from '../workspace/io/paths.js';
import type { Run } from '../workspace/run/run.js';
import { write } from './output.js';

/**
 * Prints what `--diff` found. `git apply` takes no path with `..` or a link in it, so a patch that
 * may reach above the current folder names files from the top of the repository, as git's own do.
 */
export async function printPatches(
  { rewrites }: Run,
  cwd: string,
  isStaged: boolean,
): Promise<void> {
  const files = rewrites.map((one) => ({ ...one, real: realPath(resolve(cwd, one.path)) }));
  const holdsAll = (folder: string): boolean => files.every(({ real }) => isWithin(folder, real));
  const top = checkoutFinder()(cwd) ?? cwd;
  const isFromTop = top !== cwd && (isStaged || !holdsAll(cwd)) && holdsAll(top);
  const folder = isFromTop ? top : cwd;
  for (const { path, real, before, after } of files) {
    const name = isWithin(folder, real) ? pathFrom(folder, real) : path;
    if (!(await write(process.stdout, patch(name, before, after, isFromTop)))) return;
  }
}

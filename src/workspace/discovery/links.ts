import { dirname } from 'node:path';
import { LINK_MODE, Repository } from '../git/repository.js';
import { pathFrom } from '../io/paths.js';
import { contentsIfAny } from '../io/read.js';
import { checkoutFinder } from './roots.js';

export const IS_LINK = 'a symbolic link';

const LONGEST_PATH = 4096;

/** Under `core.symlinks=false`, git writes a link as a file with its target and no line end. */
export const isLikeStandIn = (path: string): boolean =>
  contentsIfAny(path)?.bytes.includes('\n') === false;

/** Whether a file is really a link, written as above. Git is asked only if it looks like one. */
export function standsForLink(real: string, size: number): boolean {
  if (size === 0 || size > LONGEST_PATH || !isLikeStandIn(real)) return false;
  const top = checkoutFinder()(dirname(real));
  if (!top) return false;
  const entry = Repository.found(top).ask(['ls-files', '--stage', '--', pathFrom(top, real)]);
  return entry?.startsWith(LINK_MODE) === true;
}

import { dirname, resolve } from 'node:path';
import { Roots } from './roots.js';
import type { Target } from './target.js';

/** Content to check as if it were the file of this name, which need not exist. */
export function textTarget(name: string, content: Uint8Array, cwd: string): Target {
  const absolute = resolve(cwd, name);
  return { absolute, root: new Roots(cwd).of(dirname(absolute)), content };
}

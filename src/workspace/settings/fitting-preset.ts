import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_PRESET } from '../../config/presets.js';
import { LICENCE, README } from '../../project/top-files.js';
import { PARROT_MARKER } from '../discovery/roots.js';
import { readTextIfAny } from '../io/read.js';

const BUILD_FILE =
  /^(?:(?:gnu)?makefile(?:\.\w+)?|configure(?:\.\w+)?|cmakelists\.txt|meson\.build|rakefile|setup\.\w+)$/i;
const PARROT_FILE = /^Configure\.pl$|\.(?:pir|pasm|pmc|ops|nqp|winxed)$/;

/**
 * The preset for a project that names none. Only one that is plainly something other than Parrot,
 * with two of a README, a licence and a build file, gets less than the whole standard.
 */
export function fittingPreset(root: string): string {
  if ([PARROT_MARKER, 'include/parrot/parrot.h'].some((path) => existsSync(join(root, path))))
    return DEFAULT_PRESET;
  const names = namesIn(root);
  const signs = [README, LICENCE, BUILD_FILE].filter((sign) =>
    names.some((name) => sign.test(name)),
  );
  if (signs.length < 2) return DEFAULT_PRESET;
  const speaksOfParrot = (name: string): boolean =>
    [README, LICENCE, BUILD_FILE].some((kind) => kind.test(name)) &&
    /\bparrot(?!-?lint)/i.test(readTextIfAny(join(root, name)) ?? '');
  return names.some((name) => PARROT_FILE.test(name) || speaksOfParrot(name))
    ? 'extension'
    : 'plain-c';
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

import { type Stats, statSync } from 'node:fs';

/** What git compares to tell that a file is unchanged without reading it. */
export type Stamp = Pick<Stats, 'size' | 'mtimeMs' | 'ctimeMs' | 'ino'>;

/** Longer than a tick of the file system's clock, with and without fractions of a second. */
const FINE_TICK_MS = 100;
const COARSE_TICK_MS = 2100;

/** Undefined for a file changed within the last tick: another edit could keep the same times. */
export function trustedStamp(
  { size, mtimeMs, ctimeMs, ino }: Stamp,
  now = Date.now(),
): Stamp | undefined {
  const tick = ctimeMs % 1000 === 0 || mtimeMs % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
  return Math.max(mtimeMs, ctimeMs) < now - tick ? { size, mtimeMs, ctimeMs, ino } : undefined;
}

export function hasStamp(path: string, stamp: Stamp): boolean {
  try {
    const { size, mtimeMs, ctimeMs, ino } = statSync(path);
    return (
      size === stamp.size &&
      mtimeMs === stamp.mtimeMs &&
      ctimeMs === stamp.ctimeMs &&
      ino === stamp.ino
    );
  } catch {
    return false;
  }
}

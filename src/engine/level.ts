/** pdd07's own words, from the highest down. */
export const LEVELS = ['must', 'should', 'may'] as const;

export type Level = (typeof LEVELS)[number];

export function isAtLeast(level: Level, lowest: Level): boolean {
  return LEVELS.indexOf(level) <= LEVELS.indexOf(lowest);
}

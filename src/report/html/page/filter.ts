import type { Fixability, Level } from './data.js';
import type { Finding } from './findings.js';

/** An empty list or string lets everything through. */
export interface Filter {
  readonly level: readonly string[];
  readonly fix: readonly string[];
  readonly rule: readonly string[];
  /** Text anywhere in the path, in either case. */
  readonly path: string;
  /** A folder, ending in `/`, or one file. */
  readonly place: string;
}

export type Change = (change: Partial<Filter>) => void;

export const NO_FILTER: Filter = { level: [], fix: [], rule: [], path: '', place: '' };

export const toggled = (list: readonly string[], item: string): string[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

/** The filter lives in the address, so that it outlasts a reload and can be shared. */
export function filterFrom(hash: string): Filter {
  const query = new URLSearchParams(hash.slice(1));
  return {
    level: query.getAll('level'),
    fix: query.getAll('fix'),
    rule: query.getAll('rule'),
    path: query.get('path') ?? '',
    place: query.get('place') ?? '',
  };
}

export function hashOf(filter: Filter): string {
  const pairs = Object.entries(filter).flatMap(([name, values]) =>
    [values].flat().flatMap((value: string) => (value ? [[name, value]] : [])),
  );
  return new URLSearchParams(pairs).toString();
}

export type LevelCounts = Record<Level, number>;

export const noCounts = (): LevelCounts => ({ must: 0, should: 0, may: 0 });

export const totalOf = ({ must, should, may }: LevelCounts): number => must + should + may;

/** Each set of counts applies every filter but its own, to show what a click would give. */
export interface Selection {
  readonly findings: Finding[];
  readonly levels: LevelCounts;
  readonly fixes: Record<Fixability, number>;
  readonly rules: Map<string, LevelCounts>;
  /** The folders and files that lie in the chosen folder. */
  readonly places: Map<string, LevelCounts>;
}

/** The chosen folder, or that of the chosen file. */
export const folderOf = (place: string): string => place.slice(0, place.lastIndexOf('/') + 1);

export function select(all: readonly Finding[], filter: Filter): Selection {
  const selection: Selection = {
    findings: [],
    levels: noCounts(),
    fixes: { safe: 0, unsafe: 0, none: 0 },
    rules: new Map(),
    places: new Map(),
  };
  const passes = (list: readonly string[], item: string): boolean =>
    list.length === 0 || list.includes(item);
  const folder = folderOf(filter.place);
  const sought = filter.path.trim().toLowerCase();
  let file = { path: '', place: '', isListed: false };
  for (const finding of all) {
    const { path, level, fix, rule } = finding;
    if (file.path !== path) {
      const place = path.slice(0, path.indexOf('/', folder.length) + 1 || undefined);
      file = {
        path,
        place,
        isListed: path.startsWith(folder) && path.toLowerCase().includes(sought),
      };
    }
    if (!file.isListed) continue;
    const hasLevel = passes(filter.level, level);
    const hasFix = passes(filter.fix, fix);
    const hasRule = passes(filter.rule, rule.id);
    if (hasLevel && hasFix && hasRule) count(selection.places, file.place, level);
    if (filter.place !== folder && filter.place !== path) continue;
    if (hasFix && hasRule) selection.levels[level]++;
    if (hasLevel && hasRule) selection.fixes[fix]++;
    if (hasLevel && hasFix) count(selection.rules, rule.id, level);
    if (hasLevel && hasFix && hasRule) selection.findings.push(finding);
  }
  return selection;
}

function count(counts: Map<string, LevelCounts>, key: string, level: Level): void {
  const known = counts.get(key) ?? noCounts();
  counts.set(key, known);
  known[level]++;
}

import { createRequire } from 'node:module';
import type { default as createIgnore, Ignore } from 'ignore';
import { addTo } from '../source/lists.js';

interface Pattern {
  readonly text: string;
  /** Its place in the list, where a later one wins. */
  readonly order: number;
  /** Text that every matching path contains: `src` and `.c` for `src/*.c`. Made when needed. */
  literals: readonly string[] | undefined;
}

/** By the name or the extension that a path must end in, or else by `ANY`. */
type ByEnding = Map<string, Pattern[]>;

/** A pattern for the entries of one folder, such as `src/gc/*.c`. Captures the folder. */
const IN_ONE_FOLDER = /^!?(\/(?:[\w.+-]+\/)*|(?:[\w.+-]+\/)+)(?:[\w.+?-]|\*(?!\*))+\/?$/;
/** Captures the name `a.c` of `src/a.c`, or the extension `.c` of `src/*.c`. */
const ENDING = /^[^[\\]*?(?:(?:^!?|\/)([\w.+-]+)|(\.\w+))\/?$/;
const ANY = '*';
const NO_PATTERNS: readonly Pattern[] = [];

/**
 * Patterns as in `.gitignore`. The `ignore` package decides, but it tries every pattern on every
 * path, so it is shown only the few that could match.
 */
export class PatternList {
  /** By the folder whose entries they match, or else by `ANY`. */
  readonly #byFolder = new Map<string, ByEnding>();
  readonly #inherited = new Map<string, readonly Pattern[]>([['', NO_PATTERNS]]);
  readonly #judges = new Map<string, Ignore>();

  constructor(lines: readonly string[]) {
    lines.forEach((text, order) => {
      if (text === '' || text[0] === '#') return;
      const folder = IN_ONE_FOLDER.exec(text)?.[1]?.replace(/^\//, '') ?? ANY;
      const ending = ENDING.exec(text);
      const byEnding: ByEnding = this.#byFolder.get(folder) ?? new Map();
      this.#byFolder.set(folder, byEnding);
      addTo(byEnding, ending?.[1] ?? ending?.[2] ?? ANY, { text, order, literals: undefined });
    });
  }

  /**
   * True if a relative path matches, false if a `!` pattern excludes it. A folder ends in `/`.
   */
  verdict(path: string): boolean | undefined {
    if (path === '' || path.startsWith('../') || path[0] === '/') return undefined;
    const candidates = this.#candidates(path);
    if (candidates.length === 0) return undefined;
    const lines = candidates.toSorted((a, b) => a.order - b.order).map(({ text }) => text);
    const { ignored, unignored } = this.#judge(lines.join('\n')).test(path);
    return ignored || (unignored ? false : undefined);
  }

  /** The patterns that could match a path, or a folder above it. */
  #candidates(path: string): readonly Pattern[] {
    const end = path.endsWith('/') ? path.length - 1 : path.length;
    const start = path.lastIndexOf('/', end - 1) + 1;
    const folder = path.slice(0, start);
    const name = path.slice(start, end);
    let inherited = this.#inherited.get(folder);
    if (!inherited) {
      inherited = this.#candidates(folder);
      this.#inherited.set(folder, inherited);
    }
    const found = withMatches(inherited, this.#byFolder.get(folder), name, path);
    return withMatches(found, this.#byFolder.get(ANY), name, path);
  }

  #judge(text: string): Ignore {
    let judge = this.#judges.get(text);
    if (!judge) {
      const ignore: typeof createIgnore = createRequire(import.meta.url)('ignore');
      judge = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
      this.#judges.set(text, judge);
    }
    return judge;
  }
}

function withMatches(
  known: readonly Pattern[],
  byEnding: ByEnding | undefined,
  name: string,
  path: string,
): readonly Pattern[] {
  if (!byEnding) return known;
  let found = known;
  const endings = [name, name.slice(Math.max(0, name.lastIndexOf('.'))), ANY];
  for (let ending = 0; ending < endings.length; ending++) {
    const patterns = byEnding.get(endings[ending] as string) ?? NO_PATTERNS;
    for (let at = 0; at < patterns.length; at++) {
      const pattern = patterns[at] as Pattern;
      if (mayMatch(pattern, path) && !found.includes(pattern)) found = [...found, pattern];
    }
  }
  return found;
}

function mayMatch(pattern: Pattern, path: string): boolean {
  // Up to the first bracket or escape, everything but wildcards and slashes is literal text.
  pattern.literals ??=
    pattern.text
      .replace(/^!|[[\\].*/gs, '')
      .match(/[^*?/\s]+/g)
      ?.reverse() ?? [];
  const { literals } = pattern;
  for (let at = 0; at < literals.length; at++)
    if (!path.includes(literals[at] as string)) return false;
  return true;
}

const compiled = new WeakMap<readonly string[], PatternList>();

/** Whether a relative path matches a list from a configuration, where `./a` means `/a`. */
export function matchesAny(patterns: readonly string[], path: string): boolean {
  if (patterns.length === 0) return false;
  if (patterns.length === 1 && patterns[0] === '*') return !path.startsWith('../');
  const list =
    compiled.get(patterns) ??
    new PatternList(patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  compiled.set(patterns, list);
  return list.verdict(path) === true;
}

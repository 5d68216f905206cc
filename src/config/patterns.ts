import { createRequire } from 'node:module';
import type { default as createIgnore, Ignore } from 'ignore';
import { addTo } from '../source/lists.js';

interface Pattern {
  readonly text: string;
  /** Its place in the list, where a later one wins. */
  readonly order: number;
  /** Worked out when first needed. */
  literals: Literals | undefined;
}

interface Literals {
  /** Every path that the pattern matches starts with this... */
  readonly opening: string;
  /** ...and holds each of these, once a `/` is put at each of its ends. */
  readonly parts: readonly string[];
}

/** A last part without wildcards, or else the extension that it ends in. */
const PLAIN_ENDING = /(?:(?:^!?|\/)([\w.+-]+)|(\.\w+))\/?$/;
const ANY_ENDING = '';
const NO_PATTERNS: readonly Pattern[] = [];

/**
 * Patterns as in `.gitignore`. The `ignore` package decides, but it tries every pattern on every
 * path, so it is shown only the few that could match.
 */
export class PatternList {
  /** By the name or the extension that a path must end in. */
  readonly #byEnding = new Map<string, Pattern[]>();
  readonly #byFolder = new Map<string, readonly Pattern[]>([['', NO_PATTERNS]]);
  readonly #judges = new Map<string, Ignore>();

  constructor(lines: readonly string[]) {
    lines.forEach((text, order) => {
      if (text === '' || text[0] === '#') return;
      const ending = /[[\\]/.test(text) ? null : PLAIN_ENDING.exec(text);
      addTo(this.#byEnding, ending?.[1] ?? ending?.[2] ?? ANY_ENDING, {
        text,
        order,
        literals: undefined,
      });
    });
  }

  /**
   * True if a relative path matches, false if a `!` pattern takes it back. A folder ends in `/`.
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
    const name = path.slice(start, end);
    const dot = name.lastIndexOf('.');
    let found = this.#ofFolder(path.slice(0, start));
    found = this.#withMatches(found, name, path);
    if (dot > 0) found = this.#withMatches(found, name.slice(dot), path);
    return this.#withMatches(found, ANY_ENDING, path);
  }

  #ofFolder(folder: string): readonly Pattern[] {
    let patterns = this.#byFolder.get(folder);
    if (!patterns) {
      patterns = this.#candidates(folder);
      this.#byFolder.set(folder, patterns);
    }
    return patterns;
  }

  #withMatches(found: readonly Pattern[], ending: string, path: string): readonly Pattern[] {
    const matches = this.#byEnding
      .get(ending)
      ?.filter((pattern) => mayMatch(pattern, path) && !found.includes(pattern));
    return matches?.length ? found.concat(matches) : found;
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

function mayMatch(pattern: Pattern, path: string): boolean {
  pattern.literals ??= literalsOf(pattern.text);
  const { opening, parts } = pattern.literals;
  return path.startsWith(opening) && parts.every((part) => `/${path}/`.includes(part));
}

function literalsOf(text: string): Literals {
  const body = text.replace(/^!?\/?/, '').trimEnd();
  // Up to the first bracket or escape, all that is not a wildcard stands for itself.
  const [plain = ''] = body.split(/[[\\]/, 1);
  const [opening = ''] = plain.split(/[*?]/, 1);
  const isAnchored = /^!?\/|\/./.test(text.trimEnd());
  // A `**` can stand for no folder at all, and so take a slash with it.
  const parts = `/${plain}${plain === body && !body.endsWith('/') ? '/' : ''}`
    .split(/\*\*+\/?|[*?]/)
    .reverse();
  return { parts, opening: isAnchored ? opening.replace(/\/$/, '') : '' };
}

const compiled = new WeakMap<readonly string[], PatternList>();

/** Whether a relative path matches a list from a configuration, where `./a` means `/a`. */
export function matchesAny(patterns: readonly string[], path: string): boolean {
  if (patterns.length === 0) return false;
  const list =
    compiled.get(patterns) ??
    new PatternList(patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  compiled.set(patterns, list);
  return list.verdict(path) === true;
}

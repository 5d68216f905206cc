import { createRequire } from 'node:module';
import type { default as createIgnore, Ignore } from 'ignore';
import { addTo } from '../source/lists.js';

interface Pattern {
  readonly text: string;
  /** Its place in the list, where a later one wins. */
  readonly order: number;
  /** Every path that it matches starts with this... */
  readonly opening: string;
  /** ...and holds each of these, once a `/` is put at each of its ends. */
  readonly literals: readonly string[];
}

/**
 * Patterns as in `.gitignore`. The `ignore` package decides, but it tries every pattern on every
 * path, so it is shown only the few that could match.
 */
export class PatternList {
  /** By the innermost folder that their opening names. */
  readonly #patterns = new Map<string, Pattern[]>();
  readonly #byFolder = new Map<string, readonly Pattern[]>();
  readonly #judges = new Map<string, Ignore>();

  constructor(lines: readonly string[]) {
    for (const pattern of lines.filter((line) => line !== '' && line[0] !== '#').map(describe)) {
      const folder = folderAbove(pattern.opening);
      addTo(this.#patterns, folder, pattern);
    }
  }

  /**
   * True if a relative path matches, false if a `!` pattern takes it back. A folder ends in `/`.
   */
  verdict(path: string): boolean | undefined {
    if (path === '' || path.startsWith('../') || path[0] === '/') return undefined;
    const enclosed = `/${path}/`;
    const candidates = this.#inFolder(folderAbove(path)).filter(({ literals }) =>
      holdsAll(enclosed, literals),
    );
    if (candidates.length === 0) return undefined;
    candidates.sort((a, b) => a.order - b.order);
    const { ignored, unignored } = this.#judge(candidates.map(({ text }) => text).join('\n')).test(
      path,
    );
    return ignored || (unignored ? false : undefined);
  }

  #inFolder(folder: string): readonly Pattern[] {
    let patterns = this.#byFolder.get(folder);
    if (!patterns) {
      const outer = folder === '' ? [] : this.#inFolder(folderAbove(folder.slice(0, -1)));
      patterns = outer
        .filter(({ opening }) => folder.startsWith(opening))
        .concat(this.#patterns.get(folder) ?? []);
      this.#byFolder.set(folder, patterns);
    }
    return patterns;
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

function holdsAll(text: string, parts: readonly string[]): boolean {
  for (let at = 0; at < parts.length; at++) if (!text.includes(parts[at] as string)) return false;
  return true;
}

/** Up to and with the last `/`. */
const folderAbove = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

function describe(text: string, order: number): Pattern {
  const body = text.replace(/^!?\/?/, '').trimEnd();
  // Up to the first bracket or escape, all that is not a wildcard stands for itself.
  const [plain = ''] = body.split(/[[\\]/, 1);
  const [opening = ''] = plain.split(/[*?]/, 1);
  const isAnchored = /^!?\/|\/./.test(text.trimEnd());
  // A `**` can stand for no folder at all, and so take a slash with it.
  const literals = `/${plain}${plain === body && !body.endsWith('/') ? '/' : ''}`
    .split(/\*\*+\/?|[*?]/)
    .reverse();
  return { text, order, literals, opening: isAnchored ? opening.replace(/\/$/, '') : '' };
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

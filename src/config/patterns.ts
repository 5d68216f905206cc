import { createRequire } from 'node:module';
import type { default as createIgnore, Ignore } from 'ignore';

interface Pattern {
  readonly text: string;
  /** Every path that it matches starts with this... */
  readonly folder: string;
  /** ...and holds each of these, once a `/` is put at each of its ends. */
  readonly literals: readonly string[];
}

/**
 * Patterns as in `.gitignore`. The `ignore` package decides, but it tries every pattern on every
 * path, so it is shown only the few that could match.
 */
export class PatternList {
  readonly #patterns: readonly Pattern[];
  readonly #byFolder = new Map<string, readonly Pattern[]>();
  readonly #judges = new Map<string, Ignore>();

  constructor(lines: readonly string[]) {
    this.#patterns = lines.filter((line) => line !== '' && line[0] !== '#').map(describe);
  }

  /** True if a relative path matches, false if a `!` pattern takes it back. A folder ends in `/`. */
  verdict(path: string): boolean | undefined {
    if (path === '' || path.startsWith('../') || path[0] === '/') return undefined;
    const enclosed = `/${path}/`;
    const candidates = this.#inFolder(path.slice(0, path.lastIndexOf('/') + 1)).filter(
      ({ literals }) => holdsAll(enclosed, literals),
    );
    if (candidates.length === 0) return undefined;
    const { ignored, unignored } = this.#judge(candidates.map(({ text }) => text).join('\n')).test(
      path,
    );
    return ignored || (unignored ? false : undefined);
  }

  #inFolder(folder: string): readonly Pattern[] {
    let patterns = this.#byFolder.get(folder);
    if (!patterns) {
      patterns = this.#patterns.filter((pattern) => folder.startsWith(pattern.folder));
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

function describe(text: string): Pattern {
  const body = text.replace(/^!?\/?/, '').trimEnd();
  // Up to the first bracket or escape, all that is not a wildcard stands for itself.
  const [plain = ''] = body.split(/[[\\]/, 1);
  const [opening = ''] = plain.split(/[*?]/, 1);
  const isAnchored = /^!?\/|\/./.test(text.trimEnd());
  // A `**` can stand for no folder at all, and so take a slash with it.
  const literals = `/${plain}${plain === body && !body.endsWith('/') ? '/' : ''}`
    .split(/\*\*+\/?|[*?]/)
    .reverse();
  const lastSlash = opening.lastIndexOf('/', body.length - 2);
  return { text, literals, folder: isAnchored ? opening.slice(0, lastSlash + 1) : '' };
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

import { dirname, join } from 'node:path';
import { PatternList } from '../../config/patterns.js';
import { unquoted } from '../git/quoting.js';
import { Repository } from '../git/repository.js';
import { pathFrom } from '../io/paths.js';
import { readTextIfAny } from '../io/read.js';
import type { Listings } from './target.js';

/** The attributes with which GitHub's Linguist marks code that is not a project's own. */
export const MARKS = ['linguist-vendored', 'linguist-generated'] as const;

export type Mark = (typeof MARKS)[number];

/** True if set, and false if unset. A mark that is unspecified is undefined. */
export type Marks = Partial<Record<Mark, boolean | undefined>>;

export interface Attributes {
  /** The marks of an absolute path. */
  of(path: string): Marks;
}

/** As `git check-attr` prints it: `set`, `unset`, `unspecified`, or the text after `=`. */
type Value = string;

const markOf = (value: Value | undefined): boolean | undefined =>
  value === undefined || value === 'unspecified'
    ? undefined
    : value !== 'unset' && value !== 'false';

/** Asks git about some paths, all at once. Undefined if git is missing or refuses the repository. */
export function attributesFromGit(top: string, paths: readonly string[]): Attributes | undefined {
  const input = paths.map((path) => `${pathFrom(top, path)}\0`).join('');
  // Without GIT_FLUSH=0, git makes one write for each path.
  const call = { input, hasPlainPaths: true, env: { GIT_FLUSH: '0' } };
  const output = Repository.found(top).ask(['check-attr', '--all', '--stdin', '-z'], call);
  if (output === undefined) return undefined;
  const byPath = new Map<string, Marks>();
  for (const [, path = '', name, value] of output.matchAll(/([^\0]*)\0([^\0]*)\0([^\0]*)\0/g)) {
    const mark = MARKS.find((candidate) => candidate === name);
    if (mark) byPath.set(path, { ...byPath.get(path), [mark]: markOf(value) });
  }
  return { of: (path) => byPath.get(pathFrom(top, path)) ?? {} };
}

interface Setting {
  readonly name: string;
  readonly value: Value;
}

interface Line {
  /** Of the file that holds the line. */
  readonly folder: string;
  readonly pattern: PatternList;
  readonly settings: readonly Setting[];
}

const LINE = /^[ \t]*("(?:\\.|[^"\\\n])*"|[^\s#]\S*)[ \t]+(.*)/gm;
const MACRO = '[attr]';

/** Reads the `.gitattributes` files as git would, for when git cannot be asked. */
export class AttributeFiles implements Attributes {
  readonly #byFolder = new Map<string, readonly Line[]>();
  /** From `[attr]NAME ...` lines, which count only in the top file. */
  readonly #macros = new Map<string, readonly Setting[]>();

  constructor(
    private readonly top: string,
    private readonly listings?: Listings,
  ) {}

  /** The last setting of a name wins. A macro is expanded only if its own last setting is `set`. */
  of(path: string): Marks {
    const values = new Map<string, Value>();
    const apply = (settings: readonly Setting[]): void => {
      for (const { name, value } of settings.toReversed()) {
        if (values.has(name)) continue;
        values.set(name, value);
        if (value === 'set') apply(this.#macros.get(name) ?? []);
      }
    };
    for (const { folder, pattern, settings } of this.#linesFor(dirname(path)).toReversed())
      if (pattern.verdict(pathFrom(folder, path))) apply(settings);
    return Object.fromEntries(MARKS.map((mark) => [mark, markOf(values.get(mark))]));
  }

  /** The lines that apply in a folder, from the top file down to its own. */
  #linesFor(folder: string): readonly Line[] {
    let lines = this.#byFolder.get(folder);
    if (!lines) {
      const isTop = folder === this.top || dirname(folder) === folder;
      lines = [...(isTop ? [] : this.#linesFor(dirname(folder))), ...this.#read(folder)];
      this.#byFolder.set(folder, lines);
    }
    return lines;
  }

  #read(folder: string): Line[] {
    if (this.listings?.names.get(folder)?.includes('.gitattributes') === false) return [];
    const text = readTextIfAny(join(folder, '.gitattributes')) ?? '';
    const lines: Line[] = [];
    for (const [, name = '', words = ''] of text.matchAll(LINE)) {
      const settings = settingsOf(words);
      if (name.startsWith(MACRO)) {
        if (folder === this.top) this.#macros.set(name.slice(MACRO.length), settings);
      } else if (!name.startsWith('!')) {
        // Unlike in `.gitignore`, a pattern that matches a folder does not match the files in it.
        const pattern = new PatternList([unquoted(Buffer.from(name).toString('latin1')), '!*/']);
        lines.push({ folder, pattern, settings });
      }
    }
    return lines;
  }
}

function settingsOf(words: string): Setting[] {
  const matches = words.matchAll(/([-!]?)([^\s=]+)(?:=(\S*))?/g);
  return Array.from(matches, ([, sign, name = '', value = 'set']) => ({
    name,
    value: sign === '-' ? 'unset' : sign === '!' ? 'unspecified' : value,
  }));
}

import { dirname, join } from 'node:path';
import { PatternList } from '../../config/patterns.js';
import { unquoted } from '../git/quoting.js';
import { pathFrom } from '../io/paths.js';
import { readTextIfAny } from '../io/read.js';
import type { Listings } from './target.js';

const MARKS = ['linguist-vendored', 'linguist-generated'] as const;

export type Mark = (typeof MARKS)[number];

/** Set, unset, or with `undefined` made unspecified again. */
export type Marks = Partial<Record<Mark, boolean | undefined>>;

interface Line {
  /** Of the file that holds the line. */
  readonly folder: string;
  readonly pattern: PatternList;
  readonly marks: Marks;
}

/** What bears on one folder: its own lines come last, and win. */
interface Lines {
  readonly lines: readonly Line[];
  /** Names that `[attr]` lines have given to sets of marks. */
  readonly macros: ReadonlyMap<string, Marks>;
}

const NOTHING: Lines = { lines: [], macros: new Map() };
const LINE = /^[ \t]*("(?:\\.|[^"\\\n])*"|[^\s#]\S*)[ \t]+(.*)/gm;

/** The two marks of GitHub's Linguist in `.gitattributes` files, read with or without git. */
export class Attributes {
  readonly #byFolder = new Map<string, Lines>();

  constructor(
    private readonly top: string,
    private readonly listings: Listings | undefined,
  ) {}

  /** Whether any line could mark a file in a folder. */
  bearOn(folder: string): boolean {
    return this.#linesFor(folder).lines.length > 0;
  }

  of(path: string): Marks {
    const marks: Marks = {};
    for (const line of this.#linesFor(dirname(path)).lines) {
      if (line.pattern.verdict(pathFrom(line.folder, path))) Object.assign(marks, line.marks);
    }
    return marks;
  }

  #linesFor(folder: string): Lines {
    let known = this.#byFolder.get(folder);
    if (!known) {
      const isTop = folder === this.top || dirname(folder) === folder;
      const outer = isTop ? NOTHING : this.#linesFor(dirname(folder));
      const mayHaveFile = this.listings?.names.get(folder)?.includes('.gitattributes') ?? true;
      const text = mayHaveFile ? readTextIfAny(join(folder, '.gitattributes')) : undefined;
      known = text ? withFile(outer, folder, text) : outer;
      this.#byFolder.set(folder, known);
    }
    return known;
  }
}

function withFile(outer: Lines, folder: string, text: string): Lines {
  const entries = Array.from(text.matchAll(LINE), ([, name = '', words = '']) => ({ name, words }));
  const macros = new Map(outer.macros);
  const lines = [...outer.lines];
  for (const { name, words } of entries) {
    if (name.startsWith('[attr]')) macros.set(name.slice('[attr]'.length), marksOf(words, macros));
  }
  for (const { name, words } of entries) {
    const marks = marksOf(words, macros);
    if (/^(?:!|\[attr\])/.test(name) || Object.keys(marks).length === 0) continue;
    // Unlike in `.gitignore`, a pattern that matches a folder says nothing of the files in it.
    const pattern = new PatternList([unquoted(Buffer.from(name).toString('latin1')), '!*/']);
    lines.push({ folder, pattern, marks });
  }
  return { lines, macros };
}

function marksOf(words: string, macros: Lines['macros']): Marks {
  const marks: Marks = {};
  for (const [word, sign, name, value] of words.matchAll(/([-!]?)([^\s=]+)(?:=(\S*))?/g)) {
    const mark = MARKS.find((candidate) => candidate === name);
    if (mark) marks[mark] = sign === '!' ? undefined : sign === '' && value !== 'false';
    else Object.assign(marks, macros.get(word));
  }
  return marks;
}

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isSelected } from '../../config/resolve.js';
import { toDiagnostic } from '../../engine/diagnostic.js';
import { type ActiveRule, type Finding, isRepeat } from '../../engine/finding.js';
import { isAtLeast } from '../../engine/level.js';
import type { Rule } from '../../engine/rule.js';
import { type FileResult, type Skipped, withFindings } from '../../report/result.js';
import { causeOf, InputError } from '../../source/errors.js';
import type { Target } from '../discovery/target.js';
import { locate, pathFrom } from '../io/paths.js';
import type { CheckerOptions, Opened } from '../run/checker.js';
import { detailsOf } from '../run/details.js';
import { type Entries, type Entry, readEntries, writeEntries } from './file.js';
import { entriesOf, match } from './match.js';

/** What a run found in the files that one baseline is for. Each file must have its `details`. */
export interface Found {
  readonly files: readonly FileResult[];
  readonly skipped: readonly Skipped[];
  readonly rules: readonly Rule[];
}

export interface Sifted {
  /** With only the findings that are new. */
  readonly files: FileResult[];
  /** How many recorded findings the run looked for and did not find. */
  readonly gone: number;
}

const total = (entries: readonly Entry[]): number =>
  entries.reduce((sum, { count }) => sum + count, 0);

/** Findings that are accepted for now. Paths given to it are from the current folder. */
export class Baseline {
  /** As the user gave it, or else from the current folder. */
  readonly name: string;
  readonly #path: string;
  readonly #entries: Entries;

  /** Throws an `InputError` if the file is no baseline, so that no other file is overwritten. */
  constructor(
    absolute: string,
    private readonly options: CheckerOptions,
    purpose: 'read' | 'write',
  ) {
    this.name = options.baseline || pathFrom(options.cwd, absolute);
    this.#path = locate(absolute);
    try {
      this.#entries = readEntries(this.#path, purpose);
    } catch (error) {
      const outcome = purpose === 'write' ? 'not overwritten: ' : '';
      throw new InputError(`${this.name}: ${outcome}${causeOf(error)}`);
    }
  }

  /** The new findings of one file that was checked outside a run, as an editor's is. */
  newAmong(
    findings: readonly Finding[],
    { document, checks }: Opened,
    { absolute, root }: Target,
  ): Finding[] {
    const diagnostics = findings.map((finding) => toDiagnostic(finding, document.source));
    const details = detailsOf(findings, document, absolute, 'identity', checks.project);
    const { known } = match({ diagnostics, details }, this.#entriesFor(absolute));
    return findings.filter(
      ({ rule, repeats }, index) =>
        !known.has(index) && !isRepeat(repeats, (path) => this.records(join(root, path), rule.id)),
    );
  }

  /** Whether a file has a recorded finding of a rule. Entries of the old kind do not count. */
  records(path: string, rule: string): boolean {
    return this.#entriesFor(path).some((entry) => entry.rule === rule && entry.passages);
  }

  sift(found: Found): Sifted {
    const unused: (readonly Entry[])[] = [];
    const files = found.files.map((file) => {
      const matched = match(file, this.#entriesFor(file.path));
      unused.push(matched.unused);
      return withFindings(file, (index) => !matched.known.has(index));
    });
    for (const key of this.#obsoleteKeys(found)) unused.push(this.#entries.get(key) ?? []);
    const gone = unused.flat().filter((entry) => !entry.afterFix && this.#wasSought(entry, found));
    return { files, gone: total(gone) };
  }

  /**
   * Replaces the entries that the run looked for, and keeps the rest. `fixed` is the same files as
   * `--fix` would leave them: it can bring a finding about, as by indenting a long string.
   */
  record(found: Found, fixed: readonly FileResult[]): void {
    for (const key of this.#obsoleteKeys(found)) this.#entries.delete(key);
    const fixedByPath = new Map(fixed.map((file) => [file.path, file]));
    for (const file of found.files) {
      const unsought = this.#entriesFor(file.path).filter((one) => !this.#wasSought(one, found));
      const entries = [...entriesOf(file), ...match(file, unsought).unused];
      const later = fixedByPath.get(file.path);
      this.#entries.set(this.#keyOf(file.path), later ? withLater(entries, later) : entries);
    }
  }

  /**
   * Drops what `--fix` has fixed in a file, so that it is new if it comes back, and gives the count.
   * Entries of rules that did not run stay, and so do all if some are of the old kind.
   */
  prune(file: FileResult, ran: readonly ActiveRule[]): number {
    const entries = this.#entriesFor(file.path);
    if (entries.some(({ passages }) => !passages)) return 0;
    const { known, unused } = match(file, entries);
    const isFixed = (entry: Entry): boolean =>
      !entry.afterFix && this.#hasLevel(entry) && ran.some(({ rule }) => rule.id === entry.rule);
    const remaining = entriesOf(withFindings(file, (index) => known.has(index)));
    this.#entries.set(this.#keyOf(file.path), [
      ...remaining,
      ...unused.filter((one) => !isFixed(one)),
    ]);
    return total(unused.filter(isFixed));
  }

  save(): void {
    writeEntries(this.#path, this.#entries);
  }

  #entriesFor(path: string): readonly Entry[] {
    return this.#entries.get(this.#keyOf(path)) ?? [];
  }

  #keyOf(path: string): string {
    return pathFrom(dirname(this.#path), locate(resolve(this.options.cwd, path)));
  }

  /** The keys of files that were deleted, or that the run skipped. */
  #obsoleteKeys({ files, skipped }: Found): string[] {
    const keysOf = (list: readonly { path: string }[]): Set<string> =>
      new Set(list.map(({ path }) => this.#keyOf(path)));
    const [checked, passedOver] = [keysOf(files), keysOf(skipped)];
    return [...this.#entries.keys()].filter(
      (key) =>
        !checked.has(key) && (passedOver.has(key) || !existsSync(join(dirname(this.#path), key))),
    );
  }

  /** False if `--select`, `--ignore` or `--level` kept the run from finding it. */
  #wasSought(entry: Entry, { rules }: Found): boolean {
    const group = rules.find(({ id }) => id === entry.rule)?.group;
    return isSelected({ id: entry.rule, group }, this.options) && this.#hasLevel(entry);
  }

  #hasLevel({ level }: Entry): boolean {
    return isAtLeast(level, this.options.level ?? 'may');
  }
}

/** Adds entries for the findings that only the fixed file has. */
function withLater(entries: readonly Entry[], fixed: FileResult): Entry[] {
  const { known } = match(fixed, entries);
  const later = entriesOf(withFindings(fixed, (index) => !known.has(index)));
  return [...entries, ...later.map((entry) => ({ ...entry, afterFix: true }))];
}

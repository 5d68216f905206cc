import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isSelected } from '../../config/resolve.js';
import { isAtLeast } from '../../engine/level.js';
import type { FileResult } from '../../report/result.js';
import { causeOf, InputError } from '../../source/errors.js';
import { LIMITS } from '../../source/limits.js';
import { SourceText } from '../../source/source-text.js';
import { locate, pathFrom } from '../io/paths.js';
import { writeAtomically } from '../io/write.js';
import type { CheckerOptions } from '../run/checker.js';
import type { Run } from '../run/run.js';
import { type Entries, type Entry, parse, serialize } from './file.js';
import { entriesOf, match } from './match.js';

export interface Sifted {
  /** With only the findings that are new. */
  readonly files: FileResult[];
  /** How many recorded findings the run looked for and did not find. */
  readonly gone: number;
}

/** Findings that are accepted for now. A run must have `details` to be used with it. */
export class Baseline {
  readonly #path: string;
  readonly #entries: Entries;

  /** Throws an `InputError` if the file is no baseline, so that no other file is overwritten. */
  constructor(
    private readonly name: string,
    private readonly options: CheckerOptions,
    purpose: 'read' | 'write',
  ) {
    this.#path = locate(resolve(options.cwd, name));
    try {
      const stats = statSync(this.#path, { throwIfNoEntry: false });
      if (!stats && purpose === 'read')
        throw new InputError('no such file; make it with --write-baseline');
      if (stats && !stats.isFile()) throw new InputError('not a regular file');
      const isNew = purpose === 'write' && !stats?.size;
      this.#entries = isNew ? new Map() : parse(textOf(readFileSync(this.#path)));
    } catch (error) {
      const outcome = purpose === 'write' ? 'not overwritten: ' : '';
      throw new InputError(`${name}: ${outcome}${causeOf(error)}`);
    }
  }

  sift(run: Run): Sifted {
    const unused: (readonly Entry[])[] = [];
    const files = run.files.map((file) => {
      const matched = match(file, this.#entries.get(this.#keyOf(file.path)) ?? []);
      unused.push(matched.unused);
      const isNew = (_: unknown, index: number): boolean => !matched.known.has(index);
      const details = file.details?.filter(isNew);
      return { ...file, diagnostics: file.diagnostics.filter(isNew), details };
    });
    for (const key of this.#obsoleteKeys(run)) unused.push(this.#entries.get(key) ?? []);
    const gone = unused.flat().filter((entry) => this.#wasSought(entry, run));
    return { files, gone: gone.reduce((sum, { count }) => sum + count, 0) };
  }

  /** Replaces the entries that the run looked for, and keeps the rest. Gives how many it found. */
  write(run: Run): number {
    for (const key of this.#obsoleteKeys(run)) this.#entries.delete(key);
    for (const file of run.files) {
      const key = this.#keyOf(file.path);
      const unsought = this.#entries.get(key)?.filter((entry) => !this.#wasSought(entry, run));
      this.#entries.set(key, [...entriesOf(file), ...match(file, unsought ?? []).unused]);
    }
    try {
      writeAtomically(this.#path, Buffer.from(serialize(this.#entries)));
    } catch (error) {
      throw new InputError(`${this.name}: cannot be written: ${causeOf(error)}`);
    }
    return run.files.reduce((sum, { diagnostics }) => sum + diagnostics.length, 0);
  }

  #keyOf(path: string): string {
    return pathFrom(dirname(this.#path), locate(resolve(this.options.cwd, path)));
  }

  /** Of files that are gone, or that are now skipped. */
  #obsoleteKeys({ files, skipped }: Run): string[] {
    const keysOf = (list: readonly { path: string }[]): Set<string> =>
      new Set(list.map(({ path }) => this.#keyOf(path)));
    const [checked, passedOver] = [keysOf(files), keysOf(skipped)];
    return [...this.#entries.keys()].filter(
      (key) =>
        !checked.has(key) && (passedOver.has(key) || !existsSync(join(dirname(this.#path), key))),
    );
  }

  /** False if the command line kept the run from finding it. */
  #wasSought({ rule: id, level }: Entry, { rules }: Run): boolean {
    const group = rules.find((rule) => rule.id === id)?.group;
    return isSelected({ id, group }, this.options) && isAtLeast(level, this.options.level ?? 'may');
  }
}

/** A baseline may be larger than `SourceText` allows; its opening then tells if it is UTF-16. */
function textOf(bytes: Buffer): string {
  if (bytes.length <= LIMITS.fileBytes) return SourceText.fromBytes(bytes).text;
  const { charset } = SourceText.fromBytes(bytes.subarray(0, 512)).encoding;
  if (charset.startsWith('utf16')) return new TextDecoder(charset.replace('f', 'f-')).decode(bytes);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : bytes.toString('latin1');
}

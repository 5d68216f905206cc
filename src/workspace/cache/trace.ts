import { digest } from '../io/digest.js';
import type { Stamp } from '../io/stamp.js';

/** A question put to a project's files, and a mark of the answer: empty if there was no file. */
export type Answer = readonly [
  question: 'read' | 'list' | 'sources' | 'history',
  root: string,
  key: string,
  mark: string,
];

export const markOfNames = (names: readonly string[]): string => digest(names.join('\0'));
export const markOfText = (text: string | undefined): string =>
  text === undefined ? '' : digest(text);

/** The files that held a word, or the mark of a file's outline. */
export type Extracted =
  | readonly [question: 'search', root: string, word: string, found: readonly string[]]
  | readonly [question: 'outline', root: string, path: string, mark: string];

/** An answer that outlasts most edits to the files that were `read` for it. */
export type Extract<Source> = readonly [kind: 'extract', read: Source, answer: Extracted];

/** What something was worked out from. Numbers are the places of earlier dependencies in a list. */
export type Dependency = Answer | Extract<number> | readonly ['all', readonly number[]];

export type KnownFile = readonly [path: string, digest: string, stamp: Stamp];

/** What a thread has learned since its last trace, and what one outcome rests on. */
export interface Trace {
  /** Each thread numbers its dependencies by itself. */
  readonly tracer: string;
  readonly added: readonly Dependency[];
  readonly files: readonly KnownFile[];
  readonly dependency: number;
}

/** A fact or a check, with what it asked. */
export interface Work {
  readonly sources: ReadonlySet<Source>;
}

export type Source = Answer | Extract<Work> | Work;

/**
 * Turns what checks asked into plain data. Most files rest on the same few hundred facts, so each
 * is listed once and then named by its number.
 */
export class Tracer {
  readonly #name = String(Math.random());
  readonly #numbers = new WeakMap<Source, number>();
  #count = 0;
  #added: Dependency[] = [];
  #files: KnownFile[] = [];

  saw(file: KnownFile): void {
    this.#files.push(file);
  }

  traceOf(work: Work): Trace {
    const dependency = this.#numberOf(work);
    const trace = { tracer: this.#name, added: this.#added, files: this.#files, dependency };
    this.#added = [];
    this.#files = [];
    return trace;
  }

  #numberOf(source: Source): number {
    let number = this.#numbers.get(source);
    if (number === undefined) {
      number = this.#list(source);
      this.#numbers.set(source, number);
    }
    return number;
  }

  #list(source: Source): number {
    if ('sources' in source) {
      const parts = [...new Set(Array.from(source.sources, (part) => this.#numberOf(part)))];
      return parts.length === 1 ? (parts[0] as number) : this.#add(['all', parts]);
    }
    return this.#add(
      source[0] === 'extract' ? ['extract', this.#numberOf(source[1]), source[2]] : source,
    );
  }

  #add(dependency: Dependency): number {
    this.#added.push(dependency);
    return this.#count++;
  }
}

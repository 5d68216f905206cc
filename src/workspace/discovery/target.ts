export type { Problem, Skipped } from '../../report/result.js';

/** Lines as git counts them, where a lone CR ends none. Both ends count, and the first is 1. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export interface Version {
  readonly absolute: string;
  readonly content: Uint8Array;
}

/** A file to check. */
export interface Target {
  readonly absolute: string;
  /** Where the file lies, if `absolute` leads there through a link. */
  readonly real?: string | undefined;
  /** Of its project. */
  readonly root: string;
  /** Found by a search and not named, so it is skipped if its text shows it to be foreign. */
  readonly isSearched?: boolean | undefined;
  /** Stands in for what is on disk. */
  readonly content?: Uint8Array | undefined;
  /** It is a text by itself, such as standard input, and no file is to be written. */
  readonly isText?: boolean | undefined;
  /** Report and fix only findings that begin on these lines, which are sorted. */
  readonly lines?: readonly LineRange[] | undefined;
  /** With `lines`: the version that they changed from, or in a merge one for each parent. */
  readonly formers?: readonly Version[] | undefined;
  /** Checked but not fixed, even in a run that fixes. */
  readonly isLeftAlone?: boolean | undefined;
}

/** What finding the files has shown of the disk, so that it need not be asked again. */
export interface Listings {
  /** The source and related files of each project that was walked whole, by its root. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
  /** All the names in each folder that has been entered. */
  readonly names: ReadonlyMap<string, readonly string[]>;
}

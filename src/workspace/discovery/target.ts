export type { Problem, Skipped } from '../../report/result.js';

/** Lines from 1, with both ends included. As in git, a lone CR does not end a line. */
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
  /** The root folder of its project. */
  readonly root: string;
  /** Found by a search and not named, so it is skipped if it holds C++ or a compiler's PIR. */
  readonly isSearched?: boolean | undefined;
  /** Checked in place of what is on disk. */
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

/** The folder listings that the search made, kept so that nothing reads them again. */
export interface Listings {
  /** The source and related files of each project that was walked whole, by its root. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
  /** All the names in each folder that has been entered. */
  readonly names: ReadonlyMap<string, readonly string[]>;
}

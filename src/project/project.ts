/**
 * The files around the one being checked. It answers the same whichever files a run was given,
 * and reads only what is asked for. Paths are from the project's root, with `/` separators.
 */
export interface Project {
  /** Every source file that is not ignored, generated ones included, sorted. Walks the tree. */
  files(): readonly string[];
  /** The names in one folder, sorted; `''` is the root. Empty if there is no such folder. */
  list(folder: string): readonly string[];
  /** A file's text with `\n` line ends; undefined if it is missing or unreadable. */
  read(path: string): string | undefined;
  /** A C file's text without most function bodies and the comments between. It seldom changes. */
  outline(path: string): string | undefined;
  /** The C files whose text holds a whole word, comments included, sorted. Walks the tree. */
  search(word: string): readonly string[];
  /** The same, with the files that are not checked but may hold C, such as `.cpp` and `.def`. */
  searchAll(word: string): readonly string[];
  /** The years of a file's first and last commits. Runs git. */
  years(path: string): { readonly first: number; readonly last: number } | undefined;
  /** Whether `years` may miss commits: the clone is shallow, or git refuses it. Runs git. */
  lacksHistory(path: string): boolean;
  /** What `gather` gives for a key, worked out again only if a file that it read is fixed. */
  fact<T>(gather: Gatherer<T>, key?: string): T;
}

/** Must depend on nothing but its arguments, and must not ask for its own result. */
export type Gatherer<T> = (project: Project, key: string) => T;

/** Bounds far above real use. A file past one of them is refused, and the run goes on. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  /** Brackets, `#if`s or statements inside one another. */
  nesting: 256,
  /** Of the syntax tree, where each `else if` and each operator of a chain adds a level. */
  treeDepth: 1000,
} as const;

/** A longer line was written by a program. It has neither columns to keep nor prose to read. */
export const LONGEST_HAND_WRITTEN = 2000;

/** A search within a statement stops after this many tokens, so that huge tables stay fast. */
export const LONGEST_STATEMENT = 600;

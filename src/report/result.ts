import type { Diagnostic, Region } from '../engine/diagnostic.js';
import type { Language } from '../source/file-type.js';

/** Every path here is from the current folder, with `/` separators. */
export interface FileResult {
  readonly path: string;
  readonly language: Language;
  /** After fixes, what remains. */
  readonly diagnostics: readonly Diagnostic[];
  /** How many fixes were applied. */
  readonly fixed: number;
  /** The text of each line that a diagnostic begins on. */
  readonly lines: Readonly<Record<number, string>>;
  /** One for each diagnostic, if the run was asked for them. */
  readonly details?: readonly Detail[] | undefined;
}

/** What tells a finding from others of its rule when lines move, and how to fix it. */
export interface Detail {
  /** Its line with the spacing evened out; empty for a finding about the whole file. */
  readonly text: string;
  /** Short digests of the nearest lines with text above and below it. */
  readonly near: readonly [above: string, below: string];
  readonly passage: Passage;
  /** For GitLab and SARIF. Unique in a run. */
  readonly fingerprint: string;
  /** The edits of its fix, with the file's own line ends. */
  readonly replacements?: readonly Replacement[] | undefined;
  /** Its fix as a diff for people, with its edits in other files. */
  readonly hunks?: readonly Hunk[] | undefined;
}

/** The statement or paragraph that a finding is in. Layout does not change it. */
export interface Passage {
  readonly digest: string;
  /** Short digests of the statements next to it. */
  readonly before: string;
  readonly after: string;
  /** A short digest of the heading of its function or sub. */
  readonly scope: string;
  /** How many passages of the file have this digest. */
  readonly copies: number;
}

/** A file with only the findings whose indexes pass a test. */
export function withFindings(file: FileResult, isKept: (index: number) => boolean): FileResult {
  return {
    ...file,
    diagnostics: file.diagnostics.filter((_, index) => isKept(index)),
    details: file.details?.filter((_, index) => isKept(index)),
  };
}

/** What a run puts in each `Detail`: with `fixes` the replacements too, with `diffs` the hunks. */
export type Wanted = 'identity' | 'fixes' | 'diffs';

/** Lines that a fix changes. */
export interface Hunk {
  /** Left out for the file of the finding. */
  readonly path?: string | undefined;
  readonly line: number;
  /** Whole lines, as kept, removed, added, kept... text: `['if', '', ' ', '(a)']`. */
  readonly parts: readonly string[];
}

export interface Replacement extends Region {
  readonly text: string;
}

export interface Skipped {
  readonly path: string;
  readonly reason: string;
}

/** A path that could not be found, read, checked or written. */
export interface Problem {
  readonly path: string;
  readonly message: string;
}

/** Each list is sorted by path. */
export interface RunResult {
  readonly files: readonly FileResult[];
  readonly skipped: readonly Skipped[];
  readonly problems: readonly Problem[];
}

export interface Summary {
  readonly files: number;
  readonly must: number;
  readonly should: number;
  readonly may: number;
  readonly fixed: number;
  readonly skipped: number;
}

export function summarize({ files, skipped }: RunResult): Summary {
  const summary = {
    files: files.length,
    must: 0,
    should: 0,
    may: 0,
    fixed: 0,
    skipped: skipped.length,
  };
  for (const { diagnostics, fixed } of files) {
    summary.fixed += fixed;
    for (const { level } of diagnostics) summary[level]++;
  }
  return summary;
}

import type { Repeats } from '../../engine/finding.js';
import type { FileResult } from '../../report/result.js';
import type { Span } from '../../source/span.js';
import type { DependencyId } from '../cache/dependencies.js';
import type { Trace } from '../cache/tracer.js';

export interface Rewrite {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

export interface Checked {
  readonly kind: 'checked';
  readonly result: FileResult;
  readonly rewrite?: Rewrite | undefined;
  /** As in the engine's `Fixed`. A plain check is `done`. */
  readonly state: 'done' | 'refused' | 'waiting';
  /** As in the engine's `Fixed`, by id. */
  readonly unsynced?: readonly string[] | undefined;
  /** Only the rules that can fix it were run, and `result` has no findings. */
  readonly isPartial?: boolean | undefined;
  /** Where the target's `lines` lie, after any fixes. */
  readonly within?: readonly Span[] | undefined;
  /** By the index of a diagnostic, the absolute paths of the files that report the same faults. */
  readonly repeats?: Readonly<Record<number, Repeats>> | undefined;
}

/** The result for one target. Plain data, so that it can pass between threads. */
export type Outcome = {
  /** The digest of the file's bytes. Missing if the run is not traced or the file was not read. */
  readonly digest?: string | undefined;
} & (
  | Checked
  | { readonly kind: 'skipped'; readonly reason: string }
  | { readonly kind: 'failed'; readonly message: string; readonly isFatal?: boolean }
);

export interface Traced {
  readonly outcome: Outcome;
  readonly trace?: Trace | undefined;
}

export interface Result {
  readonly outcome: Outcome;
  /** What its check asked about other files, in a run that is traced. */
  readonly dependency?: DependencyId | undefined;
}

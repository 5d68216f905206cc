import { join } from 'node:path';
import type { Applied } from '../../engine/apply.js';
import { compareText } from '../../engine/finding.js';
import { type EditableFiles, NOT_IN_RUN } from '../../engine/other-files.js';
import { moved, type Span } from '../../source/span.js';
import type { Target } from '../discovery/target.js';
import { pathFrom } from '../io/paths.js';
import { contentsIfAny } from '../io/read.js';
import type { Checker, Opened } from './checker.js';
import type { Outcome, Result, Rewrite } from './outcome.js';
import type { PendingTexts } from './pending-texts.js';

/** The state of one file while the run is fixed. Its result is that of its last visit. */
export interface FileProgress extends Result {
  /** This and `fixed` sum up all its visits. */
  readonly rewrite?: Rewrite | undefined;
  readonly fixed: number;
  readonly within?: readonly Span[] | undefined;
  /** It needs a visit that may edit other files: it has such a fix, or such a fix has edited it. */
  readonly isDue: boolean;
}

export interface FixedFiles {
  readonly outcomes: Map<Target, Outcome>;
  /** For each fix across files, the other files and then the one that had the finding. */
  readonly links: readonly (readonly Target[])[];
}

/** What the fixes of a run have done to each file so far. It keeps the pending texts in step. */
export class FixProgress {
  /** In order of path. */
  readonly #files = new Map<Target, FileProgress>();
  readonly #byRealPath = new Map<string, Target>();
  readonly #links: Target[][] = [];

  /** `frozen` has the files that cannot be written, each with a reason such as "is read-only". */
  constructor(
    results: ReadonlyMap<Target, Result>,
    private readonly checker: Checker,
    readonly pending: PendingTexts,
    readonly frozen: ReadonlyMap<Target, string>,
  ) {
    const sorted = [...results].sort(([a], [b]) => compareText(a.absolute, b.absolute));
    for (const [target, { outcome, dependency }] of sorted) {
      this.#byRealPath.set(pending.realPath(target.absolute), target);
      this.#files.set(target, { outcome, dependency, fixed: 0, isDue: frozen.has(target) });
    }
  }

  of(target: Target): FileProgress {
    return this.#files.get(target) as FileProgress;
  }

  targetsWhere(test: (file: FileProgress, target: Target) => boolean): Target[] {
    return [...this.#files].flatMap(([target, file]) => (test(file, target) ? target : []));
  }

  bytesOf(target: Target): Uint8Array | undefined {
    const { root, absolute, content } = target;
    return (
      this.of(target).rewrite?.after ??
      content ??
      this.pending.contents(this.checker.filesOf(root), pathFrom(root, absolute))?.bytes
    );
  }

  /** Adds the result of a visit. */
  take(target: Target, { outcome, dependency }: Result): void {
    const was = this.of(target);
    if (outcome.kind !== 'checked') {
      this.#set(target, { ...was, outcome, dependency: undefined, isDue: false });
      return;
    }
    const { rewrite, result, within, state } = outcome;
    this.#set(target, {
      outcome,
      dependency,
      rewrite: rewrite
        ? { ...rewrite, before: was.rewrite?.before ?? rewrite.before }
        : was.rewrite,
      fixed: was.fixed + result.fixed,
      within,
      isDue: state === 'waiting',
    });
  }

  markDue(target: Target): void {
    this.#set(target, { ...this.of(target), isDue: true });
  }

  /** Lets the fixes of one file edit the others, and links those that they edit to it. */
  async withOthers<T>(visited: Target, work: (others: EditableFiles) => Promise<T>): Promise<T> {
    const earlier = new Map<Target, FileProgress>();
    const value = await work(this.#othersOf(visited, earlier));
    if (earlier.size > 0) this.#links.push([...earlier.keys(), visited]);
    return value;
  }

  /** Takes all fixes out of the pending texts, so that the run can be fixed again. */
  undoAll(): void {
    for (const [target, { rewrite }] of this.#files) {
      if (!rewrite) continue;
      // It may be frozen because someone has edited it.
      const onDisk = this.frozen.has(target) ? contentsIfAny(target.absolute)?.bytes : undefined;
      this.pending.set(target.absolute, onDisk ?? rewrite.before);
    }
  }

  fixedFiles(): FixedFiles {
    const outcomes = new Map<Target, Outcome>();
    for (const [target, { outcome, rewrite, fixed }] of this.#files) {
      const isChanged = rewrite && Buffer.compare(rewrite.before, rewrite.after) !== 0;
      outcomes.set(
        target,
        outcome.kind === 'checked'
          ? {
              ...outcome,
              result: { ...outcome.result, fixed },
              rewrite: isChanged ? rewrite : undefined,
            }
          : outcome,
      );
    }
    return { outcomes, links: this.#links };
  }

  /** `earlier` collects the state before the visit of each file that it changes. */
  #othersOf(visited: Target, earlier: Map<Target, FileProgress>): EditableFiles {
    const targetAt = (path: string): Target | undefined =>
      this.#byRealPath.get(this.pending.realPath(join(visited.root, path)));
    const opened = new Map<string, Opened | string>();
    return {
      open: (path) => {
        const target = targetAt(path);
        const known = opened.get(path) ?? this.#open(target === visited ? undefined : target);
        opened.set(path, known);
        return known;
      },
      change: (versions) => {
        if (versions.size > 0) opened.clear();
        for (const [path, applied] of versions) {
          const target = targetAt(path) as Target;
          if (!earlier.has(target)) earlier.set(target, this.of(target));
          this.#change(target, applied);
        }
      },
      undo: () => {
        for (const [target, file] of earlier) {
          const { before } = this.of(target).rewrite as Rewrite;
          this.pending.set(target.absolute, file.rewrite?.after ?? before);
          this.#files.set(target, file);
        }
        earlier.clear();
        opened.clear();
      },
    };
  }

  #open(target: Target | undefined): Opened | string {
    if (!target) return NOT_IN_RUN;
    if (target.isLeftAlone) return 'is only partly staged';
    const { outcome } = this.of(target);
    if (outcome.kind === 'skipped') return 'is skipped';
    const bytes = outcome.kind === 'checked' && this.bytesOf(target);
    if (!bytes) return 'cannot be checked';
    return this.frozen.get(target) ?? this.checker.openBytes(target, bytes);
  }

  #change(target: Target, { document, edits }: Applied): void {
    const was = this.of(target);
    const before = was.rewrite?.before ?? (this.bytesOf(target) as Uint8Array);
    this.#set(target, {
      ...was,
      rewrite: { before, after: document.source.toBytes() },
      within: was.within?.map((span) => moved(span, edits)),
      isDue: true,
    });
  }

  #set(target: Target, file: FileProgress): void {
    const { rewrite } = file;
    if (rewrite && rewrite !== this.of(target).rewrite)
      this.pending.set(target.absolute, rewrite.after);
    this.#files.set(target, file);
  }
}

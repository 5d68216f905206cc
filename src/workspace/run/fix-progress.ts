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

/** Only a `serial` visit may edit other files. */
export type VisitKind = 'serial' | 'parallel';

/** The state of one file while the run is fixed. Its result is that of its last visit. */
export interface FileProgress extends Result {
  /** This and `fixed` sum up all its visits. */
  readonly rewrite?: Rewrite | undefined;
  readonly fixed: number;
  readonly within?: readonly Span[] | undefined;
  /** The visit that it needs because a fix has edited it, or because its own fixes wait. */
  readonly due?: VisitKind | undefined;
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
  readonly #links: (readonly Target[])[] = [];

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
      this.#files.set(target, {
        outcome,
        dependency,
        fixed: 0,
        due: frozen.has(target) ? 'parallel' : undefined,
      });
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
      this.#set(target, { ...was, outcome, dependency: undefined, due: undefined });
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
      due: state === 'waiting' ? 'serial' : undefined,
    });
  }

  markDue(target: Target, due: VisitKind): void {
    this.#set(target, { ...this.of(target), due });
  }

  /** The file that a path of a project leads to, if it is part of the run. */
  targetAt(root: string, path: string): Target | undefined {
    return this.#byRealPath.get(this.pending.realPath(join(root, path)));
  }

  /** A file for another file's fix to edit, or why it cannot be changed. */
  open(target: Target | undefined): Opened | string {
    if (!target) return NOT_IN_RUN;
    if (target.isLeftAlone) return 'is only partly staged';
    const { outcome } = this.of(target);
    if (outcome.kind === 'skipped') return 'is skipped';
    const bytes = outcome.kind === 'checked' && this.bytesOf(target);
    if (!bytes) return 'cannot be checked';
    return this.frozen.get(target) ?? this.checker.openBytes(target, bytes);
  }

  /** Takes the version that another file's fix has made. */
  edit(target: Target, { document, edits }: Applied, due: VisitKind): void {
    const was = this.of(target);
    const before = was.rewrite?.before ?? (this.bytesOf(target) as Uint8Array);
    this.#set(target, {
      ...was,
      rewrite: { before, after: document.source.toBytes() },
      within: was.within?.map((span) => moved(span, edits)),
      due: was.due === 'serial' ? was.due : due,
    });
  }

  /** As in `FixedFiles`. */
  link(targets: readonly Target[]): void {
    this.#links.push(targets);
  }

  /** Lets the fixes of one file edit the others, and links those that they edit to it. */
  async withOthers(visited: Target, work: (others: EditableFiles) => Promise<void>): Promise<void> {
    const earlier = new Map<Target, FileProgress>();
    await work(this.#othersOf(visited, earlier));
    if (earlier.size > 0) this.link([...earlier.keys(), visited]);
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
    const opened = new Map<string, Opened | string>();
    return {
      open: (path) => {
        const target = this.targetAt(visited.root, path);
        const known = opened.get(path) ?? this.open(target === visited ? undefined : target);
        opened.set(path, known);
        return known;
      },
      change: (versions) => {
        if (versions.size > 0) opened.clear();
        for (const [path, applied] of versions) {
          const target = this.targetAt(visited.root, path) as Target;
          if (!earlier.has(target)) earlier.set(target, this.of(target));
          this.edit(target, applied, 'serial');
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

  #set(target: Target, file: FileProgress): void {
    const { rewrite } = file;
    if (rewrite && rewrite !== this.of(target).rewrite)
      this.pending.set(target.absolute, rewrite.after);
    this.#files.set(target, file);
  }
}

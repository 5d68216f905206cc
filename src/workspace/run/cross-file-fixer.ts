import { join } from 'node:path';
import type { Applied } from '../../engine/apply.js';
import { compareText } from '../../engine/finding.js';
import { type EditableFiles, NOT_IN_RUN } from '../../engine/other-files.js';
import { moved, type Span } from '../../source/span.js';
import type { Dependencies } from '../cache/dependencies.js';
import type { Target } from '../discovery/target.js';
import { pathFrom } from '../io/paths.js';
import { Checker, type Opened } from './checker.js';
import type { Outcome, Result, Rewrite } from './outcome.js';
import { PendingTexts } from './pending-texts.js';

/** After this many rounds, files that still change one another are only checked. */
const MOST_ROUNDS = 12;

/** The state of one file while the run is fixed. */
interface Progress extends Result {
  readonly rewrite: Rewrite | undefined;
  readonly fixed: number;
  readonly within: readonly Span[] | undefined;
  /** It needs a visit: another file's fix has edited it, or its own fixes waited for other files. */
  readonly isDue: boolean;
}

export interface FixedFiles {
  readonly outcomes: Map<Target, Outcome>;
  /** For each fix across files, the other files and then the one that had the finding. */
  readonly links: readonly (readonly Target[])[];
}

/**
 * The second step of a fix, after each file has been fixed alone. It visits, in order of path, the
 * files that still have fixes and those whose result is stale, until none is left.
 */
export class CrossFileFixer {
  readonly #pending: PendingTexts;
  readonly #checker: Checker;
  readonly #progress = new Map<Target, Progress>();
  readonly #byRealPath = new Map<string, Target>();
  readonly #links: Target[][] = [];

  /** `frozen` has the files that cannot be written, each with a reason such as "is read-only". */
  constructor(
    first: ReadonlyMap<Target, Result>,
    dependencies: Dependencies,
    { options, listings, settings }: Checker,
    private readonly frozen: ReadonlyMap<Target, string>,
  ) {
    this.#pending = new PendingTexts(dependencies);
    this.#checker = new Checker(options, listings, this.#pending, settings);
    for (const [target, result] of [...first].sort(([a], [b]) =>
      compareText(a.absolute, b.absolute),
    )) {
      const { outcome } = result;
      const kept = outcome.kind === 'checked' && !frozen.has(target) ? outcome : undefined;
      this.#byRealPath.set(this.#pending.realPath(target.absolute), target);
      this.#record(target, {
        ...result,
        rewrite: kept?.rewrite,
        fixed: kept?.result.fixed ?? 0,
        within: kept?.within,
        isDue: kept?.state === 'waiting' || frozen.has(target),
      });
    }
  }

  async run(): Promise<FixedFiles> {
    for (let round = 1; round <= MOST_ROUNDS + 1; round++) {
      const due = this.#due();
      if (due.length === 0) break;
      for (const target of due) await this.#visit(target, round <= MOST_ROUNDS);
    }
    const outcomes = new Map<Target, Outcome>();
    for (const [target, { outcome, rewrite, fixed }] of this.#progress) {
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

  /** Files that wait for a fix come first, since their fixes would make other results stale again. */
  #due(): Target[] {
    const all = [...this.#progress];
    const own = all.filter(([, { isDue }]) => isDue);
    if (own.length > 0) return own.map(([target]) => target);
    return all.flatMap(([target, { dependency }]) =>
      this.#pending.isStale(dependency) ? target : [],
    );
  }

  async #visit(target: Target, mayFix: boolean): Promise<void> {
    const was = this.#progress.get(target) as Progress;
    const isLeftAlone = target.isLeftAlone || !mayFix || this.frozen.has(target);
    const earlier = new Map<Target, Progress>();
    const others = this.#othersOf(target, earlier);
    const { outcome, trace } = await this.#checker.process(
      { ...target, content: this.#bytesOf(target), isLeftAlone },
      { others, within: was.within },
    );
    if (outcome.kind !== 'checked') {
      others.undo();
      this.#progress.set(target, { ...was, outcome, dependency: undefined, isDue: false });
      return;
    }
    if (earlier.size > 0) this.#links.push([...earlier.keys(), target]);
    const { rewrite, result, within } = outcome;
    this.#record(target, {
      outcome,
      dependency: trace?.dependency,
      rewrite: rewrite
        ? { ...rewrite, before: was.rewrite?.before ?? rewrite.before }
        : was.rewrite,
      fixed: was.fixed + result.fixed,
      within,
      isDue: false,
    });
  }

  /** `earlier` collects the state before the visit of each file that it changes. */
  #othersOf(visited: Target, earlier: Map<Target, Progress>): EditableFiles {
    const targetAt = (path: string): Target | undefined =>
      this.#byRealPath.get(this.#pending.realPath(join(visited.root, path)));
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
          if (!earlier.has(target)) earlier.set(target, this.#progress.get(target) as Progress);
          this.#change(target, applied);
        }
      },
      undo: () => {
        for (const [target, progress] of earlier) {
          const { before } = (this.#progress.get(target) as Progress).rewrite as Rewrite;
          this.#pending.set(target.absolute, progress.rewrite?.after ?? before);
          this.#progress.set(target, progress);
        }
        earlier.clear();
        opened.clear();
      },
    };
  }

  #open(target: Target | undefined): Opened | string {
    if (!target) return NOT_IN_RUN;
    if (target.isLeftAlone) return 'is only partly staged';
    const { outcome } = this.#progress.get(target) as Progress;
    if (outcome.kind === 'skipped') return 'is skipped';
    const bytes = outcome.kind === 'checked' && this.#bytesOf(target);
    if (!bytes) return 'cannot be checked';
    return this.frozen.get(target) ?? this.#checker.openBytes(target, bytes);
  }

  #change(target: Target, { document, edits }: Applied): void {
    const was = this.#progress.get(target) as Progress;
    const before = was.rewrite?.before ?? (this.#bytesOf(target) as Uint8Array);
    this.#record(target, {
      ...was,
      rewrite: { before, after: document.source.toBytes() },
      within: was.within?.map((span) => moved(span, edits)),
      isDue: true,
    });
  }

  #record(target: Target, progress: Progress): void {
    const { rewrite } = progress;
    if (rewrite && rewrite !== this.#progress.get(target)?.rewrite)
      this.#pending.set(target.absolute, rewrite.after);
    this.#progress.set(target, progress);
  }

  #bytesOf(target: Target): Uint8Array | undefined {
    const { root, absolute, content } = target;
    return (
      this.#progress.get(target)?.rewrite?.after ??
      content ??
      this.#pending.contents(this.#checker.filesOf(root), pathFrom(root, absolute))?.bytes
    );
  }
}

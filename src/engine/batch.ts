import type { Document } from '../languages/document.js';
import type { Project } from '../project/project.js';
import { type Applied, applyFixes, compatible, keepsTokens } from './apply.js';
import type { Finding } from './finding.js';
import {
  applyElsewhere,
  type EditableFiles,
  NO_OTHER_FILES,
  type Obstacle,
} from './other-files.js';
import { FIX_STAGE, type Fix, type Rule } from './rule.js';

export type Fixable = Finding & { readonly fix: Fix };

interface Trial extends Applied {
  /** The new versions of other files. Undefined if the fixes need some, and must wait for them. */
  readonly versions: ReadonlyMap<string, Applied> | undefined;
}

export interface Batch extends Trial {
  readonly solved: readonly Fixable[];
}

const MOST_TRIALS = 200;

/**
 * Tries all items together and, if that fails, each half, down to single items. This finds a few
 * unsound fixes among many. After `MOST_TRIALS`, the items that are left are given up.
 */
export function tryInHalves<T>(
  items: readonly T[],
  succeeds: (part: readonly T[]) => boolean,
): void {
  let trials = 0;
  const attempt = (part: readonly T[]): void => {
    if (trials++ >= MOST_TRIALS || succeeds(part) || part.length <= 1) return;
    attempt(part.slice(0, part.length >> 1));
    attempt(part.slice(part.length >> 1));
  };
  attempt(items);
}

/** Chooses, in one version of a file, the fixes that go in together. */
export class BatchFinder {
  /** For each fix that was refused because of another file, that file. */
  readonly obstacles = new Map<Fix, Obstacle>();
  readonly #rules: ReadonlyMap<Fix, Rule>;

  constructor(
    private readonly document: Document,
    private readonly wanted: readonly Fixable[],
    private readonly project: Project,
    private readonly others: EditableFiles | undefined,
  ) {
    this.#rules = new Map(wanted.map(({ fix, rule }) => [fix, rule]));
  }

  /** The first batch that is sound and changes something. */
  first(): Batch | undefined {
    let waiting = this.wanted.filter(({ fix }) => !this.#needsClosedFile(fix) && !fix.refusal?.());
    while (waiting.length > 0) {
      const earliest = waiting.reduce(
        (least, finding) => Math.min(least, turnOf(finding)),
        Number.POSITIVE_INFINITY,
      );
      // Several findings may share one fix.
      const offered = new Set(
        waiting.filter((finding) => turnOf(finding) === earliest).map((finding) => finding.fix),
      );
      const fixes = compatible(Array.from(offered, (fix) => ({ fix }))).map(({ fix }) => fix);
      const sound = this.#applySound(fixes);
      const done = new Set(sound?.accepted ?? fixes);
      if (sound) return { ...sound, solved: waiting.filter(({ fix }) => done.has(fix)) };
      waiting = waiting.filter(({ fix }) => !done.has(fix));
    }
    return undefined;
  }

  /** Whether it edits a file that cannot be changed. This is known without a trial. */
  #needsClosedFile(fix: Fix): boolean {
    for (const { path } of fix.elsewhere ?? []) {
      const reason = this.others?.open(path);
      if (typeof reason === 'string') this.obstacles.set(fix, { path, reason });
    }
    return this.obstacles.has(fix);
  }

  /** Applies as many of the fixes as are sound. */
  #applySound(fixes: readonly Fix[]): (Trial & { accepted: readonly Fix[] }) | undefined {
    let accepted: readonly Fix[] = [];
    let best: Trial | undefined;
    tryInHalves(fixes, (part) => {
      const trial = this.#try([...accepted, ...part]);
      if (trial && 'document' in trial) {
        accepted = [...accepted, ...part];
        best = trial;
        return true;
      }
      if (trial && part.length === 1) this.obstacles.set(part[0] as Fix, trial);
      return false;
    });
    return best && this.#changesSomething(best) ? { ...best, accepted } : undefined;
  }

  #try(fixes: readonly Fix[]): Trial | Obstacle | undefined {
    const { others } = this;
    const applied = applyFixes(this.document, fixes, this.project);
    if (!applied) return undefined;
    if (applied.elsewhere.length === 0) return { ...applied, versions: new Map() };

    const reaching = fixes.filter((fix) => fix.elsewhere?.length);
    const isLayout = fixes.every(keepsTokens);
    // A prototype in a header stays true in its old layout, so this file need not wait for it.
    if (isLayout && reaching.length === 0 && (!others || others === NO_OTHER_FILES))
      return { ...applied, versions: new Map() };
    if (!others) return { ...applied, versions: undefined };
    const hasCopiesElsewhere = applied.copiesElsewhere.length > 0;
    const kind = {
      safety: fixes.every(({ safety }) => safety === 'safe') ? 'safe' : 'unsafe',
      changesTokens: !isLayout,
      changesComments: hasCopiesElsewhere || reaching.some((fix) => fix.changesComments),
      editsGenerated: hasCopiesElsewhere || reaching.every((fix) => fix.editsGenerated),
    } as const;
    const responsible = hasCopiesElsewhere ? fixes : reaching;
    const rules = [...new Set(responsible.map((fix) => this.#rules.get(fix) as Rule))];
    const versions = applyElsewhere(applied.elsewhere, kind, rules, others);
    return versions instanceof Map ? { ...applied, versions } : versions;
  }

  #changesSomething({ document: { source }, versions }: Trial): boolean {
    const before = this.document.source;
    return (
      source.saved !== before.saved || source.encoding !== before.encoding || versions?.size !== 0
    );
  }
}

/** Within a stage, fixes that change tokens are applied first, in a batch of their own. */
function turnOf({ rule, fix }: Fixable): number {
  return (rule.fixOrder ?? FIX_STAGE.main) * 2 + Number(keepsTokens(fix));
}

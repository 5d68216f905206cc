import type { Document } from '../languages/document.js';
import { moved, partitionPoint, type Span } from '../source/span.js';
import { BatchFinder, type Fixable } from './batch.js';
import { check } from './check.js';
import type { Checks, Finding } from './finding.js';
import { type EditableFiles, NO_OTHER_FILES, type Obstacle } from './other-files.js';
import type { Fix, Rule } from './rule.js';

export interface FixScope {
  readonly unsafe: boolean;
  /** Only findings that begin in these sorted spans are fixed and reported. */
  readonly within?: readonly Span[] | undefined;
  /** With `later`, the loop stops before the first fix that must edit another file at once. */
  readonly others?: EditableFiles | 'later' | undefined;
}

export interface Fixed {
  readonly document: Document;
  /** What remains. */
  readonly findings: readonly Finding[];
  readonly fixed: number;
  /** Where the scope's spans now lie. */
  readonly within: readonly Span[] | undefined;
  /** `waiting` for other files, `refused` if some fixes could not be applied, or `done`. */
  readonly state: 'done' | 'refused' | 'waiting';
  /** With `later`: the rules that changed the layout of a signature, but not yet of its prototype. */
  readonly unsynced?: ReadonlySet<Rule>;
}

const MOST_PASSES = 100;
/** With more, memory counts for more than time: the tree is dropped before the fixes are applied. */
const MANY_FIXES = 100_000;
/** Rules that undo each other's fixes are noticed if a text comes back within this many passes. */
const LONGEST_CIRCLE = 4;

/**
 * Checks and fixes until no fix is left. A fix that fails the safety check is withdrawn. If some
 * rules never stop changing the file, it starts again without their fixes, and so keeps the others.
 */
export function fix(original: Document, checks: Checks, scope: FixScope): Fixed {
  const others = scope.others === 'later' ? undefined : (scope.others ?? NO_OTHER_FILES);
  const withdrawn = new Set<Rule>();
  for (;;) {
    const outcome = fixInPasses(original, checks, scope, others, withdrawn);
    if ('document' in outcome) return outcome;
    others?.undo();
    for (const rule of outcome) withdrawn.add(rule);
  }
}

/** The fixed file, or else the rules that were still changing it. */
function fixInPasses(
  original: Document,
  checks: Checks,
  scope: FixScope,
  others: EditableFiles | undefined,
  withdrawn: ReadonlySet<Rule>,
): Fixed | readonly Rule[] {
  let document = original;
  let { within } = scope;
  let fixed = 0;
  const unsynced = new Set<Rule>();
  let recent: { readonly text: string | undefined; readonly rules: readonly Rule[] }[] = [];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const findings = withNarrowedFixes(inScope(check(document, checks), within), within);
    const wanted = findings.filter(
      (finding): finding is Fixable =>
        finding.fix?.safety === 'safe' || (scope.unsafe && !!finding.fix),
    );
    if (wanted.length > MANY_FIXES) document.forget();
    const allowed = wanted.filter(({ rule }) => !withdrawn.has(rule));
    const finder = new BatchFinder(document, allowed, checks.project, others);
    const batch = finder.first();
    if (!batch) {
      const refused = new Set<Finding>(wanted);
      const remaining = findings.map((finding) =>
        refused.has(finding)
          ? withoutFix(finding, finding.fix && finder.obstacles.get(finding.fix))
          : finding,
      );
      const state = refused.size > 0 ? 'refused' : 'done';
      return { document, findings: remaining, fixed, within, state, unsynced };
    }
    if (!batch.versions) return { document, findings, fixed, within, state: 'waiting', unsynced };

    const rules = [...new Set(batch.solved.map(({ rule }) => rule))];
    const { saved, encoding } = batch.document.source;
    // If the encoding or another file changed too, the same text does not mean a circle.
    const changesMore = encoding !== document.source.encoding || batch.versions.size > 0;
    const text = changesMore ? undefined : document.source.saved;
    recent = [...recent.slice(1 - LONGEST_CIRCLE), { text, rules }];
    const circle = changesMore ? -1 : recent.findLastIndex((step) => step.text === saved);
    if (circle >= 0) return recent.slice(circle).flatMap((step) => step.rules);
    if (others) others.change(batch.versions);
    else if (batch.copiesElsewhere.length > 0) for (const rule of rules) unsynced.add(rule);
    // The caller still holds the original, whose tokens and tree would double the memory in use.
    document.forget();
    document = batch.document;
    fixed += batch.solved.length;
    within = within?.map((span) => moved(span, batch.edits));
  }
  return recent.flatMap((step) => step.rules);
}

function withoutFix(finding: Finding, obstacle: Obstacle | undefined): Finding {
  const refusal = finding.fix?.refusal?.();
  const why = obstacle
    ? `the fix also needs ${obstacle.path}, which ${obstacle.reason}`
    : refusal && `not fixed, because ${refusal}`;
  return {
    ...finding,
    message: why ? `${finding.message} (${why})` : finding.message,
    fix: undefined,
  };
}

export function inScope(findings: Finding[], scope: readonly Span[] | undefined): Finding[] {
  return scope ? findings.filter((finding) => beginsIn(scope, finding)) : findings;
}

function beginsIn(scope: readonly Span[], { start }: Span): boolean {
  const span = scope[partitionPoint(scope, ({ end }) => end < start)];
  return span !== undefined && span.start <= start;
}

function withNarrowedFixes(findings: Finding[], scope: readonly Span[] | undefined): Finding[] {
  if (!scope) return findings;
  const narrowed = new Map<Fix, Fix>();
  return findings.map((finding) => {
    const shared = finding.fix;
    if (!shared?.narrowed) return finding;
    const own = narrowed.get(shared) ?? shared.narrowed((span) => beginsIn(scope, span));
    narrowed.set(shared, own);
    return { ...finding, fix: own };
  });
}

import type { Document } from '../languages/document.js';
import { type Edit, partitionPoint, type Span } from '../source/span.js';
import { type Applied, applyFixes, compatible, keepsTokens } from './apply.js';
import { check } from './check.js';
import type { Checks, Finding } from './finding.js';
import type { Fix, Rule } from './rule.js';

export interface FixScope {
  readonly unsafe: boolean;
  /** Only findings that begin in these sorted spans are fixed and reported. */
  readonly within?: readonly Span[] | undefined;
}

export interface Fixed {
  readonly document: Document;
  /** What remains. */
  readonly findings: readonly Finding[];
  readonly fixed: number;
}

type Fixable = Finding & { readonly fix: Fix };

const MOST_PASSES = 100;
/** Fixes that go in a circle are taken to do so within this many passes. */
const LONGEST_CIRCLE = 4;
/** Trials per pass to single out unsound fixes; the rest of that batch is then given up. */
const MOST_TRIALS = 200;

/**
 * Checks and fixes until no fix is left. A fix that fails the safety check is withdrawn, and so
 * are all those of rules that never settle, which would otherwise cost the file its other fixes.
 */
export function fix(original: Document, checks: Checks, scope: FixScope): Fixed {
  const withdrawn = new Set<Rule>();
  for (;;) {
    const outcome = settle(original, checks, scope, withdrawn);
    if ('document' in outcome) return outcome;
    for (const rule of outcome) withdrawn.add(rule);
  }
}

/** The fixed file, or else the rules that were still changing it. */
function settle(
  original: Document,
  checks: Checks,
  { unsafe, within }: FixScope,
  withdrawn: ReadonlySet<Rule>,
): Fixed | readonly Rule[] {
  let document = original;
  let scope = within;
  let fixed = 0;
  let recent: { readonly text: string; readonly rules: readonly Rule[] }[] = [];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const findings = inScope(check(document, checks), scope);
    const wanted = findings.filter(
      (finding): finding is Fixable => finding.fix?.safety === 'safe' || (unsafe && !!finding.fix),
    );
    const progress = advance(
      document,
      wanted.filter(({ rule }) => !withdrawn.has(rule)),
    );
    if (!progress) {
      const refused = new Set<Finding>(wanted);
      const remaining = findings.map((finding) =>
        refused.has(finding) ? { ...finding, fix: undefined } : finding,
      );
      return { document, findings: remaining, fixed };
    }
    const rules = [...new Set(progress.solved.map(({ rule }) => rule))];
    recent = [...recent.slice(1 - LONGEST_CIRCLE), { text: document.source.saved, rules }];
    const { saved, encoding } = progress.document.source;
    const isResaved = encoding !== document.source.encoding;
    const circle = isResaved ? -1 : recent.findLastIndex(({ text }) => text === saved);
    if (circle >= 0) return recent.slice(circle).flatMap((step) => step.rules);
    document = progress.document;
    fixed += progress.solved.length;
    scope = scope?.map((span) => moved(span, progress.edits));
  }
  return recent.flatMap((step) => step.rules);
}

export function inScope(findings: Finding[], scope: readonly Span[] | undefined): Finding[] {
  if (!scope) return findings;
  return findings.filter(({ start }) => {
    const span = scope[partitionPoint(scope, ({ end }) => end < start)];
    return span !== undefined && span.start <= start;
  });
}

/** Applies the first batch of fixes that is sound and changes something. */
function advance(
  document: Document,
  wanted: readonly Fixable[],
): (Applied & { solved: readonly Fixable[] }) | undefined {
  let waiting = wanted;
  while (waiting.length > 0) {
    const earliest = waiting.reduce(
      (least, finding) => Math.min(least, turnOf(finding)),
      Number.POSITIVE_INFINITY,
    );
    // Several findings may share one fix.
    const offered = new Set(
      waiting.filter((finding) => turnOf(finding) === earliest).map((finding) => finding.fix),
    );
    const batch = compatible(Array.from(offered, (fix) => ({ fix }))).map(({ fix }) => fix);
    const progress = applySound(document, batch);
    const done = new Set(progress?.accepted ?? batch);
    if (progress) return { ...progress, solved: waiting.filter(({ fix }) => done.has(fix)) };
    waiting = waiting.filter(({ fix }) => !done.has(fix));
  }
  return undefined;
}

/** Fixes that change tokens go in apart from those that must not, and before them. */
function turnOf({ rule, fix }: Fixable): number {
  return (rule.fixOrder ?? 0) * 2 + Number(keepsTokens(fix));
}

/** Applies the fixes, or as many as halving the list shows to be sound. */
function applySound(
  document: Document,
  fixes: readonly Fix[],
): (Applied & { accepted: readonly Fix[] }) | undefined {
  let accepted: readonly Fix[] = [];
  let applied: Applied | undefined;
  let trials = 0;
  const attempt = (part: readonly Fix[]): void => {
    if (trials++ >= MOST_TRIALS) return;
    const result = applyFixes(document, [...accepted, ...part]);
    if (result) {
      accepted = [...accepted, ...part];
      applied = result;
    } else if (part.length > 1) {
      attempt(part.slice(0, part.length >> 1));
      attempt(part.slice(part.length >> 1));
    }
  };
  attempt(fixes);
  if (!applied) return undefined;
  const { source } = applied.document;
  const isChanged =
    source.saved !== document.source.saved || source.encoding !== document.source.encoding;
  return isChanged ? { ...applied, accepted } : undefined;
}

/** Where a span lies after sorted edits, taking in those at its ends. */
function moved({ start, end }: Span, edits: readonly Edit[]): Span {
  let startShift = 0;
  let endShift = 0;
  for (const edit of edits) {
    if (edit.start > end) break;
    const growth = edit.text.length - (edit.end - edit.start);
    if (edit.start < start) startShift += edit.end <= start ? growth : edit.start - start;
    endShift += edit.end <= end ? growth : edit.start + edit.text.length - end;
  }
  return { start: start + startShift, end: end + endShift };
}

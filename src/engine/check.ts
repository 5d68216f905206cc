import type { CFile } from '../languages/c/c-file.js';
import { disturbsMarkedLine } from '../languages/c/comments/markers.js';
import { disturbsConstants } from '../languages/c/exported-constants.js';
import type { Document } from '../languages/document.js';
import type { Project } from '../project/project.js';
import { causeOf, InputError, InstallError } from '../source/errors.js';
import type { FileType, Language } from '../source/file-type.js';
import type { SourceText } from '../source/source-text.js';
import { overlapsAny, spanAt } from '../source/span.js';
import { keepsTokens } from './apply.js';
import { type ActiveRule, byPlace, type Checks, type Finding } from './finding.js';
import { underPolicy } from './fix-policy.js';
import { isAtLeast } from './level.js';
import type { Fix, Options, Rule, RuleContext } from './rule.js';
import { Suppressions } from './suppressions.js';
import { traverse } from './traverse.js';

/** The findings in one version of a file, in order of place. */
export function check(document: Document, checks: Checks): Finding[] {
  const rules = rulesOfLanguage(checks.rules, document.type.language);
  try {
    return runRules(document, rules, checks);
  } catch (error) {
    throw error instanceof InputError || error instanceof InstallError
      ? error
      : blame(error, document, rules, checks);
  }
}

const byLanguage = new WeakMap<Checks['rules'], Partial<Record<Language, Checks['rules']>>>();

/** Most files of a run have the same list of rules, so it is filtered once. */
function rulesOfLanguage(rules: Checks['rules'], language: Language): Checks['rules'] {
  const known = byLanguage.get(rules) ?? {};
  byLanguage.set(rules, known);
  known[language] ??= rules.filter(({ rule }) => rule.languages.includes(language));
  return known[language];
}

function runRules(document: Document, rules: readonly ActiveRule[], checks: Checks): Finding[] {
  const reported: Finding[] = [];
  const visitors = rules.map((active) =>
    active.rule.create(
      new Context(document, active.options, checks.project, reporter(active, reported)),
    ),
  );
  const inGenerated = visitors.filter((_, index) => rules[index]?.rule.seesGenerated);
  traverse(document, visitors, inGenerated);

  const { source } = document;
  const suppressions = new Suppressions(document, checks);
  let findings = reported.splice(0).filter((finding) => !isInGenerated(finding, document));
  if (!suppressions.isEmpty) {
    findings = findings.filter(
      ({ rule, start }) => !suppressions.cover(rule, source.lineAt(start)),
    );
    for (const [index, { rule }] of rules.entries()) {
      for (const { start, end } of visitors[index]?.reachedFromElsewhere?.() ?? [])
        suppressions.cover(rule, source.lineAt(start), source.lineAt(end));
    }
  }
  // Many findings may share one fix of many edits.
  const verdicts = new Map<Fix, boolean>();
  findings = findings.map((finding) => {
    const { fix, rule } = finding;
    if (fix && !verdicts.has(fix)) verdicts.set(fix, mayApply(fix, rule, document, suppressions));
    return !fix || verdicts.get(fix) ? finding : { ...finding, fix: undefined };
  });

  for (const suppression of suppressions.all)
    for (const visitor of visitors) visitor.suppression?.(suppression);
  const aboutSuppressions = reported.filter(
    (finding) =>
      !isInGenerated(finding, document) &&
      !suppressions.coverByName(finding.rule, source.lineAt(finding.start)),
  );
  return [...findings, ...aboutSuppressions]
    .filter(({ level }) => isAtLeast(level, checks.lowestLevel))
    .sort(byPlace)
    .filter(
      (finding, index, sorted) =>
        index === 0 || byPlace(sorted[index - 1] as Finding, finding) !== 0,
    );
}

function isInGenerated({ rule, start }: Finding, document: Document): boolean {
  return !rule.seesGenerated && spanAt(document.generated, start) !== undefined;
}

/** Whether a rule may make these edits in a file. */
export function mayApply(
  fix: Fix,
  rule: Rule,
  document: Document,
  suppressions: Suppressions,
): boolean {
  const { edits, editsGenerated } = fix;
  const { generated, source, type } = document;
  const mindsMarkers = type.language === 'c' && keepsTokens(fix) && !fix.changesComments;
  return edits.every((edit) => {
    if (!editsGenerated && overlapsAny(generated, edit)) return false;
    if (disturbsConstants(document, edit)) return false;
    if (mindsMarkers && disturbsMarkedLine(document.c, edit)) return false;
    if (suppressions.isEmpty) return true;
    const lastLine = source.lineAt(Math.max(edit.start, edit.end - 1));
    return (
      !suppressions.cover(rule, source.lineAt(edit.start), lastLine) &&
      !suppressions.wouldStrand(edit)
    );
  });
}

/** Finds the rule that threw by running each alone, so that the normal path needs no `try`. */
function blame(
  error: unknown,
  document: Document,
  rules: readonly ActiveRule[],
  checks: Checks,
): Error {
  const guilty = rules.find((active) => {
    try {
      runRules(document, [active], checks);
      return false;
    } catch {
      return true;
    }
  });
  const who = guilty ? `rule ${guilty.rule.id}` : 'a rule';
  return new Error(`${who} failed: ${causeOf(error)}`, { cause: error });
}

function reporter(
  { rule, level: configured, fixPolicy, keepsRepeats }: ActiveRule,
  findings: Finding[],
): RuleContext['report'] {
  return ({ at: { start, end }, message, level, isNeverMust, fix, repeats }) => {
    const wanted = configured ?? level ?? rule.level;
    findings.push({
      rule,
      start,
      end,
      message,
      fix: underPolicy(fix, fixPolicy),
      repeats: keepsRepeats ? undefined : typeof repeats === 'string' ? [[repeats]] : repeats,
      level: isNeverMust && wanted === 'must' ? 'should' : wanted,
    });
  };
}

class Context implements RuleContext {
  readonly path: string;
  readonly type: FileType;
  readonly source: SourceText;

  constructor(
    readonly document: Document,
    readonly options: Options,
    readonly project: Project,
    readonly report: RuleContext['report'],
  ) {
    this.path = document.path;
    this.type = document.type;
    this.source = document.source;
  }

  get c(): CFile {
    return this.document.c;
  }
}

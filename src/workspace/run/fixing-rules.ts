import { check } from '../../engine/check.js';
import { type ActiveRule, byPlace, type Checks, type Finding } from '../../engine/finding.js';
import { type Fixed, inScope } from '../../engine/fix.js';
import { suppressionCommentsOf } from '../../engine/suppression-comments.js';
import type { Document } from '../../languages/document.js';
import { BUILT_IN_RULES } from '../../rules/index.js';

export interface RulesByUse {
  /** Those that each pass of a fix must run. */
  readonly fixing: readonly ActiveRule[];
  /** Those that only have to see the finished file. */
  readonly reporting: readonly ActiveRule[];
}

const BUILT_IN = new Set(BUILT_IN_RULES);

export function splitByUse(
  rules: readonly ActiveRule[],
  document: Document,
  unsafeFixes: boolean,
): RulesByUse {
  // To remove an unused suppression, a pass must know what every rule finds.
  if (suppressionCommentsOf(document).length > 0) return { fixing: rules, reporting: [] };
  // A plugin's rule need not declare its fixes.
  const mayFix = ({ rule, fixPolicy }: ActiveRule): boolean =>
    !BUILT_IN.has(rule) ||
    (rule.fixes ?? []).some((safety) => unsafeFixes || safety === 'safe' || fixPolicy === 'safe');
  return { fixing: rules.filter(mayFix), reporting: rules.filter((active) => !mayFix(active)) };
}

/** What remains after the fixes, with what the reporting rules find in the fixed text. */
export function withFindingsOf(
  reporting: readonly ActiveRule[],
  { document, findings, within }: Fixed,
  checks: Checks,
): Finding[] {
  const more = inScope(check(document, { ...checks, rules: reporting }), within);
  return [...findings, ...more].sort(byPlace);
}

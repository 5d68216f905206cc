import { check } from '../../engine/check.js';
import { byPlace, type Checks, type Finding } from '../../engine/finding.js';
import type { Document } from '../../languages/document.js';
import { InputError } from '../../source/errors.js';
import { SourceText } from '../../source/source-text.js';
import type { Span } from '../../source/span.js';
import type { LineRange, Target } from '../discovery/target.js';
import { pathFrom } from '../io/paths.js';

/** The text of ranges of git's lines, without the last line end of each. */
export function spansOf(ranges: readonly LineRange[], source: SourceText): Span[] {
  const ends = source.savedLineEnds;
  const starts = source.lineStarts.filter((_, index) => ends[index - 1] !== '\r');
  const { length } = source.text;
  return ranges.map(({ first, last }) => ({
    start: starts[first - 1] ?? length,
    end: (starts[last] ?? length + 1) - 1,
  }));
}

/**
 * Adds the findings about the whole file that its former versions did not have. A rename or a
 * deleted line can cause them, and then no changed line holds them.
 */
export function withNewFileFindings(
  findings: readonly Finding[],
  document: Document,
  checks: Checks,
  { formers, root }: Target,
): readonly Finding[] {
  if (!formers) return findings;
  const rules = checks.rules.filter(({ rule }) => rule.wholeFile);
  const keyOf = ({ rule, level }: Finding): string => `${rule.id} ${level}`;
  const reported = new Set(findings.map(keyOf));
  const others = check(document, { ...checks, rules }).filter((one) => !reported.has(keyOf(one)));
  if (others.length === 0) return findings;

  const old = new Set<string>();
  for (const former of formers) {
    try {
      const source = SourceText.fromBytes(former.content);
      const before = document.sibling(pathFrom(root, former.absolute), document.type, source);
      for (const finding of check(before, { ...checks, rules })) old.add(keyOf(finding));
    } catch (error) {
      // If the former version cannot be checked, every finding counts as new.
      if (!(error instanceof InputError)) throw error;
    }
  }
  // They lie outside the changed lines, so --fix does not fix them.
  const fresh = others.filter((one) => !old.has(keyOf(one)));
  return [...findings, ...fresh.map((one) => ({ ...one, fix: undefined }))].sort(byPlace);
}

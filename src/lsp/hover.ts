import type { Hover, MarkupKind, Position } from 'vscode-languageserver';
import type { Rule } from '../engine/rule.js';
import { suppressionCommentsOf } from '../engine/suppression-comments.js';
import { ruleMarkdown, ruleText } from '../report/rule-help.js';
import type { Span } from '../source/span.js';
import type { Analysis } from './analysis.js';
import { offsetOf, rangeOf } from './positions.js';

/** Explains the rules of the findings at a place, or the rule that a suppression names there. */
export function hoverAt(
  { opened, findings }: Analysis,
  position: Position,
  kind: MarkupKind,
): Hover | undefined {
  const { document, checks } = opened;
  const offset = offsetOf(position, document.source);
  // A finding that marks no text is drawn on the character before it, or the one after.
  const isHere = ({ start, end }: Span): boolean =>
    start === end ? start - 1 <= offset && offset <= end : start <= offset && offset <= end;
  const named = suppressionCommentsOf(document)
    .flatMap(({ names }) => names)
    .flatMap((name) =>
      checks.known.filter(({ id }) => id === name.text).map((rule) => ({ ...name, rule })),
    );
  const marks: (Span & { rule: Rule })[] = [...named, ...findings].filter(isHere);
  const [narrowest] = marks.sort((a, b) => a.end - a.start - (b.end - b.start));
  if (!narrowest) return undefined;
  const rules = [...new Set(marks.map(({ rule }) => rule))];
  const pages = rules.map((rule) => (kind === 'markdown' ? ruleMarkdown(rule, 3) : ruleText(rule)));
  return {
    contents: { kind, value: pages.join('\n---\n\n') },
    range: rangeOf(narrowest, document.source),
  };
}

import type { Document } from '../languages/document.js';
import { blankEnd } from '../source/blanks.js';
import type { SourceText } from '../source/source-text.js';
import { type Edit, partitionPoint } from '../source/span.js';
import type { Checks } from './finding.js';
import type { Rule } from './rule.js';
import {
  type Lines,
  linesCoveredBy,
  type Region,
  regionsOf,
  unformattedLines,
} from './suppressed-lines.js';
import {
  type SuppressedName,
  type Suppression,
  type SuppressionComment,
  suppressionCommentsOf,
} from './suppression-comments.js';

const isNamed = (rule: Rule, name: string): boolean => rule.id === name || rule.group === name;

const isAbout = ({ names }: Suppression, rule: Rule): boolean =>
  names.length === 0 || names.some(({ text }) => isNamed(rule, text));

function markUsed(suppression: Suppression, rule: Rule): void {
  suppression.isUsed = true;
  for (const name of suppression.names) name.isUsed ||= isNamed(rule, name.text);
}

/** The suppression comments of a file, and which lines they cover. */
export class Suppressions {
  readonly all: readonly Suppression[];
  readonly #source: SourceText;
  /** Where a comment for another formatter turns the layout rules off. */
  readonly #unformatted: readonly Lines[];
  readonly #regions = new Map<Rule, readonly Region<Suppression>[][]>();
  /** From each comment for one line to the end of that line, merged where they overlap. */
  readonly #ties: { start: number; end: number }[] = [];

  constructor(document: Document, checks: Checks) {
    this.#source = document.source;
    this.#unformatted = unformattedLines(document);
    const written = suppressionCommentsOf(document);
    this.all = written.length > 0 ? judged(written, document, checks) : [];
    for (const suppression of this.all) this.#tie(suppression);
    // Working out a rule's regions marks the `enable` comments that end them.
    if (this.all.some(({ kind }) => kind === 'enable')) {
      for (const rule of checks.known) this.#regionsOf(rule);
    }
  }

  get isEmpty(): boolean {
    return this.all.length === 0 && this.#unformatted.length === 0;
  }

  /** Whether a rule is off on any of these lines. Marks what turns it off as used. */
  cover(rule: Rule, firstLine: number, lastLine = firstLine): boolean {
    const covering = this.#covering(rule, firstLine, lastLine);
    for (const suppression of covering) markUsed(suppression, rule);
    if (covering.length > 0) return true;
    return (
      rule.group === 'layout' && overlapping(this.#unformatted, firstLine, lastLine).length > 0
    );
  }

  /** Like `cover`, counting only comments that give the rule's id. */
  coverByName(rule: Rule, line: number): boolean {
    return this.#covering(rule, line, line).some(({ names }) =>
      names.some(({ text }) => text === rule.id),
    );
  }

  /** Whether an edit would add or remove a line break between a comment and the code it covers. */
  wouldStrand(edit: Edit): boolean {
    const tie = this.#ties[partitionPoint(this.#ties, ({ end }) => end <= edit.start)];
    if (!tie || tie.start >= edit.end) return false;
    return edit.text.split('\n').length !== this.#source.slice(edit).split('\n').length;
  }

  #covering(rule: Rule, firstLine: number, lastLine: number): Suppression[] {
    return this.#regionsOf(rule).flatMap((regions) =>
      overlapping(regions, firstLine, lastLine).map(({ suppression }) => suppression),
    );
  }

  #regionsOf(rule: Rule): readonly Region<Suppression>[][] {
    const known = this.#regions.get(rule);
    if (known) return known;
    const naming = this.all.filter((suppression) => isAbout(suppression, rule));
    const lists = regionsOf(naming, this.#source);
    for (const { endedBy } of lists.flat()) if (endedBy) markUsed(endedBy, rule);
    this.#regions.set(rule, lists);
    return lists;
  }

  #tie(suppression: Suppression): void {
    const { comment, kind } = suppression;
    if (kind !== 'disable-line' && kind !== 'disable-next-line') return;
    const source = this.#source;
    const { firstLine, lastLine } = linesCoveredBy(suppression, source);
    const start =
      kind === 'disable-line' ? blankEnd(source.text, source.lineStart(firstLine)) : comment.start;
    const end = source.lineEnd(lastLine);
    const latest = this.#ties.at(-1);
    if (latest && latest.end > start) latest.end = Math.max(latest.end, end);
    else this.#ties.push({ start, end });
  }
}

/** Of regions whose first and last lines both ascend, those that have one of these lines. */
function overlapping<T extends Lines>(regions: readonly T[], first: number, last: number): T[] {
  return regions.slice(
    partitionPoint(regions, ({ lastLine }) => lastLine < first),
    partitionPoint(regions, ({ firstLine }) => firstLine <= last),
  );
}

function judged(
  written: readonly SuppressionComment[],
  { type }: Document,
  checks: Checks,
): Suppression[] {
  const running = new Set(checks.rules.map(({ rule }) => rule));
  const missing = checks.known.filter(
    (rule) => !rule.optIn && !running.has(rule) && rule.languages.includes(type.language),
  );
  const standingOf = (name: string): SuppressedName['standing'] => {
    const rules = checks.known.filter((rule) => isNamed(rule, name));
    if (rules.length === 0) return 'unknown';
    const isRunning = rules.some((rule) => running.has(rule));
    return isRunning && !missing.some((rule) => isNamed(rule, name)) ? 'running' : 'idle';
  };
  return written.map((comment) => ({
    ...comment,
    names: comment.names.map((name) => ({
      ...name,
      standing: standingOf(name.text),
      isUsed: false,
    })),
    allAreRunning: missing.length === 0,
    isUsed: false,
  }));
}

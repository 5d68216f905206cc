import type { Document } from '../languages/document.js';
import type { Span } from '../source/span.js';
import type { Checks } from './finding.js';
import type { Rule } from './rule.js';

export type SuppressionKind =
  'disable' | 'enable' | 'disable-line' | 'disable-next-line' | 'disable-file';

/** A rule id or group in a suppression comment. */
export interface SuppressedName extends Span {
  readonly text: string;
  /** `idle` names rules that are not all running, so it cannot be judged. */
  readonly standing: 'running' | 'idle' | 'unknown';
  isUsed: boolean;
}

export interface Suppression {
  readonly comment: Span;
  readonly kind: SuppressionKind;
  /** None means every rule. */
  readonly names: readonly SuppressedName[];
  /** Whether every rule that is on by default for this language is running. */
  readonly allAreRunning: boolean;
  /** It hid a finding or held back a fix; an `enable` is used if it ends a `disable`. */
  isUsed: boolean;
}

interface Region {
  readonly suppression: Suppression;
  readonly name: SuppressedName | undefined;
  readonly firstLine: number;
  lastLine: number;
  /** Names enabled again inside a region that covers more than them, each from its line. */
  readonly exceptions: { readonly text: string; readonly line: number }[];
}

const MARKER = 'parrot-lint-';
const COMMENT =
  /^(?:\/\*[\s*]*|\/\/\s*|#+\s*|=for comment\s+)parrot-lint-(disable(?:-next-line|-line|-file)?|enable)(?![\w-])/;

const isNamed = (rule: Rule, name: string): boolean => rule.id === name || rule.group === name;

/** The suppression comments of a file, and which lines they cover. */
export class Suppressions {
  readonly all: Suppression[] = [];
  readonly #regions: Region[] = [];

  constructor(
    private readonly document: Document,
    private readonly checks: Checks,
  ) {
    if (!document.source.text.includes(MARKER)) return;
    for (const comment of document.comments) this.#read(comment);
  }

  /** Whether a rule is off on any of these lines. Marks what turns it off as used. */
  cover(rule: Rule, firstLine: number, lastLine = firstLine): boolean {
    let isCovered = false;
    for (const region of this.#regions) {
      if (region.lastLine < firstLine || region.firstLine > lastLine) continue;
      if (region.name && !isNamed(rule, region.name.text)) continue;
      if (region.exceptions.some(({ text, line }) => line < firstLine && isNamed(rule, text)))
        continue;
      region.suppression.isUsed = true;
      if (region.name) region.name.isUsed = true;
      isCovered = true;
    }
    return isCovered;
  }

  /** Like `cover`, counting only comments that name the rule. */
  coverByName(rule: Rule, line: number): boolean {
    return (
      this.#regions.some(({ name }) => name && isNamed(rule, name.text)) && this.cover(rule, line)
    );
  }

  #read(comment: Span): void {
    const { source, type } = this.document;
    const text = source.slice(comment);
    const match = COMMENT.exec(text);
    if (!match) return;
    const kind = match[1] as SuppressionKind;
    const listStart = match[0].length;
    const [list = ''] = text.slice(listStart).split(/\s--|\*\//, 1);
    const names = Array.from(list.matchAll(/[^\s,*]+/g), ({ 0: name, index }) => {
      const start = comment.start + listStart + index;
      return {
        text: name,
        start,
        end: start + name.length,
        standing: this.#standing(name),
        isUsed: false,
      };
    });
    const usual = this.checks.known.filter(
      (rule) => !rule.optIn && rule.languages.includes(type.language),
    );
    const suppression = {
      comment,
      kind,
      names,
      allAreRunning: this.#areRunning(usual),
      isUsed: false,
    };
    this.all.push(suppression);

    const first = source.lineAt(comment.start);
    const last = source.lineAt(comment.end);
    if (kind === 'enable') this.#enable(suppression, last);
    else if (kind === 'disable-line') this.#disable(suppression, first, last);
    else if (kind === 'disable-next-line') this.#disable(suppression, last + 1, last + 1);
    else this.#disable(suppression, kind === 'disable' ? first : 1, Number.POSITIVE_INFINITY);
  }

  #disable(suppression: Suppression, firstLine: number, lastLine: number): void {
    for (const name of suppression.names.length > 0 ? suppression.names : [undefined]) {
      this.#regions.push({ suppression, name, firstLine, lastLine, exceptions: [] });
    }
  }

  #enable(enable: Suppression, line: number): void {
    for (const region of this.#regions) {
      if (region.suppression.kind !== 'disable' || region.lastLine < line) continue;
      enable.isUsed = true;
      const ends =
        enable.names.length === 0 || enable.names.some(({ text }) => text === region.name?.text);
      if (ends) region.lastLine = line;
      else region.exceptions.push(...enable.names.map(({ text }) => ({ text, line })));
    }
  }

  #standing(name: string): SuppressedName['standing'] {
    const rules = this.checks.known.filter((rule) => isNamed(rule, name));
    if (rules.length === 0) return 'unknown';
    return this.#areRunning(rules.filter((rule) => rule.id === name || !rule.optIn))
      ? 'running'
      : 'idle';
  }

  #areRunning(rules: readonly Rule[]): boolean {
    return rules.every((rule) => this.checks.rules.some((active) => active.rule === rule));
  }
}

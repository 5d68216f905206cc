import type { Fixability, HunkData, Level, ReportData, RuleData } from './data.js';

export const LEVELS: readonly Level[] = ['must', 'should', 'may'];
export const FIXABILITIES: readonly Fixability[] = ['safe', 'unsafe', 'none'];

export interface Hunk {
  readonly path: string;
  readonly line: number;
  readonly parts: readonly string[];
}

export interface Finding {
  readonly path: string;
  readonly rule: RuleData;
  readonly level: Level;
  readonly fix: Fixability;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly source: string;
  readonly from: number;
  readonly to: number;
  readonly hunks: readonly Hunk[];
}

export function findingsOf({ findings, texts, rules }: ReportData): Finding[] {
  const text = (place: number): string => texts[place] ?? '';
  const hunkOf = ([path, line, ...parts]: HunkData): Hunk => ({ path: text(path), line, parts });
  return findings.map(
    ([path, rule, level, fix, line, column, message, source, from, to, hunks = []]) => ({
      path: text(path),
      rule: rules[rule] as RuleData,
      level,
      fix,
      line,
      column,
      message: text(message),
      source: text(source),
      from,
      to,
      hunks: hunks.map(hunkOf),
    }),
  );
}

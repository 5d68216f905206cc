import { compareText } from '../engine/finding.js';
import type { Level } from '../engine/level.js';
import { maxOf } from '../source/lists.js';
import { closingLines } from './closing.js';
import type { Format } from './format.js';
import { type RunResult, summarize } from './result.js';
import { printableJson } from './text.js';

export interface RuleCount {
  readonly rule: string;
  readonly level: Level;
  count: number;
  /** How many have a safe fix. */
  fixable: number;
}

/** The commonest first. */
export function countByRule({ files }: RunResult): RuleCount[] {
  const counts = new Map<string, RuleCount>();
  for (const { rule, level, fix } of files.flatMap((file) => file.diagnostics)) {
    const entry = counts.get(`${rule} ${level}`) ?? { rule, level, count: 0, fixable: 0 };
    entry.count++;
    if (fix === 'safe') entry.fixable++;
    counts.set(`${rule} ${level}`, entry);
  }
  return [...counts.values()].sort(
    (a, b) => b.count - a.count || compareText(a.rule + a.level, b.rule + b.level),
  );
}

export const statistics: Format = function* (run) {
  const counts = countByRule(run);
  const width = maxOf(counts.map(({ rule }) => rule.length));
  for (const { rule, level, count, fixable } of counts) {
    const row = `${String(count).padStart(6)}  ${level.padEnd(6)}  ${rule.padEnd(width)}`;
    yield `${fixable > 0 ? `${row}  ${fixable} fixable` : row.trimEnd()}\n`;
  }
  yield `${counts.length > 0 ? '\n' : ''}${closingLines(run)}`;
};

export const jsonStatistics: Format = (run) => [
  `${printableJson({ version: 1, statistics: countByRule(run), summary: summarize(run) })}\n`,
];

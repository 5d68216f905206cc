import { LEVELS } from '../engine/level.js';
import { type RunResult, summarize } from './result.js';
import { counted } from './text.js';

/** What was fixed, found and checked. */
export function countLines(run: RunResult): string {
  const summary = summarize(run);
  const total = summary.must + summary.should + summary.may;
  const skipped = summary.skipped > 0 ? `, ${summary.skipped} skipped` : '';
  const levels = LEVELS.map((level) => `${summary[level]} ${level}`).join(', ');
  const found = total > 0 ? `${counted(total, 'finding')} (${levels})` : 'No findings';
  const checked = `${found}; ${counted(summary.files, 'file')} checked${skipped}.\n`;
  if (summary.fixed === 0) return checked;
  const changed = run.files.filter((file) => file.fixed > 0).length;
  return `Fixed ${counted(summary.fixed, 'finding')} in ${counted(changed, 'file')}.\n${checked}`;
}

/** The counts that end a report for people, and what could be fixed. */
export function closingLines(run: RunResult): string {
  const diagnostics = run.files.flatMap((file) => file.diagnostics);
  const safe = diagnostics.filter(({ fix }) => fix === 'safe').length;
  const unsafe = diagnostics.filter(({ fix }) => fix === 'unsafe').length;
  const counts = countLines(run);
  if (safe > 0)
    return `${counts}--fix would fix ${safe}${unsafe > 0 ? `, and ${unsafe} more with --unsafe-fixes` : ''}.\n`;
  return unsafe > 0 ? `${counts}--fix --unsafe-fixes would fix ${unsafe}.\n` : counts;
}

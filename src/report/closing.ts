import { LEVELS } from '../engine/level.js';
import { type RunResult, summarize } from './result.js';
import { counted } from './text.js';

/** The counts that end a report for people. */
export function closingLines(run: RunResult): string {
  const summary = summarize(run);
  const diagnostics = run.files.flatMap((file) => file.diagnostics);
  const skipped = summary.skipped > 0 ? `, ${summary.skipped} skipped` : '';
  const levels = LEVELS.map((level) => `${summary[level]} ${level}`).join(', ');
  const found =
    diagnostics.length > 0
      ? `${counted(diagnostics.length, 'finding')} (${levels})`
      : 'No findings';
  const lines = [`${found}; ${counted(summary.files, 'file')} checked${skipped}.`];

  if (summary.fixed > 0) {
    const changed = run.files.filter((file) => file.fixed > 0).length;
    lines.unshift(`Fixed ${counted(summary.fixed, 'finding')} in ${counted(changed, 'file')}.`);
  }
  const safe = diagnostics.filter(({ fix }) => fix === 'safe').length;
  const unsafe = diagnostics.filter(({ fix }) => fix === 'unsafe').length;
  if (safe > 0)
    lines.push(
      `--fix would fix ${safe}${unsafe > 0 ? `, and ${unsafe} more with --unsafe-fixes` : ''}.`,
    );
  else if (unsafe > 0) lines.push(`--fix --unsafe-fixes would fix ${unsafe}.`);
  return `${lines.join('\n')}\n`;
}

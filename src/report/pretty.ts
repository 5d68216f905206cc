import picocolors from 'picocolors';
import { LEVELS } from '../engine/level.js';
import { closingLines, countLines } from './closing.js';
import { excerpt } from './excerpt.js';
import type { Format, Invocation } from './format.js';
import { nextSteps, stepLines } from './next-steps.js';
import type { FileResult, RunResult } from './result.js';
import { mostSevere } from './severity.js';
import { countByRule, type RuleCount } from './statistics.js';
import { counted, printable } from './text.js';

const FIX_NOTES = { safe: ', fixable', unsafe: ', unsafe fix' };

function paintsOf(color: boolean) {
  const { bold, dim, red, yellow, cyan } = picocolors.createColors(color);
  return { bold, dim, must: red, should: yellow, may: cyan };
}

type Paints = ReturnType<typeof paintsOf>;

/** Each finding with its line of source, then the counts. A terminal also gets the next steps. */
export const pretty: Format = function* (run, { color, maxFindings, isTerminal, invocation }) {
  const paints = paintsOf(color);
  const total = run.files.reduce((sum, { diagnostics }) => sum + diagnostics.length, 0);
  const shown = Math.min(total, maxFindings ?? total);
  yield* findings(mostSevere(run.files, maxFindings), paints);
  if (total === 0 || (shown === total && !isTerminal)) yield closingLines(run);
  else yield overview(run, total, shown, invocation, paints);
};

function* findings(files: readonly FileResult[], paints: Paints): Generator<string> {
  const { bold, dim } = paints;
  for (const { path, diagnostics, lines } of files) {
    let shown = { line: 0, characters: [] as string[] };
    for (const diagnostic of diagnostics) {
      const { line, column, level, message, rule, fix } = diagnostic;
      if (shown.line !== line) shown = { line, characters: [...(lines[line] ?? '')] };
      const { text, from, to } = excerpt(shown.characters, diagnostic);
      const paint = paints[level];
      const number = String(line).padStart(5);
      yield `${bold(`${printable(path)}:${line}:${column}:`)} ${paint(`${level}:`)} ${printable(message)} `;
      yield `${dim(`[${rule}${fix ? FIX_NOTES[fix] : ''}]`)}\n${dim(`${number} |`)} ${text}\n`;
      yield `${dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(from)}${paint('^'.repeat(to - from))}\n\n`;
    }
  }
}

function overview(
  run: RunResult,
  total: number,
  shown: number,
  invocation: Invocation,
  paints: Paints,
): string {
  const { bold, dim } = paints;
  const counts = countByRule(run).sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  const unsafe = run.files
    .flatMap((file) => file.diagnostics)
    .filter(({ fix }) => fix === 'unsafe');
  const steps = nextSteps(counts, unsafe.length, shown < total, invocation);
  const cut = `Showing the ${shown} most severe of ${counted(total, 'finding')}.\n\n`;
  return [
    shown < total ? cut : '',
    total > 1 ? `${table(counts, paints)}\n` : '',
    countLines(run),
    `\n${bold('Next steps:')}\n`,
    ...stepLines(steps, dim).map((line) => `${line}\n`),
  ].join('');
}

function table(counts: readonly RuleCount[], paints: Paints): string {
  const rows = counts.map(({ rule, level, count, fixable }) => {
    const numbers = `${String(count).padStart(8)}  ${String(fixable || '').padStart(7)}`;
    return `  ${numbers}  ${paints[level](level.padEnd(6))}  ${rule}\n`;
  });
  return `${paints.bold('  Findings  Fixable  Level   Rule')}\n${rows.join('')}`;
}

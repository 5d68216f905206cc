import picocolors from 'picocolors';
import { closingLines } from './closing.js';
import { excerpt } from './excerpt.js';
import type { Format } from './format.js';
import { printable } from './text.js';

const FIX_NOTES = { safe: ', fixable', unsafe: ', unsafe fix' };

/** Each finding with its line of source, then the counts. */
export const pretty: Format = function* (run, { color }) {
  const { bold, dim, red, yellow, cyan } = picocolors.createColors(color);
  const paints = { must: red, should: yellow, may: cyan };
  for (const { path, diagnostics, lines } of run.files) {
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
  yield closingLines(run);
};

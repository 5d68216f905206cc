import type { Format } from './format.js';
import { mostSevereFirst } from './severity.js';
import { printable } from './text.js';

const COMMANDS = { must: 'error', should: 'warning', may: 'notice' };

/** Workflow commands, which GitHub Actions shows as annotations. It keeps only the first few. */
export const github: Format = function* ({ files, problems }) {
  for (const { file, diagnostic } of mostSevereFirst(files)) {
    const { path } = file;
    const { rule, level, line, column, endLine, endColumn, message } = diagnostic;
    // GitHub takes columns only within one line.
    const columns = endLine === line ? { col: column, endColumn } : undefined;
    const title = `parrot-lint (${rule})`;
    // The log shows only the message, so the place is there too.
    const text = `${path}:${line}:${column}: ${message} [${rule}]`;
    yield command(COMMANDS[level], { file: path, line, endLine, ...columns, title }, text);
  }
  for (const { path, message } of problems) {
    yield command('error', { file: path, title: 'parrot-lint' }, `${path}: ${message}`);
  }
};

function command(name: string, properties: Record<string, string | number>, text: string): string {
  const list = Object.entries(properties).map(
    ([key, value]) =>
      `${key}=${printable(String(value).replace(/[%\r\n:,]/g, encodeURIComponent))}`,
  );
  return `::${name} ${list.join(',')}::${printable(text).replaceAll('%', '%25')}\n`;
}

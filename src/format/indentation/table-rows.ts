import type { Token } from '../../languages/c/token.js';
import type { Placer } from './placer.js';

/**
 * Whether the rows of a list start with literals that are centred or lined up on the right. Their
 * indentation then belongs to the table, and moving one row would break its columns:
 *
 *         0,    0,
 *        'a',  'b',
 */
export function hasPaddedRows(placer: Placer, open: number, close: number): boolean {
  const { run } = placer;
  const indentByWidth = new Map<number, number>();
  for (let at = open + 1; at < close; at++) {
    if (!run.startsLine(at)) continue;
    const width = literalWidth(run.token(at));
    const indent = placer.indentAt(at);
    if (width === undefined || (indentByWidth.get(width) ?? indent) !== indent) return false;
    indentByWidth.set(width, indent);
  }
  const indents = [...indentByWidth].sort(([a], [b]) => a - b).map(([, indent]) => indent);
  const widerStartLeft = indents.every((indent, at) => indent <= (indents[at - 1] ?? indent));
  return widerStartLeft && indents[0] !== indents.at(-1);
}

/** Of a number with its sign, or of a character. */
function literalWidth(first: Token): number | undefined {
  const last = first.text === '-' ? first.next : first;
  return last?.kind === 'number' || last?.kind === 'char' ? last.end - first.start : undefined;
}

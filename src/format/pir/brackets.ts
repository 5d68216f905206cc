import { type CodeLine, codeLinesOf } from '../../languages/pir/code-lines.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Token } from '../../languages/pir/token.js';
import { derived } from '../../source/derived.js';
import { addTo } from '../../source/lists.js';
import { partitionPoint } from '../../source/span.js';

/** PIR has no expressions, so brackets nest little more than in `f(a :named('b'))`. */
const DEEPEST = 8;
const VOTERS = 9;

interface Pair {
  /** Of its closing bracket. */
  readonly start: number;
  readonly isPadded: boolean;
}

/** The index of the bracket that a `)` or `]` closes, if it is in the same line. */
export function partnerOf(
  tokens: readonly Token[],
  line: CodeLine,
  closeIndex: number,
): number | undefined {
  const close = (tokens[closeIndex] as Token).text;
  if (close !== ')' && close !== ']') return undefined;
  const open = close === ')' ? '(' : '[';
  let depth = 0;
  for (let index = closeIndex; index >= line.first; index--) {
    const { text } = tokens[index] as Token;
    if (text === close && ++depth > DEEPEST) break;
    if (text === open && --depth === 0) return index;
  }
  return undefined;
}

/** On which sides a pair of brackets has space inside it. Undefined if it is empty. */
export function paddingOf(
  tokens: readonly Token[],
  openIndex: number,
  closeIndex: number,
): 'none' | 'left' | 'right' | 'both' | undefined {
  if (closeIndex === openIndex + 1) return undefined;
  const hasLeft = tokens[openIndex]?.end !== tokens[openIndex + 1]?.start;
  const hasRight = tokens[closeIndex - 1]?.end !== tokens[closeIndex]?.start;
  if (hasLeft === hasRight) return hasLeft ? 'both' : 'none';
  return hasLeft ? 'left' : 'right';
}

/** Whether the nearest brackets of the same sort are mostly written `f( a )`, not `f(a)`. */
export function arePaddedNear(file: PirFile, open: Token): boolean {
  const pairs = evenPairsOf(file).get(open.text) ?? [];
  const index = partitionPoint(pairs, ({ start }) => start < open.start);
  const distance = ({ start }: Pair): number => Math.abs(start - open.start);
  const nearest = pairs
    .slice(Math.max(0, index - VOTERS), index + VOTERS)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, VOTERS);
  return nearest.filter(({ isPadded }) => isPadded).length * 2 > nearest.length;
}

/** The pairs that are spaced alike on both sides, by their opening bracket. */
const evenPairsOf = derived((file: PirFile): ReadonlyMap<string, readonly Pair[]> => {
  const { tokens } = file;
  const pairs = new Map<string, Pair[]>();
  for (const line of codeLinesOf(file)) {
    for (let index = line.first; index < line.argumentsFrom; index++) {
      const openIndex = partnerOf(tokens, line, index);
      if (openIndex === undefined) continue;
      const { text } = tokens[openIndex] as Token;
      const { start } = tokens[index] as Token;
      const padding = paddingOf(tokens, openIndex, index);
      if (padding === 'both' || padding === 'none')
        addTo(pairs, text, { start, isPadded: padding === 'both' });
    }
  }
  return pairs;
});

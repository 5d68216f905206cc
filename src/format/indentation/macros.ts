import type { CFile } from '../../languages/c/c-file.js';
import { type Macro, macroOf } from '../../languages/c/directives.js';
import { isSpaceMeaningful } from '../../languages/c/meaningful-space.js';
import { isCloser, isOpener, type Token } from '../../languages/c/token.js';
import { TokenRun } from '../../languages/c/token-run.js';
import { derived } from '../../source/derived.js';
import { type Span, spanAt } from '../../source/span.js';
import { gridOf, LABEL_OUTDENT, LEVEL } from '../grid.js';
import { driftOf, type Indent, type Placement, Placer } from './placer.js';
import { type Scope, StatementReader } from './statements.js';

/** A macro whose body goes on below its `#define`, and where those lines belong. */
export interface MacroLayout extends Span {
  readonly macro: Macro;
  readonly lines: readonly Placement[];
}

export const macroLayouts = derived((c: CFile): readonly MacroLayout[] => {
  const byLine: (Placement | undefined)[] = [];
  return c.directives.flatMap((directive) => {
    const { tokens, start, end } = directive;
    if (tokens[0]?.line === tokens.at(-1)?.line || spanAt(c.generated, start)) return [];
    const macro = macroOf(directive);
    return macro?.body[0] && canBeLaidOut(c, macro)
      ? [{ start, end, macro, lines: layOut(c, macro, byLine) }]
      : [];
  });
});

/** False if the body has a bracket without a partner, or a token that a backslash cuts in two. */
function canBeLaidOut(c: CFile, { body, directive }: Macro): boolean {
  const { source } = c;
  // Compilers disagree on whether a backslash with spaces after it continues the line.
  if (/\\[ \t]+\n/.test(source.slice(directive))) return false;
  return body.every((token, index) => {
    const { previous, line, end, text, pair } = token;
    if (end > source.lineEnd(line) || (!pair && (isOpener(token) || isCloser(token)))) return false;
    // With no space before the backslash, the indentation is all that separates two tokens.
    const isJoined = index > 0 && previous && source.text[previous.end] === '\\';
    return !isJoined || (/[;{}(),]/.test(previous.text + text) && !isSpaceMeaningful(c, token));
  });
}

function layOut(c: CFile, { body }: Macro, byLine: (Placement | undefined)[]): Placement[] {
  const run = new TokenRun(body);
  const first = run.token(0);
  const last = run.token(run.length - 1);
  const from = (column: number): Placement[] => {
    const placer = new Placer(c, run, byLine);
    // A body that starts on the `#define` line is read as if it started a line at `column`.
    const anchor: Placement | undefined = c.startsLine(first)
      ? undefined
      : {
          token: first,
          role: 'statement',
          actual: column,
          expected: column,
          anchor: undefined,
          head: undefined,
        };
    new BodyReader(placer).statements(0, run.length, { column, anchor });
    const lines = byLine.slice(first.line, last.line + 1).filter((line) => line !== undefined);
    placer.forgetSince(0);
    return lines;
  };
  const atMargin = from(0);
  const column = startColumn(c, first, atMargin);
  return column === 0 ? atMargin : from(column);
}

/** The column of the body's outermost statements, given how its lines would stand at the margin. */
function startColumn(c: CFile, first: Token, lines: readonly Placement[]): number {
  const model = lines.find(({ role }) => role !== 'continuation');
  if (!model) return 0;
  // With the body at the margin, a label had no room to stand left of it.
  const isClipped = model.role === 'label' && model.expected === 0;
  const given = model.actual - model.expected + (isClipped ? LABEL_OUTDENT : 0);
  if (model.token === first) return columnOfOwnLines(lines, model.actual === 0 ? LEVEL : given);
  const closer = lines.find(({ token }) => token.text === '}' && token.pair?.line === first.line);
  if (closer && !c.startsLine(first)) return columnOfBlock(closer.actual, given);
  return given > 0 || model.expected > 0 ? Math.max(0, given) : LEVEL;
}

/**
 * For a body that starts below the `#define`. Its first line suggests the column `given`, but
 * another of its outermost lines wins if more lines agree with that.
 */
function columnOfOwnLines(lines: readonly Placement[], given: number): number {
  const placed = lines.filter(({ role }) => role !== 'continuation');
  const votes = new Map<number, number>();
  for (const line of placed) votes.set(-driftOf(line), (votes.get(-driftOf(line)) ?? 0) + 1);
  let best = given;
  for (const { actual, expected } of placed) {
    const hasMore = (votes.get(actual) ?? 0) > (votes.get(best) ?? 0);
    if (expected === 0 && actual > 0 && hasMore) best = actual;
  }
  // A body in steps of two is indented anew anyway, so it need not keep half a level.
  return best < LEVEL && votes.size > 1 ? LEVEL : best;
}

/**
 * For a block that opens on the line of the `#define`. Its `}` and its first line each suggest a
 * column, and where they differ, one on a whole level wins.
 */
function columnOfBlock(byCloser: number, byFirstLine: number): number {
  if (byCloser === byFirstLine || byCloser === 0) return byCloser;
  const isWhole = byFirstLine >= 0 && byFirstLine % LEVEL === 0;
  return isWhole ? byFirstLine : byCloser - (byCloser % LEVEL);
}

class BodyReader extends StatementReader {
  constructor(private readonly lines: Placer) {
    super(lines);
  }

  /** Where code follows a `{` on its line, the rest of the block may stand under that code. */
  override block(open: number, level: Indent, scope?: Scope, offsets?: readonly number[]): number {
    return super.block(open, level, scope, offsets ?? this.#underFirstStatement(open, level));
  }

  #underFirstStatement(open: number, level: Indent): number[] | undefined {
    const { run, c, current } = this.lines;
    const close = run.closer(open);
    if (run.startsLine(open + 1) || run.token(close).line === run.token(open).line)
      return undefined;
    const column = gridOf(c.source).columnOf(run.token(open + 1));
    let below = open + 1;
    while (below < close && !(run.startsLine(below) && /^[;}]$/.test(run.text(below - 1))))
      below = run.closer(below) + 1;
    const isUnder = c.startsLine(run.token(open)) || this.lines.indentAt(below) === column;
    return isUnder ? [column + driftOf(current) - level.column] : undefined;
  }
}

// The cells of a line of C.

import type { CFile } from '../../../languages/c/c-file.js';
import { macroBodyAt } from '../../../languages/c/directives.js';
import { ASSIGNMENT_OPERATORS, STATEMENT_KEYWORDS } from '../../../languages/c/keywords.js';
import { bracketAround } from '../../../languages/c/recognize/enclosing.js';
import type { Token } from '../../../languages/c/token.js';
import { blankEnd, blankStart } from '../../../source/blanks.js';
import { spanAt } from '../../../source/span.js';
import { isHandWritten, isLineOver } from '../../lines.js';
import { type Cell, type CellSpec, commentSpec, type Edge, measureCell } from '../cell.js';

/** The kind of the cell that starts a macro's body. */
const BODY = 'body';

/** The tokens of a line that padding could move. */
export function codeCells(c: CFile, line: number): Cell[] {
  if (!isHandWritten(c, line)) return [];
  const [first, ...others] = c.tokensIn(c.source.lineSpan(line));
  const body = first?.text === '#' ? macroBodyAt(first) : undefined;
  // In `#define NAME /* empty */`, the comment stands where a body would.
  if (body?.length === 0) {
    return commentCells(c, line).map((cell) => ({
      ...cell,
      kind: BODY,
      edges: cell.edges.slice(0, 1),
      onlyJoins: true,
    }));
  }
  const directive = directiveOn(c, line);
  return others
    .filter((token) => startsCell(c, token))
    .map((token) => {
      const bracket = bracketAround(c, token);
      // Code does not line up with a directive, nor an argument with a statement.
      const place = `${token.directive ? '#' : ''}${bracket?.text ?? ''}`;
      return measureCell(c.source, line, {
        start: token.start,
        kind: token === body?.[0] ? BODY : `${place} ${kindOf(token)}`,
        edges: edgesOf(token),
        directive,
        list: bracket?.text === '(' ? bracket : undefined,
      });
    });
}

/** The comment that ends a line of code, if there is one. */
export function commentCells(c: CFile, line: number): Cell[] {
  const { source } = c;
  const comment = c.commentsIn(source.lineSpan(line)).at(-1);
  if (!comment || c.startsLine(comment) || !isHandWritten(c, line)) return [];
  if (comment.end < source.lineEnd(line) && !isLineOver(source.text, comment.end)) return [];
  const spec = { ...commentSpec(source, line, comment), directive: directiveOn(c, line) };
  return [measureCell(source, line, spec)];
}

function directiveOn({ source }: CFile, line: number): CellSpec['directive'] {
  if (source.text[blankEnd(source.text, source.lineStart(line))] !== '#') return undefined;
  return /^\s*#\s*(?:if|el|endif)/.test(source.lineText(line)) ? 'conditional' : 'other';
}

function startsCell({ source, foreign }: CFile, token: Token): boolean {
  const previous = token.previous as Token;
  const gapStart = blankStart(source.text, token.start);
  const width = token.start - gapStart;
  if (width === 0 && !/^[,;{]$/.test(previous.text)) return false;
  // The name in `PMC * p` is moved by the padding before its star.
  if (width === 1 && token.kind === 'name' && previous.text === '*') return false;
  // As in `if (` and `else if`.
  if (width === 1 && STATEMENT_KEYWORDS.has(previous.text)) return false;
  return gapStart === previous.end || !spanAt(foreign, gapStart - 1);
}

function kindOf(token: Token): string {
  const previous = token.previous as Token;
  if (/^[,{([]$/.test(previous.text)) return token.text === '}' ? '}' : 'item';
  if (ASSIGNMENT_OPERATORS.has(token.text)) return '=';
  const followsOperand = previous.kind !== 'punct' || /^[)\]}*]$/.test(previous.text);
  if (!followsOperand) return 'operand';
  const startsValue = token.kind !== 'punct' || token.text === '*' || token.text === '(';
  return startsValue || isSign(token) ? 'word' : token.text;
}

const isSign = ({ text, end, next }: Token): boolean => text === '-' && next?.start === end;

/** A number or a `+=` may be lined up by its end, and `*name` by its name. */
function edgesOf(token: Token): Omit<Edge, 'column'>[] {
  const start = { offset: token.start, side: 'start' } as const;
  const last = (isSign(token) && token.next) || token;
  if (last.kind === 'number' || ASSIGNMENT_OPERATORS.has(token.text))
    return [{ offset: last.end, side: 'end' }, start];
  let name: Token | undefined = token;
  while (name?.text === '*' && name.next && name.next.start <= name.end + 1) name = name.next;
  return name !== token && name?.kind === 'name'
    ? [{ offset: name.start, side: 'start' }, start]
    : [start];
}

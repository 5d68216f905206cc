import type { CFile } from '../../languages/c/c-file.js';
import type { Comment, Token } from '../../languages/c/token.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { type Edit, insert, remove, replace } from '../../source/span.js';
import { displayWidth } from '../../source/width.js';
import { gridOf, LABEL_OUTDENT, spaces } from '../grid.js';
import { sharesStatementWithConstString, spliceOf } from '../lines.js';
import { commentUnder, marksPlace } from '../remarks.js';
import { filled, isPlain } from './comments.js';

/** Gives the comment that ends a line a line of its own, if the code then fits. */
export function moveRemark(c: CFile, line: number, max: number): Edit[] | undefined {
  const { source } = c;
  const span = source.lineSpan(line);
  const remark = c.commentsIn(span).at(-1);
  const tokens = c.tokensIn(span);
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!remark || !first || !last || first.start > remark.start || !c.startsLine(first))
    return undefined;
  if (remark.end > span.end || blankEnd(source.text, remark.end) < span.end || !isPlain(remark))
    return undefined;
  const grid = gridOf(source);
  const removed = { start: blankStart(source.text, remark.start), end: span.end };
  if (grid.column(line, removed.start) > max || commentUnder(c, remark)) return undefined;
  // The comment would land inside a macro.
  if (line > 1 && spliceOf(c, line - 1) !== undefined) return undefined;

  if (marksPlace(remark)) {
    const text = first.directive ? undefined : onOwnLine(remark, columnBelow(c, first, last), max);
    return text === undefined ? undefined : [replace(removed, `\n${text}`)];
  }
  const text = mayPrecede(c, first, last) ? onOwnLine(remark, grid.indent(line), max) : undefined;
  return text === undefined ? undefined : [insert(span.start, `${text}\n`), remove(removed)];
}

function mayPrecede(c: CFile, first: Token, last: Token): boolean {
  // Above `}` or `#endif`, the comment would be about something else.
  if (first.directive) return /^(?:define|include)$/.test(first.directive.name);
  if (first.text === '}') return false;
  return /^[;{}:)]$/.test(last.text) || !sharesStatementWithConstString(c, first);
}

/** Where the code under a label starts, if one is next. */
function columnBelow(c: CFile, first: Token, { next }: Token): number {
  const grid = gridOf(c.source);
  const isLabel = (token: Token): boolean => /^(?:case|default)$/.test(token.text);
  const model = next && isLabel(next) ? next : first;
  return grid.indent(model.line) + (isLabel(model) ? LABEL_OUTDENT : 0);
}

function onOwnLine({ style, text }: Comment, column: number, max: number): string | undefined {
  const margin = spaces(column);
  const prefix = margin + (style === 'line' ? '// ' : ' * ');
  const lines = column + displayWidth(text) <= max ? text : filled(text, column, prefix, max);
  return lines === undefined ? undefined : margin + lines;
}

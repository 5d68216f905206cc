import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { type Edit, insert, remove } from '../../source/span.js';
import { gridOf, spaces } from '../grid.js';
import { commentUnder, isReadByTool, marksPlace } from '../remarks.js';
import type { LineBreak } from './line-breaks.js';
import { startsLabel } from './one-liners.js';

interface MovedRemark {
  readonly text: string;
  /** The break that is to write the comment, where `edits` only take it away. */
  readonly at?: LineBreak;
  readonly edits: readonly Edit[];
}

/**
 * The comment that ends a line is about all of it, and must not be left with the last part when the
 * line is split. It goes above `a; b;`, and to the top of a block that was on one line.
 */
export function movedRemark(c: CFile, breaks: readonly LineBreak[]): MovedRemark | undefined {
  const last = breaks.at(-1);
  if (!last || last.right.directive) return undefined;
  const { source } = c;
  const span = source.lineSpan(last.right.line);
  const [remark, another] = c.commentsIn(span);
  if (!remark || another || blankEnd(source.text, remark.end) !== span.end) return undefined;
  if (marksPlace(remark) || isReadByTool(remark) || commentUnder(c, remark)) return undefined;
  const { text } = remark;
  const taken = remove({ start: blankStart(source.text, remark.start), end: span.end });
  const tokens = c.tokensIn(span);
  if (last.kind === 'close' && last.right === tokens.at(-1)) {
    const top = breaks.find(({ kind, left }) => kind === 'first' && left === last.right.pair);
    return top && { text, at: top, edits: [taken] };
  }
  if (breaks.some(({ kind }) => kind !== 'statement') || !areWholeStatements(c, tokens))
    return undefined;
  if (namesOnlyLast(text, tokens, last.right)) return undefined;
  const above = insert(span.start, `${spaces(gridOf(source).indent(remark.line))}${text}\n`);
  return { text, edits: [above, taken] };
}

function areWholeStatements(c: CFile, tokens: readonly Token[]): boolean {
  const [first] = tokens;
  if (!first || !c.startsLine(first) || tokens.at(-1)?.text !== ';') return false;
  const before = first.previous;
  if (before && !before.directive && !/^[;{}:]$/.test(before.text)) return false;
  return first.text !== '}' && first.text !== 'else' && !startsLabel(c, first);
}

/** Whether a comment mentions a name of the last statement, and none of the others. */
function namesOnlyLast(comment: string, tokens: readonly Token[], lastHead: Token): boolean {
  const words = new Set(comment.match(/\w{2,}/g));
  const named = tokens.filter(({ kind, text }) => kind === 'name' && words.has(text));
  return named.length > 0 && named.every(({ index }) => index >= lastHead.index);
}

import type { CFile } from '../../languages/c/c-file.js';
import { holdsPod, isAfterMemberNote } from '../../languages/c/comments/kinds.js';
import { braceRole } from '../../languages/c/recognize/braces.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import { isControlHead, type Token } from '../../languages/c/token.js';
import { gridOf, LEVEL } from '../grid.js';
import { type CommentGroup, NEARBY } from './group.js';
import { lastLineOf } from './stacked.js';

/** Whether the author had a reason to put the comments in another column than `expected`. */
export function isSetByHand(c: CFile, group: CommentGroup, expected: number): boolean {
  if (isHeading(c, group) || (isAfterMemberNote(group.first) && group.column > expected))
    return true;
  return group.column < expected ? isCodeInPlace(c, group, expected) : isHangingNote(c, group);
}

/** The heading of a table's columns, or the title of a section at the margin. */
function isHeading(c: CFile, { first, last, column, next }: CommentGroup): boolean {
  const words = first.text.includes('\n') ? '' : first.text.slice(2).replace(/\*\/$/, '').trim();
  if (/\t| {3}/.test(words) || words.split(/(?<![.:?!]) {2}/).length > 2) return true;
  if (column > 0) return false;
  // A comment that starts with a blank line may be POD text, with its commands in another.
  if (/^\/\*[ \t]*\n[ \t]*\n/.test(first.text)) return true;
  const [following] = c.commentsIn({ start: last.end, end: next?.start ?? last.end });
  if (!following) return false;
  const isOverNote = following.line === lastLineOf(c, last) + 1 && first === last;
  return holdsPod(following) || (isOverNote && !first.text.includes('\n'));
}

/** Code that was commented out and kept its own indentation, as in `//      run();`. */
function isCodeInPlace(c: CFile, { first }: CommentGroup, expected: number): boolean {
  const opening = /^\/[*/]\s*/.exec(first.text)?.[0] ?? '';
  const text = first.start + opening.length;
  const isIndented = gridOf(c.source).column(c.source.lineAt(text), text) >= expected;
  const code = first.text.slice(opening.length);
  const isProse = /^(?:[A-Za-z]+ ){5}/.test(code);
  const isOneName = opening.length > 3 && /^\w+\s*(?:\*\/)?$/.test(code);
  return isIndented && !isProse && (isOneName || /[;,{}][ \t]*(?:\*\/|$)/m.test(code));
}

/** A trailing comment with no room on its line: indented below it, or in line with others. */
function isHangingNote(c: CFile, group: CommentGroup): boolean {
  const { first, last, column, previous, touchesAbove, touchesBelow } = group;
  const grid = gridOf(c.source);
  const nearby = c.commentsIn({
    start: c.source.lineStart(Math.max(1, first.line - NEARBY)),
    end: c.source.lineStart(lastLineOf(c, last) + NEARBY),
  });
  if (nearby.some((other) => !c.startsLine(other) && grid.columnOf(other) === column)) return true;
  if (!previous || !touchesAbove || /^[{:]$/.test(previous.text) || isControlHead(previous))
    return false;
  if (column < grid.indent(previous.line) + LEVEL) return false;
  return !touchesBelow || isAmongDeclarations(c, previous);
}

function isAmongDeclarations(c: CFile, token: Token): boolean {
  if (token.directive) return token.directive.name === 'define';
  const open = bracketAround(c, token);
  return !open || (open.text === '{' && !/^(?:block|function)$/.test(braceRole(c, open)));
}

import type { CFile } from '../../languages/c/c-file.js';
import { isControlHead, type Token } from '../../languages/c/token.js';
import { gridOf, LEVEL } from '../grid.js';
import { holdsPod, lastLineOf } from '../remarks.js';
import { braceRole, bracketAround } from '../spacing/braces.js';
import { NEARBY, type Site } from './site.js';

/** Whether comments that are not in the column `expected` stand where they do for a reason. */
export function isSetByHand(c: CFile, site: Site, expected: number): boolean {
  if (isHeading(c, site)) return true;
  return site.column < expected ? isCodeInPlace(c, site, expected) : isRemark(c, site);
}

/** Words set over the columns of the line below, or a section's title at the margin. */
function isHeading(c: CFile, { first, last, column, next }: Site): boolean {
  const words = first.text.includes('\n') ? '' : first.text.slice(2).replace(/\*\/$/, '').trim();
  if (/\t| {3}/.test(words) || words.split(/(?<![.:?!]) {2}/).length > 2) return true;
  if (column > 0) return false;
  // A stretch of POD's text may have a comment of its own.
  if (/^\/\*[ \t]*\n[ \t]*\n/.test(first.text)) return true;
  const [following] = c.commentsIn({ start: last.end, end: next?.start ?? last.end });
  if (!following) return false;
  const isOverNote = following.line === lastLineOf(c, last) + 1 && first === last;
  return holdsPod(following) || (isOverNote && !first.text.includes('\n'));
}

/** Code that was switched off by putting markers into its indentation. */
function isCodeInPlace(c: CFile, { first }: Site, expected: number): boolean {
  const opening = /^\/[*/]\s*/.exec(first.text)?.[0] ?? '';
  const text = first.start + opening.length;
  const isIndented = gridOf(c.source).column(c.source.lineAt(text), text) >= expected;
  const isProse = /^(?:[A-Za-z]+ ){5}/.test(first.text.slice(opening.length));
  return isIndented && !isProse && /[;,{}][ \t]*(?:\*\/|$)/m.test(first.text);
}

/** A remark that had no room on its line, and so hangs below it or stands in the remarks' column. */
function isRemark(c: CFile, site: Site): boolean {
  const { first, last, column, previous, touchesAbove, touchesBelow } = site;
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

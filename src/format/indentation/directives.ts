import type { CFile } from '../../languages/c/c-file.js';
import { macroBodyAt } from '../../languages/c/directives.js';
import type { Token } from '../../languages/c/token.js';
import { between, type Edit, remove, replace } from '../../source/span.js';
import { followerEdits } from '../followers.js';
import { gridOf, LEVEL, spaces } from '../grid.js';
import { filledLines } from '../lines.js';

/** Moves a directive's `#` left by `outdent` and sets the gap after it, with its later lines. */
export function movedDirective(
  c: CFile,
  hash: Token,
  word: Token,
  outdent: number,
  gap: number,
): Edit[] {
  const { source } = c;
  const grid = gridOf(source);
  const edits = [replace(between(hash, word), spaces(gap))];
  if (outdent > 0) edits.unshift(remove(grid.indentation(hash.line)));
  const last = source.lineAt((hash.directive?.end ?? hash.end) - 1);
  const lines = filledLines(c, hash.line + 1, last);
  if (lines.length === 0 || lines.some((line) => c.isInsideToken(source.lineStart(line))))
    return edits;

  const shift = grid.columnOf(hash) - outdent + 1 + gap - grid.columnOf(word);
  const followers = new Set(
    followerEdits(c, word, () => shift || 1)
      .filter(({ start }) => start <= grid.indentation(source.lineAt(start)).end)
      .map(({ start }) => source.lineAt(start)),
  );
  const least = lines.reduce((min, line) => Math.min(min, grid.indent(line)), Infinity);
  // Lines with little indentation move too, or they would end up left of the word `define` or `if`.
  const reach = grid.columnOf(word) + shift + (word.text === 'define' ? 0 : word.text.length);
  const isShallow = shift > 0 && least > grid.columnOf(word) && (least < LEVEL || least <= reach);
  const hangs = least + shift > 0 && hangsOnFirstLine(c, word, lines, followers);
  // A macro's body that is lined up with nothing lands on a whole level.
  const isFreeBody = word.text === 'define' && !hangs && followers.size === 0;
  const wholeShift = isFreeBody ? Math.ceil((least + shift) / LEVEL) * LEVEL - least : shift;
  const isSetFromHash = least >= outdent && grid.indent(hash.line + 1) > outdent;
  for (const line of lines) {
    const by =
      isShallow || hangs || followers.has(line) ? wholeShift : isSetFromHash ? -outdent : 0;
    if (by !== 0) edits.push(grid.shift(line, by));
  }
  return edits;
}

/** Whether the statements of a macro's body take their column from something on its first line. */
function hangsOnFirstLine(
  c: CFile,
  word: Token,
  lines: readonly number[],
  followers: ReadonlySet<number>,
): boolean {
  const grid = gridOf(c.source);
  const body = macroBodyAt(word) ?? [];
  const [first] = body;
  if (!first) return false;
  if (c.startsLine(first)) return followers.has(first.line);
  const brace = body.find((token) => token.line === word.line && token.text === '{');
  const columns = [first, brace].map((token) => token && grid.columnOf(token));
  const column = grid.columnOf(first);
  return (
    lines.every((line) => grid.indent(line) >= column) &&
    lines.some((line) => followers.has(line) || columns.includes(grid.indent(line)))
  );
}

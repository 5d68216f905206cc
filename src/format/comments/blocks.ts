import type { CFile } from '../../languages/c/c-file.js';
import { isControlFlowMarker, isMarker } from '../../languages/c/comments/kinds.js';
import { markedLines } from '../../languages/c/comments/markers.js';
import type { Comment } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { type Edit, replace } from '../../source/span.js';
import { standsUnder } from './stacked.js';

/** A `//` comment taken apart. */
interface Parts {
  /** What follows the first star of the block: `*` for `///`, `!` for `//!`, with any `<`. */
  readonly mark: string;
  readonly words: string;
  /** It is nothing but slashes. */
  readonly isRow: boolean;
}

/** Whether a `//` comment goes on with the one above it, so that one block should hold both. */
export function continuesLineComment(c: CFile, upper: Comment, lower: Comment): boolean {
  if (!standsUnder(c, upper, lower)) return false;
  const standsAlone = (comment: Comment): boolean =>
    isMarker(comment) || isControlFlowMarker(comment) || markedLines(c).has(comment.line);
  if (standsAlone(upper) || standsAlone(lower)) return false;
  // A block that starts with a row of stars is no doc comment, so a row does not join `///`.
  return partsOf(upper).mark === partsOf(lower).mark;
}

/** Turns `//` comments that stand under each other into one block comment. */
export function asBlockComment(run: readonly Comment[]): Edit[] {
  const parts = run.map(partsOf);
  return run.map((comment, index) => {
    const { mark, words, isRow } = parts[index] as Parts;
    const [isFirst, isLast] = [index === 0, index === run.length - 1];
    if (isRow) {
      const stars = '*'.repeat(words.length - (isLast ? 2 : 1));
      return replace(comment, `${isFirst ? '/' : ' '}${stars}${isLast ? '/' : ''}`);
    }
    const text = (isFirst ? `/*${mark}` : ' *') + words;
    if (!isLast) return replace(comment, text);
    if (words.endsWith('***')) return replace(comment, `${text}/`);
    return replace(comment, !isFirst && words === '' ? ' */' : `${text} */`);
  });
}

function partsOf({ text: written }: Comment): Parts {
  const text = written.slice(0, blankStart(written, written.length));
  if (/^\/{4,}$/.test(text)) return { mark: '', words: text, isRow: true };
  const [opening = '', banner = '', mark = ''] = /^\/\/(?:(\/{2,})|([/!]<?))?/.exec(text) ?? [];
  const words = text
    .slice(opening.length)
    .replace(/(?<=\s)\/{3,}$/, (slashes) => '*'.repeat(slashes.length))
    // A `*/` inside would end the comment early, and a `/*` draws a compiler warning.
    .replace(/\*(?=\/)|\/(?=\*)/g, '$& ');
  // PC-lint and Splint read `/*lint` and `/*@` only with no space.
  const space = /^\S/.test(words) && !/^\/\/(?:lint\b|@)/.test(text) ? ' ' : '';
  return {
    mark: mark.replace('/', '*'),
    words: '*'.repeat(banner.length) + space + words,
    isRow: false,
  };
}

import type { CFile } from '../../languages/c/c-file.js';
import { isMarker, marksControlFlow } from '../../languages/c/comments/kinds.js';
import type { Comment } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { type Edit, replace } from '../../source/span.js';
import { isUnderSuppression } from '../lines.js';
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
    isMarker(comment) || isFallthrough(comment) || isUnderSuppression(c, comment.line);
  if (standsAlone(upper) || standsAlone(lower)) return false;
  const [one, other] = [partsOf(upper), partsOf(lower)];
  return one.isRow || other.isRow || one.mark === other.mark;
}

/** Compilers accept `FALLTHROUGH` only if it is all that the comment says. */
const isFallthrough = (comment: Comment): boolean =>
  marksControlFlow(comment) && comment.text.trim().split(/\s+/).length <= 4;

/** Turns `//` comments that stand under each other into one block comment. */
export function asBlockComment(run: readonly Comment[]): Edit[] {
  const parts = run.map(partsOf);
  const mark = parts.find(({ isRow }) => !isRow)?.mark ?? '';
  return run.map((comment, index) => {
    const { words, isRow } = parts[index] as Parts;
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
  const space = /^\S/.test(words) ? ' ' : '';
  return {
    mark: mark.replace('/', '*'),
    words: '*'.repeat(banner.length) + space + words,
    isRow: false,
  };
}

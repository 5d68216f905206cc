// The part of the safety check that is about comments.

import type { EditMap } from '../../../source/edit-map.js';
import { partitionPoint, type Span } from '../../../source/span.js';
import type { Comment } from '../token.js';
import type { TokenizedFile } from '../tokenized-file.js';
import { isControlFlowMarker, isDocComment, isMarker } from './kinds.js';
import { isRefillable } from './line-kinds.js';
import { linesOf } from './lines.js';
import { lineMarkedBy } from './markers.js';
import { type TextLine, textLinesOf } from './text.js';

/** Stars, slashes and backslashes around a word are frame, which a fix may change. */
const WORD = /[^\s*/\\](?:\S*[^\s*/\\])?/g;

/** Compares the comments of two versions of a file. */
export class CommentComparison {
  /** The comments, of both versions, that a fix means to add, remove or reword. */
  readonly #exempt: ReadonlySet<Comment>;

  constructor(
    private readonly before: TokenizedFile,
    private readonly after: TokenizedFile,
    private readonly map: EditMap,
    rewritten: readonly Span[],
  ) {
    const edits = rewritten.flatMap((span) => map.touching(span));
    this.#exempt = new Set([...touchedBy(before, edits), ...touchedBy(after, map.written(edits))]);
  }

  /** Whether they have the same words in the same order, and each line that is not prose is whole. */
  keepsText(): boolean {
    const { before, after, map } = this;
    const isChecked = (comment: Comment): boolean => !this.#exempt.has(comment);
    const [old, fresh] = withoutEqual(
      touchedBy(before, map.edits).filter(isChecked),
      touchedBy(after, map.written(map.edits)).filter(isChecked),
    );
    const oldLines = old.flatMap((comment) => linesOf(before, comment));
    const newLines = fresh.flatMap((comment) => textLinesOf(after.source, comment));
    const [oldWords, newWords] = [oldLines.map(wordsOf), newLines.map(wordsOf)];
    if (oldWords.join('') !== newWords.join('')) return false;
    const newRanges = new Set(rangesOf(newWords));
    return rangesOf(oldWords).every(
      (range, at) =>
        oldWords[at] === '' || newRanges.has(range) || isRefillable(oldLines[at]?.kind ?? 'blank'),
    );
  }

  /** For versions with the same tokens: whether tools apply each comment to the same code. */
  keepsTargets(): boolean {
    const { before, after } = this;
    const targets = before.comments.flatMap((comment) =>
      this.#exempt.has(comment) ? [] : (targetOf(before, comment) ?? []),
    );
    if (targets.length === 0) return true;
    const kept = new Set(after.comments.map((comment) => targetOf(after, comment)));
    return targets.every((target) => kept.has(target));
  }
}

/** The comments that overlap or touch any of the spans. */
function touchedBy({ comments }: TokenizedFile, spans: readonly Span[]): Comment[] {
  const touched = new Set<Comment>();
  for (const { start, end } of spans) {
    let at = partitionPoint(comments, (comment) => comment.end < start);
    for (let one = comments[at]; one && one.start <= end; one = comments[++at]) touched.add(one);
  }
  return [...touched];
}

/** Most comments were only moved sideways. Those are dropped from both lists unread. */
function withoutEqual(old: Comment[], fresh: Comment[]): [Comment[], Comment[]] {
  if (old.length !== fresh.length) return [old, fresh];
  const bare = (comment: Comment | undefined) => comment?.text.replace(/\n[ \t]+/g, '\n');
  const differs = old.map((comment, at) => bare(comment) !== bare(fresh[at]));
  return [old.filter((_, at) => differs[at]), fresh.filter((_, at) => differs[at])];
}

/** Each word is followed by one space. */
const wordsOf = ({ text }: TextLine): string =>
  (text.match(WORD) ?? []).map((word) => `${word} `).join('');

/** Where each line starts and ends in the text of all the lines, as `start-end`. */
function rangesOf(lines: readonly string[]): string[] {
  let end = 0;
  return lines.map(({ length }) => {
    end += length;
    return `${end - length}-${end}`;
  });
}

/** The code that a tool applies a comment to, named by the indexes of tokens. */
function targetOf(c: TokenizedFile, comment: Comment): string | undefined {
  const tokensBefore = (offset: number): number =>
    partitionPoint(c.tokens, ({ start }) => start < offset);
  const line = lineMarkedBy(c, comment);
  if (line !== undefined) {
    const { start, end } = c.source.lineSpan(line);
    return `tokens ${tokensBefore(start)} to ${tokensBefore(end)}`;
  }
  if (!isDocComment(comment) && !isControlFlowMarker(comment) && !isMarker(comment)) return;
  // A comma or an operator may move past the comment, which stays after the same name.
  let token = c.tokens[tokensBefore(comment.start) - 1];
  while (token?.kind === 'punct' && token.text !== ';') token = token.previous;
  return `after token ${token?.index}`;
}

/** Offsets into `SourceText.text`; the end is exclusive. Tokens and nodes are spans. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span. A `\n` in `text` is written as the file's own line end. */
export interface Edit extends Span {
  readonly text: string;
  /** Shown to a reader in place of a `text` that is slow to work out. */
  readonly sketch?: string;
}

export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
export const remove = (span: Span): Edit => replace(span, '');
export const insert = (offset: number, text: string): Edit => ({
  start: offset,
  end: offset,
  text,
});

/** What lies after one span and before another. */
export const between = (left: Span, right: Span): Span => ({ start: left.end, end: right.start });

/** From the start of one span to the end of another. */
export const through = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

/** The order of the text. Of two that start together, the shorter comes first. */
export const byStart = (a: Span, b: Span): number => a.start - b.start || a.end - b.end;

/** How many leading items pass the test, in a list where all that pass come first. */
export function partitionPoint<T>(items: ArrayLike<T>, passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The span that holds an offset, among sorted spans that do not overlap. */
export function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = firstEndingAfter(spans, offset);
  return span && span.start <= offset ? span : undefined;
}

/** Whether a span lies wholly within one of sorted, disjoint spans. */
export function covers(spans: readonly Span[], { start, end }: Span): boolean {
  return end <= (spanAt(spans, start)?.end ?? -1);
}

/** Whether a span shares text with one of sorted, disjoint spans. An empty one must lie inside. */
export function overlapsAny(spans: readonly Span[], { start, end }: Span): boolean {
  const next = firstEndingAfter(spans, start);
  return next !== undefined && next.start < end;
}

/** A hot path, so it does without the closure that `partitionPoint` needs. */
function firstEndingAfter<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle] as T).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low < spans.length ? spans[low] : undefined;
}

/** Where a span lies after sorted edits. It grows to include an insertion at either end. */
export function moved({ start, end }: Span, edits: readonly Edit[]): Span {
  let startShift = 0;
  let endShift = 0;
  for (const edit of edits) {
    if (edit.start > end) break;
    const growth = edit.text.length - (edit.end - edit.start);
    if (edit.start < start) startShift += edit.end <= start ? growth : edit.start - start;
    endShift += edit.end <= end ? growth : edit.start + edit.text.length - end;
  }
  return { start: start + startShift, end: end + endShift };
}

import { byStart, type Edit, partitionPoint, type Span } from './span.js';

const growthOf = ({ start, end, text }: Edit): number => text.length - (end - start);

/** Maps the offsets of a text to those after some edits, which are sorted and do not overlap. */
export class EditMap {
  /** At index n: how much longer the first n edits make the text. */
  readonly #growths = [0];

  constructor(readonly edits: readonly Edit[]) {
    for (const edit of edits) this.#growths.push((this.#growths.at(-1) ?? 0) + growthOf(edit));
  }

  /** Where the character at an offset ends up. Undefined if an edit replaces it. */
  after(offset: number): number | undefined {
    const count = partitionPoint(this.edits, ({ end }) => end <= offset);
    const next = this.edits[count];
    return next && next.start <= offset ? undefined : offset + (this.#growths[count] ?? 0);
  }

  /** Moves spans of the edited text back. None may start or end inside what an edit wrote. */
  before<T extends Span>(spans: readonly T[]): T[] {
    const writtenEnds = this.edits.map((edit, index) => edit.end + (this.#growths[index + 1] ?? 0));
    const original = (offset: number): number =>
      offset - (this.#growths[partitionPoint(writtenEnds, (at) => at <= offset)] ?? 0);
    return spans.map((span) => ({ ...span, start: original(span.start), end: original(span.end) }));
  }

  /** The edits that overlap or touch a span. */
  touching({ start, end }: Span): readonly Edit[] {
    return this.edits.slice(
      partitionPoint(this.edits, (edit) => edit.end < start),
      partitionPoint(this.edits, (edit) => edit.start <= end),
    );
  }

  /** Where the texts of some of the edits lie in the result. */
  written(edits: readonly Edit[]): Span[] {
    const wanted = new Set(edits);
    return this.edits.flatMap((edit, index) => {
      const start = edit.start + (this.#growths[index] ?? 0);
      return wanted.has(edit) ? { start, end: start + edit.text.length } : [];
    });
  }

  /** Combines these edits with `later` ones, which apply to `result`, the text after these. */
  followedBy(later: readonly Edit[], result: string): Edit[] {
    const written = this.edits.map((edit, index) => {
      const start = edit.start + (this.#growths[index] ?? 0);
      return { start, end: start + edit.text.length, growth: growthOf(edit), text: undefined };
    });
    const parts = [...written, ...later.map((edit) => ({ ...edit, growth: 0 }))].sort(byStart);
    const merged: Edit[] = [];
    let growth = 0;
    for (let index = 0; index < parts.length; ) {
      const from = parts[index]?.start ?? 0;
      const start = from - growth;
      let [end, copied, text] = [from, from, ''];
      for (let part = parts[index]; part && part.start <= end; part = parts[++index]) {
        end = Math.max(end, part.end);
        growth += part.growth;
        if (part.text === undefined) continue;
        text += result.slice(copied, part.start) + part.text;
        copied = part.end;
      }
      merged.push({ start, end: end - growth, text: text + result.slice(copied, end) });
    }
    return merged;
  }
}

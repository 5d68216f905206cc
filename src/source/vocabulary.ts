import { interned } from './strings.js';

export interface Word<Kind> {
  readonly text: string;
  /** What it is where nothing around it says otherwise. */
  readonly kind: Kind;
}

const SLOTS = 1 << 14;
/** Longer words are machine output, and not worth their memory. */
const LONGEST_KEPT = 80;

/**
 * The words that a lexer has met lately. Code repeats few words, and a string that is used again
 * need not be made, classified or hashed again.
 */
export class Vocabulary<Kind> {
  /** The last word seen with each hash. */
  readonly #recent = new Array<Word<Kind> | undefined>(SLOTS).fill(undefined);

  constructor(private readonly kindOf: (text: string) => Kind) {}

  /** The word that a text holds between two offsets. */
  at(text: string, start: number, end: number): Word<Kind> {
    const step = 1 + ((end - start) >> 3);
    let hash = end - start;
    for (let at = end - 1; at >= start; at -= step)
      hash = (hash * 61 + text.charCodeAt(at)) & 0xffffff;
    const slot = (hash ^ (hash >> 10)) & (SLOTS - 1);
    const known = this.#recent[slot];
    if (known?.text.length === end - start && text.startsWith(known.text, start)) return known;
    const written = text.slice(start, end);
    if (written.length > LONGEST_KEPT) return { text: written, kind: this.kindOf(written) };
    const word = { text: interned(written), kind: this.kindOf(written) };
    this.#recent[slot] = word;
    return word;
  }
}

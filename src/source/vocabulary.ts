export interface Word<Kind> {
  readonly text: string;
  /** What it is where nothing around it says otherwise. */
  readonly kind: Kind;
}

const SLOTS = 4096;
/** A longer slice would be a view that keeps its whole file in memory. */
const LONGEST_KEPT = 12;

/**
 * The short words that a lexer has met lately. Code repeats few words, and a string that is used
 * again need not be made, classified or hashed again.
 */
export class Vocabulary<Kind> {
  /** The last word seen with each hash. */
  readonly #recent = new Array<Word<Kind> | undefined>(SLOTS).fill(undefined);

  constructor(private readonly kindOf: (text: string) => Kind) {}

  /** The word that a text holds between two offsets. */
  at(text: string, start: number, end: number): Word<Kind> {
    if (end - start > LONGEST_KEPT) return this.#wordOf(text.slice(start, end));
    let hash = 0;
    for (let at = start; at < end; at++) hash = (hash * 31 + text.charCodeAt(at)) & 0xfffff;
    const known = this.#recent[hash % SLOTS];
    if (known?.text.length === end - start && text.startsWith(known.text, start)) return known;
    const word = this.#wordOf(text.slice(start, end));
    this.#recent[hash % SLOTS] = word;
    return word;
  }

  #wordOf(text: string): Word<Kind> {
    return { text, kind: this.kindOf(text) };
  }
}

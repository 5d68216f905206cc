/** A named node of a parsed masked text. It holds no position, so many `CNode`s are made from it. */
export interface NodeTemplate {
  readonly type: string;
  readonly field: string | undefined;
  /** How many of its parent's own masked tokens come straight before it. */
  readonly gap: number;
  /** How many masked tokens it holds. */
  readonly width: number;
  readonly children: readonly NodeTemplate[];
  /** Counted from its first masked token. */
  readonly operator: number;
}

/**
 * All that tree-sitter reads of a fragment, such as `return a = a ( 0 ) ;`. Names and literals are
 * alike in it, so nearly every statement has one that was seen before, and each is parsed once.
 */
export interface MaskedText {
  readonly words: readonly string[];
  /** Its tree, or else the position of the word where parsing went wrong. */
  parsed: NodeTemplate | number | undefined;
  /** Another with the same hash. */
  readonly next: MaskedText | undefined;
}

/** Words to remember before starting over. */
const MEMORY = 300_000;

const known = new Map<number, MaskedText>();
let remembered = 0;

/** Hashed by hand: joining the words into a key took longer than parsing the new texts. */
export function maskedTextOf(words: readonly string[], from: number, to: number): MaskedText {
  let hash = 0;
  for (let at = from; at < to; at++) {
    const word = words[at] as string;
    const code = word.charCodeAt(0) * 31 + word.charCodeAt(word.length - 1) + word.length;
    hash = (Math.imul(hash, 1021) + code) & 0x3fffffff;
  }
  for (let text = known.get(hash); text; text = text.next) {
    if (text.words.length === to - from && matches(text.words, words, from)) return text;
  }
  remembered += to - from;
  if (remembered > MEMORY) {
    known.clear();
    remembered = to - from;
  }
  const text = { words: words.slice(from, to), parsed: undefined, next: known.get(hash) };
  known.set(hash, text);
  return text;
}

function matches(own: readonly string[], words: readonly string[], from: number): boolean {
  for (let at = 0; at < own.length; at++) if (own[at] !== words[from + at]) return false;
  return true;
}

/** A named node of a parsed masked text. It holds no position, so many `CNode`s are made from it. */
export interface NodeTemplate {
  readonly type: string;
  readonly field: string | undefined;
  /** How many of its parent's own masked tokens come straight before it. */
  readonly gap: number;
  /** How many masked tokens it holds. */
  readonly width: number;
  readonly children: readonly NodeTemplate[];
  /** Its operator's position, counted from its first masked token. */
  readonly operator: number | undefined;
}

/**
 * All that tree-sitter reads of a fragment, such as `return a = a ( 0 ) ;`. Names and literals are
 * alike in it, so nearly every statement has one that was seen before, and each is parsed once.
 */
export interface MaskedText {
  readonly words: readonly string[];
  /** Its tree, or else the position of the word where parsing went wrong. */
  parsed: NodeTemplate | number | undefined;
}

/** Words to remember before starting over. */
const MEMORY = 300_000;

const known = new Map<string, MaskedText>();
let remembered = 0;

export function maskedTextOf(words: readonly string[]): MaskedText {
  const key = words.join(' ');
  let text = known.get(key);
  if (text) return text;
  remembered += words.length;
  if (remembered > MEMORY) {
    known.clear();
    remembered = words.length;
  }
  text = { words, parsed: undefined };
  known.set(key, text);
  return text;
}

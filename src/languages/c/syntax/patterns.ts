/** A named node of a parsed fragment. It holds no position, so patterns can share it. */
export interface Shape {
  readonly type: string;
  readonly field: string | undefined;
  /** How many of its parent's own pieces come straight before it. */
  readonly gap: number;
  /** How many pieces it holds. */
  readonly width: number;
  readonly children: readonly Shape[];
  /** Counted from its first piece. */
  readonly operator: number;
}

/** The position of the piece where parsing went wrong stands in for a shape. */
type Parsed = Shape | number;

/**
 * All that tree-sitter reads of a fragment. Names and literals are alike in it, so nearly every
 * statement has a pattern that was seen before, and each is parsed once.
 */
export interface Pattern {
  readonly pieces: readonly string[];
  parsed: Parsed | undefined;
  /** Another pattern with the same hash. */
  readonly next: Pattern | undefined;
}

/** Pieces to remember before starting over. */
const MEMORY = 300_000;

const known = new Map<number, Pattern>();
let remembered = 0;

/** Hashed by hand: joining the pieces into a key took longer than parsing the new patterns. */
export function patternOf(texts: readonly string[], from: number, to: number): Pattern {
  let hash = 0;
  for (let at = from; at < to; at++) {
    const text = texts[at] as string;
    const code = text.charCodeAt(0) * 31 + text.charCodeAt(text.length - 1) + text.length;
    hash = (Math.imul(hash, 1021) + code) & 0x3fffffff;
  }
  for (let pattern = known.get(hash); pattern; pattern = pattern.next) {
    if (pattern.pieces.length === to - from && matches(pattern.pieces, texts, from)) return pattern;
  }
  remembered += to - from;
  if (remembered > MEMORY) {
    known.clear();
    remembered = to - from;
  }
  const pattern = { pieces: texts.slice(from, to), parsed: undefined, next: known.get(hash) };
  known.set(hash, pattern);
  return pattern;
}

function matches(pieces: readonly string[], texts: readonly string[], from: number): boolean {
  for (let at = 0; at < pieces.length; at++) if (pieces[at] !== texts[from + at]) return false;
  return true;
}

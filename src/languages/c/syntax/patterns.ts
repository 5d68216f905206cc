/** A named node of a parsed fragment, by the positions of its pieces. */
export interface Shape {
  readonly type: string;
  readonly field: string | undefined;
  readonly first: number;
  last: number;
  readonly children: Shape[];
  /** The pieces that it holds directly. */
  readonly own: number[];
  operator: number;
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
export function patternOf(pieces: readonly { readonly text: string }[]): Pattern {
  let hash = 0;
  for (const { text } of pieces) {
    hash =
      (Math.imul(hash, 1021) +
        text.charCodeAt(0) * 31 +
        text.charCodeAt(text.length - 1) +
        text.length) &
      0x3fffffff;
  }
  for (let pattern = known.get(hash); pattern; pattern = pattern.next) {
    if (matches(pattern, pieces)) return pattern;
  }
  remembered += pieces.length;
  if (remembered > MEMORY) {
    known.clear();
    remembered = pieces.length;
  }
  const pattern = {
    pieces: pieces.map(({ text }) => text),
    parsed: undefined,
    next: known.get(hash),
  };
  known.set(hash, pattern);
  return pattern;
}

function matches(pattern: Pattern, pieces: readonly { readonly text: string }[]): boolean {
  if (pattern.pieces.length !== pieces.length) return false;
  for (let at = 0; at < pieces.length; at++)
    if (pattern.pieces[at] !== pieces[at]?.text) return false;
  return true;
}

import type { Shape } from './patterns.js';
import { ABSENT } from './pieces.js';

/** A kind of part that reads the same on its own as where it stands. */
export interface PartKind {
  /** The piece that takes its place, and the type of node that this must turn out to be. */
  readonly standIn: string;
  readonly standInType: string;
  /** What makes a statement of it. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** Finds it in the shape of that statement. */
  within(statement: Shape): Shape | undefined;
}

/** Some pieces of a pattern; `to` is exclusive. */
export interface Part {
  readonly kind: PartKind;
  readonly from: number;
  readonly to: number;
}

const EXPRESSION: PartKind = {
  standIn: '0',
  standInType: 'number_literal',
  before: ['return'],
  after: [';'],
  within: ({ children }) => children[0],
};

const STATEMENT: PartKind = {
  standIn: ';',
  standInType: 'expression_statement',
  before: [],
  after: [],
  within: (statement) => statement,
};

const PARAMETER: PartKind = {
  standIn: 'int',
  standInType: 'parameter_declaration',
  before: ['int', 'a', '('],
  after: [')', ';'],
  within: ({ children }) => children[1]?.children[1]?.children[0],
};

const CONTROL_WORDS = new Set(['if', 'for', 'while', 'switch', 'do']);

/**
 * The parts of a pattern that are worth parsing apart, in order. A new pattern is mostly old parts
 * in a new order. This only guesses: where a part does not parse, the pattern is parsed whole.
 */
export function partsOf(pieces: readonly string[]): Part[] {
  if (pieces[0] === '{') return statementsIn(pieces);
  const last = pieces.length - 1;
  const equals = find(pieces, '=', 0, last);
  if (equals < last) {
    const isOneValue = pieces[last] === ';' && find(pieces, ',', equals, last) === last;
    return isOneValue ? partIfAny(EXPRESSION, pieces, equals + 1, last) : [];
  }
  if (CONTROL_WORDS.has(pieces[0] ?? '')) return [];
  return listedAfterNames(pieces, pieces[0] === 'return' ? EXPRESSION : PARAMETER);
}

function statementsIn(pieces: readonly string[]): Part[] {
  const parts: Part[] = [];
  for (let at = 1; at < pieces.length - 1; ) {
    const from = at++;
    if (!CONTROL_WORDS.has(pieces[from] as string)) continue;
    let isDo = pieces[from] === 'do';
    for (let ends = false; !ends && at < pieces.length - 1; ) {
      // A label takes in the statements that follow.
      if (pieces[at] === ':') return parts;
      isDo ||= pieces[at] === 'do';
      at = closer(pieces, at) + 1;
      const goesOn = pieces[at] === 'else' || (isDo && pieces[at] === 'while');
      ends = (pieces[at - 1] === ';' || pieces[at - 1] === '}') && !goesOn;
    }
    parts.push({ kind: STATEMENT, from, to: at });
  }
  return parts;
}

/** The arguments of calls, or the parameters of functions. */
function listedAfterNames(pieces: readonly string[], kind: PartKind): Part[] {
  const parts: Part[] = [];
  for (let open = 1; open < pieces.length; open++) {
    if (pieces[open] === '{') break;
    if (pieces[open] !== '(' || pieces[open - 1] !== 'a') continue;
    const close = closer(pieces, open);
    while (open < close) {
      const end = find(pieces, ',', open + 1, close);
      parts.push(...partIfAny(kind, pieces, open + 1, end));
      open = end;
    }
  }
  return parts;
}

function partIfAny(kind: PartKind, pieces: readonly string[], from: number, to: number): Part[] {
  return to - from > 1 && pieces[from] !== '{' ? [{ kind, from, to }] : [];
}

/** The first position of a piece outside brackets, or `to`. */
function find(pieces: readonly string[], piece: string, from: number, to: number): number {
  let at = from;
  while (at < to && pieces[at] !== piece) at = closer(pieces, at) + 1;
  return Math.min(at, to);
}

/** Where the bracket at a position closes; the position itself for any other piece. */
function closer(pieces: readonly string[], open: number): number {
  let depth = 0;
  for (let at = open; at < pieces.length; at++) {
    const piece = pieces[at];
    if (piece === '(' || piece === '[' || piece === '{') depth++;
    else if (piece === ')' || piece === ']' || piece === '}') depth--;
    if (depth <= 0) return at;
  }
  return pieces.length - 1;
}

/** A pattern with a stand-in for each of its parts. */
export function outlineOf(pieces: readonly string[], parts: readonly Part[]): string[] {
  const outline: string[] = [];
  let at = 0;
  for (const { kind, from, to } of parts) {
    while (at < from) outline.push(pieces[at++] as string);
    outline.push(kind.standIn);
    at = to;
  }
  return outline.concat(pieces.slice(at));
}

/** The shape of an outline with those of its parts put in. Undefined if one does not fit. */
export function grafted(
  outline: Shape,
  parts: readonly Part[],
  shapes: readonly Shape[],
): Shape | undefined {
  let next = 0;
  const graft = (shape: Shape, start: number): Shape => {
    const part = parts[next];
    if (!part || part.from < start || part.from >= start + shape.width) return shape;
    const { field, gap } = shape;
    if (shape.width === 1) {
      if (shape.type !== part.kind.standInType) return shape;
      const { type, width, children, operator } = shapes[next++] as Shape;
      return { type, field, gap, width, children, operator };
    }
    let { width, operator } = shape;
    let end = 0;
    const children = shape.children.map((child) => {
      const grown = graft(child, start + end + child.gap);
      if (operator !== ABSENT && operator > end + child.gap) operator += grown.width - child.width;
      width += grown.width - child.width;
      end += child.gap + grown.width;
      return grown;
    });
    return { type: shape.type, field, gap, width, children, operator };
  };
  const whole = graft(outline, 0);
  return next === parts.length ? whole : undefined;
}

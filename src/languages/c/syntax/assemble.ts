import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';
import type { Fragment, FragmentWriter } from './fragment.js';
import type { Item } from './mask-file.js';
import { CNode, refuseDepth } from './node.js';
import type { Shape } from './patterns.js';
import { ABSENT, PIECE, PIECE_WIDTH } from './pieces.js';

export interface Unparsed {
  /** The `ERROR` node. */
  readonly node: CNode;
  /** Near where the parser lost its way. */
  readonly token: Token;
}

const { first: FIRST, last: LAST, lead: LEAD, trail: TRAIL, note: NOTE } = PIECE;
const INVENTED = PIECE.isInvented;

/** Builds nodes from parsed shapes and the tokens that their pieces stand for. */
export class Assembler {
  readonly unparsed: Unparsed[] = [];
  readonly #cells: Int32Array;
  readonly #notes: readonly (string | Fragment)[];
  readonly #run: TokenRun;
  /** The children of the nodes being built, from which each gets a list of just the right size. */
  readonly #stack: CNode[] = [];
  #height = 0;

  constructor(
    { pieces, notes, run }: FragmentWriter,
    /** Filled in by token index; a token keeps the first node it is given. */
    private readonly owners: (CNode | undefined)[],
  ) {
    this.#cells = pieces.cells;
    this.#notes = notes;
    this.#run = run;
  }

  item(item: Item, parent: CNode | undefined): CNode {
    if ('pattern' in item) return this.#fragment(item, undefined, parent, 0);
    const node = new CNode('pmclass', undefined, parent, item.first, item.last);
    node.children = item.members.map((member) => this.item(member, node));
    for (const brace of [item.last, item.last.pair]) if (brace) this.owners[brace.index] ??= node;
    return node;
  }

  #fragment(
    { offset, pattern, first, last, isExpression }: Fragment,
    field: string | undefined,
    parent: CNode | undefined,
    depth: number,
  ): CNode {
    const parsed = pattern.parsed ?? 0;
    const shape =
      typeof parsed === 'number' ? undefined : isExpression ? parsed.children[0] : parsed;
    if (shape) {
      const start = isExpression ? offset + shape.gap : offset;
      const type = typeOf(shape, this.#note(start * PIECE_WIDTH));
      return this.#fill(new CNode(type, field, parent, first, last), shape, start, depth);
    }
    const node = new CNode('ERROR', field, parent, first, last);
    const isPlaced = typeof parsed === 'number' && parsed < pattern.pieces.length;
    const token = isPlaced ? this.#token((offset + parsed) * PIECE_WIDTH + FIRST) : last;
    this.unparsed.push({ node, token });
    return node;
  }

  /** `start` is the shape's first piece. */
  #fill(node: CNode, shape: Shape, start: number, depth: number): CNode {
    refuseDepth(depth);
    const { children } = shape;
    const floor = this.#height;
    // The pieces around and between its children are its own.
    let piece = start;
    for (let at = 0; at < children.length; at++) {
      const child = children[at] as Shape;
      for (const end = piece + child.gap; piece < end; piece++) this.#claim(node, piece);
      this.#addChild(child, piece, node, depth + 1);
      piece += child.width;
    }
    for (const end = start + shape.width; piece < end; piece++) this.#claim(node, piece);
    if (shape.operator !== ABSENT) {
      const row = (start + shape.operator) * PIECE_WIDTH;
      if (this.#cells[row + INVENTED] === 0) node.operator = this.#token(row + FIRST);
    }
    if (this.#height > floor) node.children = this.#stack.slice(floor, this.#height);
    this.#height = floor;
    return node;
  }

  #claim(node: CNode, piece: number): void {
    const row = piece * PIECE_WIDTH;
    if (this.#cells[row + INVENTED] === 1) return;
    const { owners } = this;
    const { index: first } = this.#token(row + FIRST);
    owners[first] ??= node;
    if (this.#cells[row + LAST] === this.#cells[row + FIRST]) return;
    const { index: last } = this.#token(row + LAST);
    for (let index = first + 1; index <= last; index++) owners[index] ??= node;
  }

  #addChild(shape: Shape, start: number, parent: CNode, depth: number): void {
    const cells = this.#cells;
    const head = start * PIECE_WIDTH;
    const tail = (start + shape.width - 1) * PIECE_WIDTH;
    const note = this.#note(head);
    if (typeof note === 'object' && note === this.#note(tail)) {
      for (let inner: Fragment | undefined = note; inner; inner = inner.next) {
        const node = this.#fragment(inner, shape.field, parent, depth);
        this.#stack[this.#height++] = node;
      }
      return;
    }
    if (head === tail && cells[head + INVENTED] === 1) return;
    const type = typeOf(shape, note);
    // A declaration takes in the attributes and wrappers around its pieces.
    const spansHidden =
      type === 'parameter_declaration' || type === 'declaration' || type === 'field_declaration';
    const first = this.#token(head + (spansHidden && cells[head + LEAD] !== ABSENT ? LEAD : FIRST));
    const last = this.#token(tail + (spansHidden && cells[tail + TRAIL] !== ABSENT ? TRAIL : LAST));
    const node = this.#fill(new CNode(type, shape.field, parent, first, last), shape, start, depth);
    this.#stack[this.#height++] = node;
  }

  #note(row: number): string | Fragment | undefined {
    const place = this.#cells[row + NOTE] as number;
    return place === ABSENT ? undefined : this.#notes[place];
  }

  #token(cell: number): Token {
    return this.#run.token(this.#cells[cell] as number);
  }
}

/** The label on a node's own first piece wins over the parser's name for it. */
function typeOf(shape: Shape, firstNote: string | Fragment | undefined): string {
  return typeof firstNote === 'string' && shape.children[0]?.gap !== 0 ? firstNote : shape.type;
}

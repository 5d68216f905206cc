import type { Token } from '../token.js';
import type { Fragment, Piece } from './fragment.js';
import type { Item } from './mask-file.js';
import { CNode } from './node.js';
import { refuseDepth } from './parser.js';
import type { Shape } from './patterns.js';

export interface Unparsed {
  /** The `ERROR` node. */
  readonly node: CNode;
  /** Near where the parser lost its way. */
  readonly token: Token;
}

/** Nodes that take in the attributes and wrappers around their pieces. */
const SPANS_HIDDEN = new Set(['parameter_declaration', 'field_declaration', 'declaration']);

/** Builds nodes from parsed shapes and the tokens that their pieces stand for. */
export class Assembler {
  readonly unparsed: Unparsed[] = [];

  constructor(
    /** Filled in by token index; a token keeps the first node it is given. */
    private readonly owners: (CNode | undefined)[],
  ) {}

  item(item: Item, parent: CNode | undefined): CNode {
    if ('pieces' in item) return this.fragment(item, undefined, parent, 0);
    const node = new CNode('pmclass', undefined, parent, item.first, item.last);
    node.children = item.members.map((member) => this.item(member, node));
    for (const brace of [item.last, item.last.pair]) if (brace) this.owners[brace.index] ??= node;
    return node;
  }

  private fragment(
    fragment: Fragment,
    field: string | undefined,
    parent: CNode | undefined,
    depth: number,
  ): CNode {
    const { pieces, first, last, isExpression } = fragment;
    const parsed = fragment.pattern.parsed ?? 0;
    const shape =
      typeof parsed === 'number' ? undefined : isExpression ? parsed.children[0] : parsed;
    if (shape)
      return this.fill(
        new CNode(typeOf(shape, pieces), field, parent, first, last),
        shape,
        pieces,
        depth,
      );
    const node = new CNode('ERROR', field, parent, first, last);
    this.unparsed.push({
      node,
      token: (typeof parsed === 'number' && pieces[parsed]?.first) || last,
    });
    return node;
  }

  private fill(node: CNode, shape: Shape, pieces: readonly Piece[], depth: number): CNode {
    refuseDepth(depth);
    for (const position of shape.own) {
      const { first, last, isInvented } = pieces[position] as Piece;
      if (isInvented) continue;
      this.owners[first.index] ??= node;
      for (let index = first.index + 1; index <= last.index; index++) this.owners[index] ??= node;
      if (position === shape.operator) node.operator = first;
    }
    if (shape.children.length === 0) return node;
    const children: CNode[] = [];
    for (const childShape of shape.children) {
      const child = this.child(childShape, pieces, node, depth + 1);
      if (child) children.push(child);
    }
    node.children = children;
    return node;
  }

  private child(
    shape: Shape,
    pieces: readonly Piece[],
    parent: CNode,
    depth: number,
  ): CNode | undefined {
    const head = pieces[shape.first] as Piece;
    const tail = pieces[shape.last] as Piece;
    if (head.inner && head.inner === tail.inner)
      return this.fragment(head.inner, shape.field, parent, depth);
    if (head === tail && head.isInvented) return undefined;
    const type = typeOf(shape, pieces);
    const spansHidden = SPANS_HIDDEN.has(type);
    const first = (spansHidden && head.lead) || head.first;
    const last = (spansHidden && tail.trail) || tail.last;
    return this.fill(new CNode(type, shape.field, parent, first, last), shape, pieces, depth);
  }
}

function typeOf(shape: Shape, pieces: readonly Piece[]): string {
  return (shape.own[0] === shape.first && pieces[shape.first]?.label) || shape.type;
}

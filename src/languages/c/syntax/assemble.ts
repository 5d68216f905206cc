import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';
import type { Fragment, MaskedToken } from './fragment.js';
import type { Item } from './mask-item.js';
import type { NodeTemplate } from './masked-text.js';
import { CNode, refuseDepth } from './node.js';

export interface Unparsed {
  /** The `ERROR` node. */
  readonly node: CNode;
  /** Near where the parser lost its way. */
  readonly token: Token;
}

/** Nodes that take in the attributes and wrappers around their tokens. */
const DECLARATIONS = new Set(['declaration', 'parameter_declaration', 'field_declaration']);

/**
 * Builds nodes from the templates of parsed fragments. A template counts in masked tokens, and
 * each of those knows the original tokens that it stands for.
 */
export class Assembler {
  readonly unparsed: Unparsed[] = [];
  /** The children of the nodes being built, from which each gets a list of just the right size. */
  readonly #stack: CNode[] = [];
  #height = 0;

  constructor(
    private readonly run: TokenRun,
    /** Filled in by token index; a token keeps the first node it is given. */
    private readonly owners: (CNode | undefined)[],
  ) {}

  item(item: Item, parent: CNode | undefined): CNode {
    if (!('members' in item)) return this.#fragment(item, undefined, parent, 0);
    const node = new CNode('pmclass', undefined, parent, item.first, item.last);
    node.children = item.members.map((member) => this.item(member, node));
    for (const brace of [item.last, item.last.pair]) if (brace) this.owners[brace.index] ??= node;
    return node;
  }

  #fragment(
    fragment: Fragment,
    field: string | undefined,
    parent: CNode | undefined,
    depth: number,
  ): CNode {
    const { tokens, text, first, last, isExpression } = fragment;
    const root = typeof text.parsed === 'object' ? text.parsed : undefined;
    // An expression was parsed as `return ...;`.
    const template = isExpression ? root?.children[0] : root;
    if (!template) return this.#error(fragment, new CNode('ERROR', field, parent, first, last));
    const start = isExpression ? template.gap : 0;
    const type = typeOf(template, tokens[start]);
    return this.#fill(new CNode(type, field, parent, first, last), template, tokens, start, depth);
  }

  #error({ tokens, text: { parsed }, last }: Fragment, node: CNode): CNode {
    const fault = typeof parsed === 'number' ? tokens[parsed] : undefined;
    this.unparsed.push({ node, token: fault ? this.run.token(fault.first) : last });
    return node;
  }

  /** Gives a node its children, tokens and operator. `start` is its first masked token. */
  #fill(
    node: CNode,
    template: NodeTemplate,
    tokens: readonly MaskedToken[],
    start: number,
    depth: number,
  ): CNode {
    refuseDepth(depth);
    const { operator } = template;
    const floor = this.#height;
    this.#addChildren(node, template, tokens, start, depth);
    const sign = operator === undefined ? undefined : tokens[start + operator];
    if (sign && !sign.isInvented) node.operator = this.run.token(sign.first);
    if (this.#height > floor) node.children = this.#stack.slice(floor, this.#height);
    this.#height = floor;
    return node;
  }

  #addChildren(
    node: CNode,
    { children, width }: NodeTemplate,
    tokens: readonly MaskedToken[],
    start: number,
    depth: number,
  ): void {
    let at = start;
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as NodeTemplate;
      this.#claim(node, tokens, at, at + child.gap);
      this.#addChild(child, tokens, at + child.gap, node, depth + 1);
      at += child.gap + child.width;
    }
    this.#claim(node, tokens, at, start + width);
  }

  /** Gives a long list the items of one part, which was parsed as `int a = { ITEMS } ;`. */
  #addListPart(list: CNode, part: Fragment, depth: number): void {
    const { tokens, text, first, last } = part;
    const declarator = typeof text.parsed === 'object' ? text.parsed.children[1] : undefined;
    const braces = declarator?.children[1];
    const start = tokens.findIndex(({ word }) => word === '{');
    if (braces) this.#addChildren(list, braces, tokens, start, depth);
    else this.#push(this.#error(part, new CNode('ERROR', undefined, list, first, last)));
  }

  /** Makes a node the owner of what some masked tokens stand for. */
  #claim(node: CNode, tokens: readonly MaskedToken[], from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const { first, last, isInvented } = tokens[at] as MaskedToken;
      if (isInvented) continue;
      const end = this.run.token(last).index;
      for (let { index } = this.run.token(first); index <= end; index++)
        this.owners[index] ??= node;
    }
  }

  #addChild(
    template: NodeTemplate,
    tokens: readonly MaskedToken[],
    start: number,
    parent: CNode,
    depth: number,
  ): void {
    const head = tokens[start] as MaskedToken;
    const tail = tokens[start + template.width - 1] as MaskedToken;
    const { note } = head;
    const placed = typeof note === 'object' && note === tail.note ? note : undefined;
    if (placed && 'parts' in placed) {
      for (const part of placed.parts()) this.#addListPart(parent, part, depth - 1);
    } else if (placed) {
      for (let inner: Fragment | undefined = placed; inner; inner = inner.next)
        this.#push(this.#fragment(inner, template.field, parent, depth));
    } else if (head !== tail || !head.isInvented) {
      const type = typeOf(template, head);
      const spansHidden = DECLARATIONS.has(type);
      const first = spansHidden ? head.firstWithHidden : head.first;
      const last = spansHidden ? tail.lastWithHidden : tail.last;
      const { run } = this;
      const node = new CNode(type, template.field, parent, run.token(first), run.token(last));
      this.#push(this.#fill(node, template, tokens, start, depth));
    }
  }

  #push(node: CNode): void {
    this.#stack[this.#height++] = node;
  }
}

/** The label on a node's own first token wins over the parser's name for it. */
function typeOf({ type, children }: NodeTemplate, first: MaskedToken | undefined): string {
  return typeof first?.note === 'string' && children[0]?.gap !== 0 ? first.note : type;
}

import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';
import type { Fragment, FragmentWriter, Note } from './fragment.js';
import type { Item } from './mask-item.js';
import type { NodeTemplate } from './masked-text.js';
import { ABSENT, type MaskedTokens } from './masked-tokens.js';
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
  readonly #masked: MaskedTokens;
  readonly #notes: readonly Note[];
  readonly #run: TokenRun;
  /** The children of the nodes being built, from which each gets a list of just the right size. */
  readonly #stack: CNode[] = [];
  #height = 0;

  constructor(
    { masked, notes, run }: FragmentWriter,
    /** Filled in by token index; a token keeps the first node it is given. */
    private readonly owners: (CNode | undefined)[],
  ) {
    this.#masked = masked;
    this.#notes = notes;
    this.#run = run;
  }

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
    const { offset, text, first, last, isExpression } = fragment;
    const root = typeof text.parsed === 'object' ? text.parsed : undefined;
    // An expression was parsed as `return ...;`.
    const template = isExpression ? root?.children[0] : root;
    if (!template) return this.#error(fragment, new CNode('ERROR', field, parent, first, last));
    const start = isExpression ? offset + template.gap : offset;
    const type = typeOf(template, this.#note(start));
    return this.#fill(new CNode(type, field, parent, first, last), template, start, depth);
  }

  #error({ offset, text: { parsed, words }, last }: Fragment, node: CNode): CNode {
    const isPlaced = typeof parsed === 'number' && parsed < words.length;
    this.unparsed.push({ node, token: isPlaced ? this.#firstToken(offset + parsed) : last });
    return node;
  }

  /** Gives a node its children, tokens and operator. `start` is its first masked token. */
  #fill(node: CNode, template: NodeTemplate, start: number, depth: number): CNode {
    refuseDepth(depth);
    const { children, operator, width } = template;
    const floor = this.#height;
    let at = start;
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as NodeTemplate;
      this.#claim(node, at, at + child.gap);
      this.#addChild(child, at + child.gap, node, depth + 1);
      at += child.gap + child.width;
    }
    this.#claim(node, at, start + width);
    if (operator !== ABSENT && !this.#masked.isInvented(start + operator))
      node.operator = this.#firstToken(start + operator);
    if (this.#height > floor) node.children = this.#stack.slice(floor, this.#height);
    this.#height = floor;
    return node;
  }

  /** Makes a node the owner of what some masked tokens stand for. */
  #claim(node: CNode, from: number, to: number): void {
    for (let at = from; at < to; at++) {
      if (this.#masked.isInvented(at)) continue;
      const last = this.#run.token(this.#masked.last(at)).index;
      for (let { index } = this.#firstToken(at); index <= last; index++)
        this.owners[index] ??= node;
    }
  }

  #addChild(template: NodeTemplate, start: number, parent: CNode, depth: number): void {
    const masked = this.#masked;
    const end = start + template.width - 1;
    const note = this.#note(start);
    const isPlaceholder = typeof note === 'object' && note === this.#note(end);
    if (isPlaceholder) {
      for (let inner: Fragment | undefined = note; inner; inner = inner.next)
        this.#push(this.#fragment(inner, template.field, parent, depth));
    } else if (start < end || !masked.isInvented(start)) {
      const type = typeOf(template, note);
      const spansHidden = DECLARATIONS.has(type);
      const first = spansHidden ? masked.firstWithHidden(start) : masked.first(start);
      const last = spansHidden ? masked.lastWithHidden(end) : masked.last(end);
      const run = this.#run;
      const node = new CNode(type, template.field, parent, run.token(first), run.token(last));
      this.#push(this.#fill(node, template, start, depth));
    }
  }

  #push(node: CNode): void {
    this.#stack[this.#height++] = node;
  }

  #note(at: number): Note | undefined {
    const place = this.#masked.note(at);
    return place === ABSENT ? undefined : this.#notes[place];
  }

  #firstToken(at: number): Token {
    return this.#run.token(this.#masked.first(at));
  }
}

/** The label on a node's own first token wins over the parser's name for it. */
function typeOf({ type, children }: NodeTemplate, firstNote: Note | undefined): string {
  return typeof firstNote === 'string' && children[0]?.gap !== 0 ? firstNote : type;
}

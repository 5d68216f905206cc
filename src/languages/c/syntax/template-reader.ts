import type Parser from 'tree-sitter';
import { interned } from '../../../source/strings.js';
import type { NodeTemplate } from './masked-text.js';
import { ABSENT } from './masked-tokens.js';
import { refuseDepth } from './node.js';

interface NodeKind {
  readonly type: string;
  readonly isNamed: boolean;
  readonly isLeaf: boolean;
  readonly hasOperator: boolean;
  /** Its children play no roles, so the binding need not be asked for any. */
  readonly isList: boolean;
  /** Its templates of one token so far, which are half of all and differ in little. */
  readonly leaves: NodeTemplate[];
}

const WITH_OPERATOR = /^(?:binary|unary|update|pointer|assignment|field)_expression$/;
const LEAF = /^(?:\w*identifier|number_literal|primitive_type)$/;
const LIST = /_list$|^(?:compound|return)_statement$|^parenthesized_/;
const NO_CHILDREN: readonly NodeTemplate[] = [];

const kinds = new Map<number, NodeKind>();
const fieldNames = new Map<number, string>();

/**
 * Copies trees out of the binding, where each call costs. A leaf is one token, so no position is
 * asked for.
 */
export class TemplateReader {
  readonly #stack: NodeTemplate[] = [];

  constructor(private readonly cursor: Parser.TreeCursor) {}

  /** The block under the cursor. */
  block(): NodeTemplate {
    return this.#read(this.#kind(), undefined, 0, 0);
  }

  #read(kind: NodeKind, field: string | undefined, gap: number, depth: number): NodeTemplate {
    refuseDepth(depth);
    const { cursor } = this;
    if (kind.isLeaf || !cursor.gotoFirstChild()) return leafOf(kind, field, gap);
    const floor = this.#stack.length;
    let operator = ABSENT;
    let width = 0;
    let own = 0;
    do {
      const inner = this.#kind();
      if (inner.isNamed) {
        const child = this.#read(inner, kind.isList ? undefined : this.#field(), own, depth + 1);
        this.#stack.push(child);
        width += child.width;
        own = 0;
      } else {
        if (kind.hasOperator && operator === ABSENT) operator = width;
        width++;
        own++;
      }
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    const children = this.#stack.length > floor ? this.#stack.splice(floor) : NO_CHILDREN;
    return { type: kind.type, field, gap, width, children, operator };
  }

  #kind(): NodeKind {
    const id = this.cursor.nodeTypeId;
    let kind = kinds.get(id);
    if (!kind) {
      const type = interned(this.cursor.nodeType);
      kind = {
        type,
        isNamed: this.cursor.nodeIsNamed,
        isLeaf: LEAF.test(type),
        hasOperator: WITH_OPERATOR.test(type),
        isList: LIST.test(type),
        leaves: [],
      };
      kinds.set(id, kind);
    }
    return kind;
  }

  #field(): string | undefined {
    const id = this.cursor.currentFieldId;
    if (!id) return undefined;
    let name = fieldNames.get(id);
    if (name === undefined) {
      name = interned(this.cursor.currentFieldName);
      fieldNames.set(id, name);
    }
    return name;
  }
}

function leafOf({ type, leaves }: NodeKind, field: string | undefined, gap: number): NodeTemplate {
  let leaf = leaves.find((known) => known.field === field && known.gap === gap);
  if (!leaf) {
    leaf = { type, field, gap, width: 1, children: NO_CHILDREN, operator: ABSENT };
    leaves.push(leaf);
  }
  return leaf;
}

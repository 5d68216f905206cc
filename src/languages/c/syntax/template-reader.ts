import { interned } from '../../../source/strings.js';
import type { NodeTemplate } from './masked-text.js';
import { refuseDepth } from './node.js';
import type { RawCursor } from './tree-sitter.js';

interface NodeKind {
  readonly type: string;
  readonly isNamed: boolean;
  readonly isLeaf: boolean;
  readonly hasOperator: boolean;
  /** Its children have no field names, so tree-sitter is not asked for them. */
  readonly isList: boolean;
  /** Its one-token templates, kept for reuse: half of all nodes are such leaves. */
  readonly leaves: NodeTemplate[];
}

const WITH_OPERATOR = /^(?:binary|unary|update|pointer|assignment|field)_expression$/;
const LEAF = /^(?:\w*identifier|number_literal|primitive_type)$/;
const LIST = /_list$|^(?:compound|return)_statement$|^parenthesized_/;
const NO_CHILDREN: readonly NodeTemplate[] = [];

const kinds = new Map<number, NodeKind>();
const fieldNames = new Map<number, string>();

/**
 * Copies a tree out of tree-sitter, with as few calls as possible, because each is slow. It reads
 * no positions: every leaf is one token, so counting the leaves gives them.
 */
export class TemplateReader {
  readonly #stack: NodeTemplate[] = [];

  constructor(private readonly cursor: RawCursor) {}

  /** The block under the cursor. */
  block(): NodeTemplate {
    return this.#read(this.#kind(), undefined, 0, 0);
  }

  #read(kind: NodeKind, field: string | undefined, gap: number, depth: number): NodeTemplate {
    refuseDepth(depth);
    const { cursor } = this;
    if (kind.isLeaf || !cursor.gotoFirstChild()) return leafOf(kind, field, gap);
    const floor = this.#stack.length;
    let operator: number | undefined;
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
        if (kind.hasOperator) operator ??= width;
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
    leaf = { type, field, gap, width: 1, children: NO_CHILDREN, operator: undefined };
    leaves.push(leaf);
  }
  return leaf;
}

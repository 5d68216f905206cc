import type Parser from 'tree-sitter';
import { interned } from '../../../source/strings.js';
import { refuseDepth } from './node.js';
import type { Shape } from './patterns.js';
import { ABSENT } from './pieces.js';

interface NodeKind {
  readonly type: string;
  readonly isNamed: boolean;
  readonly isLeaf: boolean;
  readonly hasOperator: boolean;
  /** Its children play no roles, so the binding need not be asked for any. */
  readonly isList: boolean;
}

const WITH_OPERATOR = /^(?:binary|unary|update|pointer|assignment|field)_expression$/;
const LEAF = /^(?:\w*identifier|number_literal|primitive_type)$/;
const LIST = /_list$|^(?:compound|return)_statement$|^parenthesized_/;
const NO_SHAPES: readonly Shape[] = [];

const kinds = new Map<number, NodeKind>();
const fieldNames = new Map<number, string>();

/**
 * Copies trees out of the binding, where each call costs. A leaf is one piece, so no position is
 * asked for.
 */
export class ShapeReader {
  readonly #stack: Shape[] = [];
  #piece = 0;

  constructor(private readonly cursor: Parser.TreeCursor) {}

  /** The block under the cursor, whose own brace comes before the first piece. */
  block(): Shape {
    this.#piece = -1;
    return this.#read(this.#kind(), undefined, 0);
  }

  #read(
    { type, isLeaf, hasOperator, isList }: NodeKind,
    field: string | undefined,
    depth: number,
  ): Shape {
    refuseDepth(depth);
    const { cursor } = this;
    const first = this.#piece;
    let children = NO_SHAPES;
    let operator = ABSENT;
    if (!isLeaf && cursor.gotoFirstChild()) {
      const floor = this.#stack.length;
      do {
        const kind = this.#kind();
        if (kind.isNamed) {
          const child = this.#read(kind, isList ? undefined : this.#field(), depth + 1);
          this.#stack.push(child);
        } else {
          if (hasOperator && operator === ABSENT) operator = this.#piece;
          this.#piece++;
        }
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
      if (this.#stack.length > floor) children = this.#stack.splice(floor);
    } else {
      this.#piece++;
    }
    const ownsFirst = children.length === 0 || children[0]?.first !== first;
    return { type, field, first, last: this.#piece - 1, children, ownsFirst, operator };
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

import { InputError } from '../../../source/errors.js';
import { LIMITS } from '../../../source/limits.js';
import type { Span } from '../../../source/span.js';
import type { Token } from '../token.js';

const NO_CHILDREN: readonly CNode[] = [];

/**
 * A named node of the tree-sitter-c tree, copied out of the binding and tied to the original
 * tokens. Types and fields are that grammar's. Directives and comments are not in the tree, and
 * these types are added:
 *
 * - `pmclass`: its members are its children; `last` is its closing brace.
 * - `macro_statement`: a macro used as a statement with no semicolon; the call is its child.
 * - `macro_loop`: `EACH(x) { ... }`, with the fields `condition` (the call) and `body`.
 * - `macro_function`: a function whose whole signature is a macro, with the field `body`.
 * - `macro_block`: statements as a macro's argument, without braces of their own.
 * - `macro_body`: the expression or the statements of a `#define`. See `macro-bodies.ts`.
 * - `type_argument`, `opaque_argument`: a type, or other tokens, as a macro's argument.
 * - `parameter_macro`: the `type` of a parameter, or of a local, such as `PARROT_INTERP`.
 * - `static_macro`, `extern_macro`, `const_macro`: a macro that stands for that keyword.
 * - `ERROR`: a statement, condition, top-level item or part of a long table that did not parse.
 *   It has no children.
 *
 * `NULL` is an `identifier`, every typedef name is a `type_identifier`, and strings, joined
 * strings and `asm` are leaves. A declaration, parameter or statement spans its attributes and
 * wrappers, so the first token of the parameter `ARGIN(PMC *p)` is `ARGIN`.
 */
export class CNode implements Span {
  children: readonly CNode[] = NO_CHILDREN;
  /** Of a binary, unary, update, pointer, assignment or field expression. */
  operator: Token | undefined = undefined;

  constructor(
    readonly type: string,
    /** Its role in its parent, such as `condition`. */
    readonly field: string | undefined,
    readonly parent: CNode | undefined,
    readonly first: Token,
    readonly last: Token,
  ) {}

  get start(): number {
    return this.first.start;
  }

  get end(): number {
    return this.last.end;
  }

  child(field: string): CNode | undefined {
    const { children } = this;
    for (let at = 0; at < children.length; at++)
      if (children[at]?.field === field) return children[at];
    return undefined;
  }

  childrenOf(field: string): CNode[] {
    return this.children.filter((child) => child.field === field);
  }

  /** The nearest ancestor of a type. */
  enclosing(type: string): CNode | undefined {
    let node = this.parent;
    while (node && node.type !== type) node = node.parent;
    return node;
  }
}

/** Visits a node and all below it in source order. Returning `false` skips a node's children. */
export function walk(node: CNode, visit: (node: CNode) => unknown): void {
  if (visit(node) === false) return;
  const { children } = node;
  for (let at = 0; at < children.length; at++) walk(children[at] as CNode, visit);
}

export function withoutParentheses(node: CNode): CNode {
  const inner = node.type === 'parenthesized_expression' ? node.children[0] : undefined;
  return inner ? withoutParentheses(inner) : node;
}

export function refuseDepth(depth: number): void {
  if (depth > LIMITS.treeDepth) {
    throw new InputError(`statements or operators are chained more than ${LIMITS.treeDepth} deep`);
  }
}

import type { CFile } from '../../../languages/c/c-file.js';
import { hasSpecifier } from '../../../languages/c/declarations.js';
import { isMacroParameter } from '../../../languages/c/directives.js';
import { looksLikeMacro } from '../../../languages/c/macro-names.js';
import { isSettled } from '../../../languages/c/scope/expression-types.js';
import { variableOf } from '../../../languages/c/scope/variables.js';
import { type CNode, withoutParentheses } from '../../../languages/c/syntax/node.js';
import type { Token } from '../../../languages/c/token.js';
import type { Surroundings } from '../../../project/c/surroundings.js';

/** Functions of the C library, whose headers are not read. */
const LIBRARY_FUNCTION = /^(?:(?:str|mem)[a-z]+|[mc]alloc|realloc|ato[ifl]|getenv|time|clock)$/;

/** Tells the expressions that are surely not constant, so that only a running program knows them. */
export class RunTimeValues {
  constructor(
    private readonly c: CFile,
    private readonly surroundings: Surroundings,
  ) {}

  includes(node: CNode): boolean {
    switch (node.type) {
      case 'assignment_expression':
      case 'update_expression':
        return true;
      case 'call_expression':
        return this.#callsFunction(node);
      case 'identifier':
      case 'field_expression':
      case 'subscript_expression':
        return this.#hasRunTimeAddress(node) || this.#isReadFromMemory(node);
      case 'pointer_expression':
        return node.operator?.text === '&'
          ? node.children.some((operand) => this.#hasRunTimeAddress(operand))
          : this.#hasRunTimeAddress(node) || this.#isReadFromMemory(node);
      case 'binary_expression':
      case 'cast_expression':
      case 'comma_expression':
      case 'conditional_expression':
      case 'parenthesized_expression':
      case 'unary_expression':
        return node.children.some((operand) => this.includes(operand));
      default:
        return false;
    }
  }

  /** `&local` and `&p->next` are known only at run time, but `&table[2]` is a constant. */
  #hasRunTimeAddress(expression: CNode): boolean {
    const node = withoutParentheses(expression);
    if (node.type === 'identifier') {
      const declaration = variableOf(this.c, node)?.declaration;
      if (!declaration) return false;
      return !hasSpecifier(declaration, 'static') && !hasSpecifier(declaration, 'extern');
    }
    const owner = node.child('argument');
    if (!owner) return false;
    if (node.operator?.text === '.') return this.#hasRunTimeAddress(owner);
    return node.children.some((operand) => this.includes(operand));
  }

  /** An array or a function stands for its address, and an `enum` constant has no type here. */
  #isReadFromMemory(node: CNode): boolean {
    if (this.#isReplaced(node.first)) return false;
    const type = this.surroundings.types.of(node);
    return type !== undefined && isSettled(type) && (type.layers[0] ?? 'pointer') === 'pointer';
  }

  #callsFunction(call: CNode): boolean {
    const callee = call.child('function');
    if (callee?.type !== 'identifier') return callee !== undefined && this.includes(callee);
    const name = callee.first.text;
    if (looksLikeMacro(name) || this.#isReplaced(callee.first)) return false;
    return LIBRARY_FUNCTION.test(name) || this.surroundings.types.of(callee) !== undefined;
  }

  /** A macro, or a parameter of the macro that it stands in. */
  #isReplaced(name: Token): boolean {
    return isMacroParameter(name) || this.c.macros.definitions(name.text).length > 0;
  }
}

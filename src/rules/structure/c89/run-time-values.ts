import type { CFile } from '../../../languages/c/c-file.js';
import { derivation, hasSpecifier } from '../../../languages/c/declarations.js';
import { isMacroParameter } from '../../../languages/c/directives.js';
import { looksLikeMacro } from '../../../languages/c/macro-names.js';
import { hasEnumConstant } from '../../../languages/c/recognize/value-names.js';
import { isSettled } from '../../../languages/c/scope/expression-types.js';
import { variableOf } from '../../../languages/c/scope/variables.js';
import { type CNode, withoutParentheses } from '../../../languages/c/syntax/node.js';
import type { Token } from '../../../languages/c/token.js';
import type { Surroundings } from '../../../project/c/surroundings.js';

/** Common functions of the C library, whose headers are not read. */
const LIBRARY_FUNCTION =
  /^(?:str(?:n?(?:len|cmp|dup)|r?chr|str|c?spn|to(?:d|u?l))|mem(?:chr|cmp)|(?:[mc]|re)alloc|ato[ifl]|getenv|time|clock)$/;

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
        // An `enum` in a block can hide a variable of the same name.
        return this.#readsVariable(node) && !hasEnumConstant(this.c, node.first.text);
      case 'field_expression':
      case 'subscript_expression':
        return this.#readsVariable(node);
      case 'pointer_expression':
        return node.operator?.text === '&'
          ? node.children.some((operand) => this.#hasRunTimeAddress(operand))
          : this.#readsVariable(node);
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

  #readsVariable(node: CNode): boolean {
    return this.#hasRunTimeAddress(node) || this.#isReadFromMemory(node);
  }

  /** `&local` and `&p->next` are known only at run time, but `&table[2]` is a constant. */
  #hasRunTimeAddress(expression: CNode): boolean {
    const node = withoutParentheses(expression);
    if (node.type === 'identifier') {
      const { name, declaration } = variableOf(this.c, node) ?? {};
      if (!declaration || derivation(name)?.type === 'function_declarator') return false;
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

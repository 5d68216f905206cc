import type { CNode } from '../syntax/node.js';
import { type CType, declaredType } from './declared-types.js';

export interface TypeSources {
  /** Every declaration in sight of a typedef, a tag (as `struct Foo`), a global or a function. */
  named(name: string, isCallee?: boolean): readonly CType[];
  /** The type of the parameter or local that an `identifier` refers to. */
  local(use: CNode): CType | undefined;
}

/** Numbers that C or Parrot's generated `config.h` defines, so no header at hand says so. */
const NUMBER_TYPEDEF =
  /^(?:U?(?:HUGE)?INTVAL|(?:HUGE)?FLOATVAL|Parrot_(?:U?Int\d?|Float\d*|Opcode)|PIOOFF_T|bool|(?:s?size|ptrdiff|off|time|opcode|wchar|u?int(?:\d+|ptr))_t)$/;
const BUILT_IN = /^(?:void|char|short|int|long|float|double|signed|unsigned|enum)\b/;
const TAG = /^(?:struct|union)\b/;
const MOST_TYPEDEFS = 20;

export function isNumber({ base, layers }: CType): boolean {
  return layers.length === 0 && (BUILT_IN.test(base) || NUMBER_TYPEDEF.test(base));
}

/** Whether enough of a type is known to tell a number, a pointer and a structure apart. */
export function isSettled(type: CType): boolean {
  return type.layers.length > 0 || isNumber(type) || TAG.test(type.base);
}

/** The types of expressions, as far as the declarations in sight tell them. */
export class ExpressionTypes {
  readonly #known = new Map<CNode, CType | undefined>();

  constructor(private readonly sources: TypeSources) {}

  /** Undefined if it cannot be told. Typedefs are followed until `isSettled` holds. */
  of(node: CNode | undefined): CType | undefined {
    if (!node) return undefined;
    if (!this.#known.has(node)) this.#known.set(node, this.expand(this.#written(node)));
    return this.#known.get(node);
  }

  expand(written: CType | undefined): CType | undefined {
    let type = written;
    for (let step = 0; type && !isSettled(type) && step < MOST_TYPEDEFS; step++) {
      const meanings = this.sources.named(type.base);
      if (meanings.length === 0) return type;
      const meaning = agreed(meanings);
      type = meaning && { ...meaning, isConst: meaning.isConst || type.isConst };
    }
    return type;
  }

  /** What a pointer points to, an array holds or a function returns. */
  inner(type: CType | undefined): CType | undefined {
    if (!type || type.layers.length === 0) return undefined;
    return this.expand({ ...type, layers: type.layers.slice(1) });
  }

  #written(node: CNode): CType | undefined {
    const argument = node.child('argument');
    switch (node.type) {
      case 'identifier':
        return (
          this.sources.local(node) ??
          agreed(this.sources.named(node.first.text, node.field === 'function'))
        );
      case 'parenthesized_expression':
        return this.of(node.children[0]);
      case 'update_expression':
        return this.of(argument);
      case 'assignment_expression':
        return this.of(node.child('left'));
      case 'cast_expression': {
        const descriptor = node.child('type');
        return descriptor && declaredType(descriptor, descriptor.child('declarator'));
      }
      case 'subscript_expression':
        return this.inner(this.of(argument));
      case 'pointer_expression': {
        const operand = node.operator?.text === '*' ? this.of(argument) : undefined;
        // `*f` is still the function `f`.
        return operand?.layers[0] === 'function' ? operand : this.inner(operand);
      }
      case 'field_expression': {
        const owner = this.of(argument);
        return this.#member(
          node.operator?.text === '->' ? this.inner(owner) : owner,
          node.last.text,
        );
      }
      case 'call_expression': {
        const callee = this.of(node.child('function'));
        return this.inner(callee?.layers[0] === 'pointer' ? this.inner(callee) : callee);
      }
      case 'binary_expression':
        return this.#offsetPointer(node);
      default:
        return undefined;
    }
  }

  #member(owner: CType | undefined, name: string): CType | undefined {
    if (!owner || owner.layers.length > 0) return undefined;
    const definitions = owner.members ? [owner] : this.sources.named(owner.base);
    return agreed(definitions.flatMap(({ members }) => members?.get(name) ?? []));
  }

  #offsetPointer(node: CNode): CType | undefined {
    const operator = node.operator?.text;
    if (operator !== '+' && operator !== '-') return undefined;
    const [pointer, second] = [node.child('left'), node.child('right')]
      .map((operand) => this.of(operand))
      .filter((type) => type?.layers.length);
    return second ? undefined : pointer;
  }
}

/** The one type that all declarations give. Their order must not matter. */
function agreed(types: readonly CType[]): CType | undefined {
  const [first] = types;
  const isSame = ({ base, isConst, layers, members }: CType): boolean =>
    base === first?.base &&
    isConst === first.isConst &&
    members === first.members &&
    layers.join() === first.layers.join();
  return types.every(isSame) ? first : undefined;
}

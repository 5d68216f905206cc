import { partitionPoint } from '../../../source/span.js';
import type { CFile } from '../c-file.js';
import { nameMatcher } from '../dialect.js';
import type { CNode } from '../syntax/node.js';
import type { Token } from '../token.js';
import { type MacroEffects, stronger } from './macro-effects.js';
import type { Effect } from './parrot-macros.js';
import { type FunctionScope, initialiserOf, type Variable } from './variables.js';

/** The attribute itself, and the macros for it in systemd and GLib. */
const CLEANUP = /^(?:_*cleanup(?:_|$)|g_auto)/;

/** An expression with the parentheses around it. */
export function withParentheses(node: CNode): CNode {
  return node.parent?.type === 'parenthesized_expression' ? withParentheses(node.parent) : node;
}

/** What the operator around an expression does to it. Calls are taken to read. */
export function operatorEffect(expression: CNode): Effect {
  const { parent, field } = withParentheses(expression);
  switch (parent?.type) {
    case 'assignment_expression':
      return field === 'left' ? 'assigns' : 'reads';
    case 'update_expression':
      return 'assigns';
    case 'pointer_expression':
      return parent.operator?.text === '&' ? 'anything' : 'reads';
    case 'cast_expression':
      // Old compilers let a cast be assigned to.
      return operatorEffect(parent);
    default:
      return 'reads';
  }
}

/** The named function or macro that an expression is an argument of. */
export function receiverOf(expression: CNode): { name: string; position: number } | undefined {
  const list = withParentheses(expression).parent;
  const callee = list?.type === 'argument_list' ? list.parent?.child('function') : undefined;
  if (!list || callee?.type !== 'identifier') return undefined;
  const position = partitionPoint(list.children, ({ end }) => end <= expression.start);
  return { name: callee.first.text, position };
}

/** What happens to the variables of a file, with macros taken into account. */
export class Uses {
  readonly #unpassed = new Map<FunctionScope, (name: string) => Effect | undefined>();

  constructor(
    private readonly c: CFile,
    readonly macros: MacroEffects,
  ) {}

  /** What the macro does that an expression is an argument of. */
  argumentEffect(expression: CNode): Effect {
    const receiver = receiverOf(expression);
    return receiver ? this.macros.onArgument(receiver.name, receiver.position) : 'reads';
  }

  /** The strongest effect of the macros that get a variable as an argument. */
  passedEffect({ uses }: Variable): Effect {
    return uses.reduce<Effect>((most, use) => stronger(most, this.argumentEffect(use)), 'reads');
  }

  /** The effect of the macros that use a variable without getting it as an argument, if any do. */
  unpassedEffect(variable: Variable, scope: FunctionScope): Effect | undefined {
    if (this.#hasCleanup(variable)) return 'anything';
    let effectOn = this.#unpassed.get(scope);
    if (!effectOn) {
      effectOn = this.#unpassedEffects(scope.node);
      this.#unpassed.set(scope, effectOn);
    }
    return effectOn(variable.name.first.text);
  }

  /** `__attribute__((cleanup(f)))`, often in a macro, calls `f(&variable)` as its block ends. */
  #hasCleanup(variable: Variable): boolean {
    const { declaration } = variable;
    const end = initialiserOf(variable)?.start ?? declaration.end;
    const written = this.c
      .tokensIn({ start: declaration.start, end })
      .flatMap((token) =>
        token.kind === 'name' && token !== variable.name.first ? token.text : [],
      );
    const expanded = this.macros.onUnpassedNames(written)?.keys() ?? [];
    return [...written, ...expanded].some((name) => CLEANUP.test(name));
  }

  #unpassedEffects({ first, last }: CNode): (name: string) => Effect | undefined {
    const names = new Set<string>();
    for (let index = first.index; index <= last.index; index++) {
      const token = this.c.tokens[index] as Token;
      if (token.kind !== 'name') continue;
      if (this.#mayRunCode(token) && this.macros.isLost(token.text)) return () => 'anything';
      names.add(token.text);
    }
    const effects = this.macros.onUnpassedNames([...names]);
    if (!effects) return () => 'anything';
    const globs = [...effects.keys()].filter((name) => name.includes('*'));
    const isPasted = globs.length > 0 ? nameMatcher(globs) : undefined;
    return (name) => (isPasted?.(name) ? 'anything' : effects.get(name));
  }

  /** Called, or a statement by itself, as opposed to a constant or a type. */
  #mayRunCode(name: Token): boolean {
    const node = this.c.tree.nodeOf(name);
    const holder = node?.parent?.type;
    return (
      node?.field === 'function' ||
      holder === 'expression_statement' ||
      holder === 'macro_statement'
    );
  }
}

import { macroOf } from '../../../languages/c/directives.js';
import type { Argument } from '../../../languages/c/scope/calls.js';
import { ExpressionTypes } from '../../../languages/c/scope/expression-types.js';
import { readSnippet } from '../../../languages/c/scope/snippet.js';
import { TokenDeclarations } from '../../../languages/c/scope/token-declarations.js';
import { functionAround, variableOf } from '../../../languages/c/scope/variables.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import type { Token } from '../../../languages/c/token.js';
import { through } from '../../../source/span.js';
import type { FileContext } from '../../facts/included-headers.js';
import { surroundingsOf } from '../../facts/surroundings.js';
import { ByteValues, type Verdict } from './byte-values.js';

export interface JudgedArgument {
  readonly node: CNode;
  readonly verdict: Verdict;
}

/** Judges the arguments of calls: by the tree, or where there is none by parsing them alone. */
export class ByteArguments {
  readonly #inTree: ByteValues;
  readonly #expansions = new Map<string, Verdict | undefined>();
  #declarations: TokenDeclarations | undefined;

  constructor(private readonly context: FileContext) {
    const { types, uses } = surroundingsOf(context);
    this.#inTree = new ByteValues({
      types,
      variable: (use) => variableOf(context.document.c, use),
      mayBeAssignedUnseen: (variable) => uses.passedEffect(variable) !== 'reads',
      expansion: (name) => this.#expansion(name),
    });
  }

  /** Undefined if the argument is not an expression. */
  judge(callee: Token, { first, last }: Argument): JudgedArgument | undefined {
    const { c } = this.context.document;
    const call = c.tree.nodeOf(callee)?.parent;
    const node = call?.child('arguments')?.children[0];
    // The names in another `#if` branch's tree are not resolved.
    const isResolved = node?.enclosing('function_definition') === functionAround(c, callee)?.node;
    if (node && isResolved) return { node, verdict: this.#inTree.of(node) };
    const parameters = callee.directive && macroOf(callee.directive)?.parameters;
    return this.#judgeAlone(c.tokensIn(through(first, last)), parameters ?? [], callee.start);
  }

  #judgeAlone(
    tokens: readonly Token[],
    parameters: readonly Token[],
    offset: number,
  ): JudgedArgument | undefined {
    const text = `int value = (${tokens.map((token) => token.text).join(' ')});`;
    const node = readSnippet(
      text,
      (c) => c.tree.items[0]?.child('declarator')?.child('value')?.children[0],
    );
    if (!node) return undefined;
    const surroundings = surroundingsOf(this.context);
    const isParameter = (name: string): boolean => parameters.some((one) => one.text === name);
    const values = new ByteValues({
      types: new ExpressionTypes({
        named: (name) => (isParameter(name) ? [] : surroundings.namedTypes(name)),
        local: ({ first }) => {
          this.#declarations ??= new TokenDeclarations(this.context.document.c);
          return isParameter(first.text)
            ? undefined
            : this.#declarations.typeAt(first.text, offset);
        },
      }),
      variable: () => undefined,
      mayBeAssignedUnseen: () => true,
      expansion: (name) => this.#expansion(name),
    });
    return { node, verdict: values.of(node) };
  }

  #expansion(name: string): Verdict | undefined {
    if (this.#expansions.has(name)) return this.#expansions.get(name);
    this.#expansions.set(name, undefined);
    const verdicts = surroundingsOf(this.context)
      .macros(name)
      .map(
        ({ body, parameters = [] }) => this.#judgeAlone(body, parameters, 0)?.verdict ?? 'untold',
      );
    const verdict = verdicts.find((one) => one !== 'byte') ?? verdicts[0];
    this.#expansions.set(name, verdict);
    return verdict;
  }
}

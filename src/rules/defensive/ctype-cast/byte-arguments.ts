import { macroOf } from '../../../languages/c/directives.js';
import type { Argument } from '../../../languages/c/recognize/calls.js';
import { TokenDeclarations } from '../../../languages/c/recognize/token-declarations.js';
import { ExpressionTypes } from '../../../languages/c/scope/expression-types.js';
import { readSnippet } from '../../../languages/c/scope/snippet.js';
import { functionAround, variableOf } from '../../../languages/c/scope/variables.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import { type Token, tokensOf } from '../../../languages/c/token.js';
import { surroundingsOf } from '../../../project/c/surroundings.js';
import type { FileContext } from '../../../project/per-file.js';
import { ByteValues, type Verdict, worst } from './byte-values.js';

export interface JudgedArgument {
  readonly node: CNode;
  readonly verdict: Verdict;
  /** Its own type is a `char`, so it cannot be `EOF`. */
  readonly hasCharType: boolean;
}

const judged = (node: CNode, values: ByteValues): JudgedArgument => ({
  node,
  verdict: values.of(node),
  hasCharType: values.isChar(node),
});

/** Macros are followed no deeper than this, nor into longer text. */
const DEEPEST = 4;
const MOST_TOKENS = 500;

/** Where a piece of text stands: in a macro's body, some names are its parameters. */
interface Setting {
  readonly offset: number;
  readonly parameters: readonly Token[];
  readonly depth: number;
}

/** Judges the arguments of calls: by the tree, or where there is none by parsing them alone. */
export class ByteArguments {
  readonly #inTree: ByteValues;
  #declarations: TokenDeclarations | undefined;

  constructor(private readonly context: FileContext) {
    const surroundings = surroundingsOf(context);
    const { types, uses } = surroundings;
    this.#inTree = new ByteValues({
      types,
      variable: (use) => variableOf(context.document.c, use),
      mayBeAssignedUnseen: (variable) => uses.passedEffect(variable) !== 'reads',
      expansion: (use) => this.#expansion(use, { offset: use.start, parameters: [], depth: 0 }),
      mayBeInMissingHeader: (name) => surroundings.mayBeInMissingHeader(name),
    });
  }

  /** Undefined if the argument is not an expression. */
  judge(callee: Token, argument: Argument): JudgedArgument | undefined {
    const { c } = this.context.document;
    const call = c.tree.nodeOf(callee)?.parent;
    const node = call?.child('arguments')?.children[0];
    // The names in another `#if` branch's tree are not resolved.
    const isResolved = node?.enclosing('function_definition') === functionAround(c, callee)?.node;
    if (node && isResolved) return judged(node, this.#inTree);
    const parameters = callee.directive && macroOf(callee.directive)?.parameters;
    return this.#judgeAlone(tokensOf(argument), {
      offset: callee.start,
      parameters: parameters ?? [],
      depth: 0,
    });
  }

  #judgeAlone(tokens: readonly Token[], setting: Setting): JudgedArgument | undefined {
    const { offset, parameters } = setting;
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
        named: (name, isCallee) =>
          isParameter(name) ? [] : surroundings.namedTypes(name, isCallee),
        local: ({ first }) => {
          this.#declarations ??= new TokenDeclarations(this.context.document.c);
          return isParameter(first.text)
            ? undefined
            : this.#declarations.typeAt(first.text, offset);
        },
      }),
      variable: () => undefined,
      mayBeAssignedUnseen: () => true,
      expansion: (use) => this.#expansion(use, setting),
      mayBeInMissingHeader: (name) => surroundings.mayBeInMissingHeader(name),
    });
    return judged(node, values);
  }

  #expansion(use: CNode, setting: Setting): Verdict | undefined {
    const { c } = this.context.document;
    const callee = use.child('function') ?? use;
    const macros = callee.type === 'identifier' ? c.macros.definitions(callee.first.text) : [];
    if (macros.length === 0 || setting.depth >= DEEPEST) return undefined;
    const given = use.child('arguments')?.children.map(tokensOf) ?? [];
    const verdicts = macros.map(({ body, parameters = [] }) => {
      const tokens = body.flatMap(
        (token) => given[parameters.findIndex(({ text }) => text === token.text)] ?? token,
      );
      if (tokens.length > MOST_TOKENS) return 'untold';
      return (
        this.#judgeAlone(tokens, { ...setting, depth: setting.depth + 1 })?.verdict ?? 'untold'
      );
    });
    return worst(verdicts);
  }
}

import type { CType } from '../../../languages/c/scope/declared-types.js';
import { type ExpressionTypes, isSettled } from '../../../languages/c/scope/expression-types.js';
import { operatorEffect } from '../../../languages/c/scope/uses.js';
import { initialiserOf, type Variable } from '../../../languages/c/scope/variables.js';
import { type CNode, withoutParentheses } from '../../../languages/c/syntax/node.js';

/**
 * `char` is known to be a plain or signed `char`, and `untold` has a type that is declared where it
 * could not be read.
 */
export type Verdict = 'byte' | 'char' | 'other' | 'untold';

export interface ByteSources {
  readonly types: ExpressionTypes;
  variable(use: CNode): Variable | undefined;
  /** Whether a macro may assign a variable. */
  mayBeAssignedUnseen(variable: Variable): boolean;
  /** The verdict on what a name or a call expands to; undefined if it is no macro. */
  expansion(use: CNode): Verdict | undefined;
  mayBeInMissingHeader(name: string): boolean;
}

const BYTE_TYPE =
  /^(?:unsigned char|char unsigned|Parrot_UInt1|u_?int8(?:_t)?|g?u_?char|[uU]8|BYTE|UCHAR)$/;
/**
 * Functions whose result is an `unsigned char` or `EOF`. A bad argument to the last two is
 * reported.
 */
const BYTE_FUNCTION = /^(?:f?getc|getchar|getc(?:har)?_unlocked|ungetc|toascii|tolower|toupper)$/;

/** A value is traced back through no more variables than this. */
const LONGEST_CHAIN = 4;

const WORST_FIRST: readonly Verdict[] = ['char', 'other', 'untold'];

export function worst(verdicts: readonly Verdict[]): Verdict {
  return WORST_FIRST.find((verdict) => verdicts.includes(verdict)) ?? 'byte';
}

/** Tells whether an expression is sure to be an `unsigned char` or `EOF`. */
export class ByteValues {
  readonly #ofVariables = new Map<Variable, Verdict>();
  #chain = 0;

  constructor(private readonly sources: ByteSources) {}

  of(expression: CNode | undefined): Verdict {
    if (!expression) return 'other';
    const node = withoutParentheses(expression);
    const { text } = node.first;
    switch (node.type) {
      case 'char_literal':
        return /^'(?:[ -[\]-~]|\\[^x\d]|\\[01]?[0-7]{1,2}|\\x[0-7]?[\da-fA-F])'$/.test(text)
          ? 'byte'
          : 'char';
      case 'number_literal':
        return Number(text.replace(/[uUlL]+$/, '')) <= 255 ? 'byte' : 'other';
      case 'unary_expression':
        return text === '-' && node.child('argument')?.first.text === '1' ? 'byte' : 'other';
      case 'conditional_expression':
        return worst([this.of(node.child('consequence')), this.of(node.child('alternative'))]);
      case 'comma_expression':
        return this.of(node.child('right'));
      case 'binary_expression':
        return node.operator?.text === '&' && node.children.some((one) => this.#isMask(one))
          ? 'byte'
          : 'other';
      case 'cast_expression':
        return this.#stored(node, node.child('value'));
      case 'assignment_expression':
        return this.#stored(node, node.operator?.text === '=' ? node.child('right') : undefined);
      case 'call_expression':
        if (BYTE_FUNCTION.test(text)) return 'byte';
        return this.sources.expansion(node) ?? this.#byType(node);
      case 'identifier':
        return text === 'EOF' ? 'byte' : this.#named(node);
      default:
        return this.#byType(node);
    }
  }

  /** Whether its type is `char`, whatever was stored in it. */
  isChar(node: CNode): boolean {
    const inner = withoutParentheses(node);
    const value = inner.type === 'cast_expression' ? inner.child('value') : undefined;
    return this.#byType(inner) === 'char' || (value !== undefined && this.isChar(value));
  }

  #isMask(node: CNode): boolean {
    return node.first.text !== 'EOF' && node.first.text !== '-' && this.of(node) === 'byte';
  }

  /** A byte stays one in any integer type but a signed `char`. */
  #stored(target: CNode, value: CNode | undefined): Verdict {
    const verdict = this.#byType(target);
    const keepsValue = verdict === 'other' && isWide(this.sources.types.of(target));
    return keepsValue ? this.of(value) : verdict;
  }

  #named(use: CNode): Verdict {
    const variable = this.sources.variable(use);
    const type = this.sources.types.of(use);
    if (!type) return this.sources.expansion(use) ?? 'other';
    const verdict = this.#byType(use);
    return verdict === 'other' && variable && isWide(type) ? this.#assigned(variable) : verdict;
  }

  /** `int c` holds a byte if all that is ever stored in it is one. */
  #assigned(variable: Variable): Verdict {
    const known = this.#ofVariables.get(variable);
    if (known) return known;
    if (variable.isParameter || this.#chain > LONGEST_CHAIN) return 'other';
    this.#chain++;
    this.#ofVariables.set(variable, 'byte');
    const initialiser = initialiserOf(variable);
    const values = variable.uses
      .filter((use) => operatorEffect(use) !== 'reads')
      .map(({ parent }) => (parent?.operator?.text === '=' ? parent.child('right') : undefined));
    if (initialiser) values.push(initialiser);
    const isTraced = values.length > 0 && !this.sources.mayBeAssignedUnseen(variable);
    const verdict = isTraced ? worst(values.map((value) => this.of(value))) : 'other';
    this.#ofVariables.set(variable, verdict);
    this.#chain--;
    return verdict;
  }

  #byType(node: CNode): Verdict {
    const type = this.sources.types.of(node);
    if (type?.layers.length === 0 && BYTE_TYPE.test(type.base)) return 'byte';
    if (type?.layers.length === 0 && !isWide(type)) return 'char';
    if (type) return isSettled(type) ? 'other' : 'untold';
    const operand = node.child('argument');
    // lex declares it.
    if (operand?.first.text === 'yytext') return 'char';
    if (node.type === 'field_expression') return 'untold';
    if (node.type === 'call_expression') {
      const callee = node.child('function');
      if (callee?.type !== 'identifier')
        return callee && this.#isUntold(callee) ? 'untold' : 'other';
      return this.sources.mayBeInMissingHeader(callee.first.text) ? 'untold' : 'other';
    }
    return operand && this.#isUntold(operand) ? 'untold' : 'other';
  }

  #isUntold(operand: CNode): boolean {
    const node = withoutParentheses(operand);
    if (node.type !== 'binary_expression') return this.#byType(node) === 'untold';
    return node.children.some((child) => this.#isUntold(child));
  }
}

function isWide(type: CType | undefined): boolean {
  return type?.layers.length === 0 && !/\bchar\b|[iI]nt(?:1|8_t)$/.test(type.base);
}

import type { Derivable } from '../../source/derived.js';
import { InputError } from '../../source/errors.js';
import { LIMITS } from '../../source/limits.js';
import { type Branch, type Conditional, type Directive, type Token, tokenBefore } from './token.js';

type Open<T> = { -readonly [Key in keyof T]: T[Key] };
type OpenConditional = Open<Conditional> & { branches: Branch[] };
export type OpenDirective = Open<Directive> & { tokens: Token[] };

/**
 * Builds the directives of a file, and the `#if` branches they form, as the tokenizer meets them.
 */
export class DirectiveTracker {
  readonly directives: Directive[] = [];
  branch: Branch | undefined = undefined;
  readonly #open: OpenConditional[] = [];

  begin(name: string, start: number, line: number): OpenDirective {
    let conditional: OpenConditional | undefined;
    if (name === 'if' || name === 'ifdef' || name === 'ifndef') {
      conditional = { branches: [], endif: undefined };
      if (this.#open.push(conditional) > LIMITS.nesting) {
        throw new InputError(`#if is nested more than ${LIMITS.nesting} deep at line ${line}`);
      }
    } else if (name === 'elif' || name === 'else' || name === 'endif') {
      conditional = name === 'endif' ? this.#open.pop() : this.#open.at(-1);
      if (conditional) this.branch = this.branch?.parent;
    }
    const directive = { name, start, end: start, tokens: [], branch: this.branch, conditional };
    if (conditional && name === 'endif') conditional.endif = directive;
    this.directives.push(directive);
    return directive;
  }

  finish(directive: OpenDirective): void {
    const { name, tokens } = directive;
    directive.end = tokens.at(-1)?.end ?? directive.start;
    const conditional = this.#open.at(-1);
    if (!conditional || conditional !== directive.conditional) return;
    const isNever = name.endsWith('if') && tokens.length === 3 && tokens[2]?.text === '0';
    const parent = this.branch;
    this.branch = { directive, conditional, parent, isDead: isNever || parent?.isDead === true };
    conditional.branches.push(this.branch);
  }
}

export interface Macro extends Derivable {
  readonly directive: Directive;
  readonly name: Token;
  /** Undefined for a macro without a parameter list. `...` counts as a parameter. */
  readonly parameters: readonly Token[] | undefined;
  readonly body: readonly Token[];
}

/** The last token before a macro's body: its name, or the bracket after its parameters. */
export function macroHeadEnd({ name: word, tokens }: Directive): Token | undefined {
  const [, , name, open] = tokens;
  if (word !== 'define') return undefined;
  return (open?.text === '(' && open.start === name?.end && open.pair) || name;
}

/** Whether a token is the `X` of `#define X`. */
export const isDefinedName = (token: Token | undefined): boolean =>
  token?.directive?.name === 'define' && token.directive.tokens[2] === token;

/** Whether a token is the `(` that opens a macro's parameters, or would if it touched the name. */
export const isOpenAfterMacroName = ({ text, previous, directive }: Token): boolean =>
  text === '(' && directive !== undefined && isDefinedName(previous);

/** False for the tokens of an `#if` or an `#include`, and for the name that a `#define` defines. */
export const isInCodeOrMacro = (token: Token): boolean =>
  !token.directive || (token.directive.name === 'define' && !isDefinedName(token));

/** The directive that comes next, if no code is between the two. */
export const directiveAfter = ({ tokens }: Directive): Directive | undefined =>
  tokens.at(-1)?.next?.directive;

export function macroOf(directive: Directive): Macro | undefined {
  const { tokens } = directive;
  const name = tokens[2];
  const last = macroHeadEnd(directive);
  if (!name || !last) return undefined;
  const bodyStart = last.index - name.index + 3;
  const parameters =
    last === name ? undefined : tokens.slice(4, bodyStart - 1).filter(({ text }) => text !== ',');
  return { directive, name, parameters, body: tokens.slice(bodyStart) };
}

/** The body of the macro that a token's directive defines. Undefined outside a `#define`. */
export const macroBodyAt = (token: Token | undefined): readonly Token[] | undefined =>
  token?.directive && macroOf(token.directive)?.body;

/** Whether a token is on the line of its directive's `#`, and not on a continued line. */
export const isOnHashLine = ({ directive, line }: Token): boolean =>
  directive?.tokens[0]?.line === line;

export function isParameterOf(macro: Macro | undefined, name: string): boolean {
  return macro?.parameters?.some(({ text }) => text === name) === true;
}

/** Whether a token is a parameter of the macro that it stands in. */
export function isMacroParameter({ text, directive }: Token): boolean {
  return isParameterOf(directive && macroOf(directive), text);
}

export interface Include {
  readonly token: Token;
  readonly path: string;
  /** Written with angle brackets. */
  readonly isSystem: boolean;
}

export function includeOf(directive: Directive): Include | undefined {
  const token = directive.name === 'include' ? directive.tokens[2] : undefined;
  if (token?.kind !== 'string' && token?.kind !== 'text') return undefined;
  return { token, path: token.text.slice(1, -1), isSystem: token.kind === 'text' };
}

/** The `X` of `#ifndef X` or `#if !defined(X)`. */
export function nameTestedUndefined({ name, tokens }: Directive): Token | undefined {
  if (name === 'ifndef') return tokens[2];
  if (name !== 'if' || tokens.length > 7) return undefined;
  const [not, defined, tested, extra] = tokens.slice(2).filter(({ text }) => !'()'.includes(text));
  return not?.text === '!' && defined?.text === 'defined' && !extra ? tested : undefined;
}

/** As `tokenBefore`, but nothing comes before the body of a macro or the condition of an `#if`. */
export function codeBefore(token: Token): Token | undefined {
  const { directive, previous } = token;
  if (!directive) return tokenBefore(token);
  return previous === directive.tokens[1] || previous === macroHeadEnd(directive)
    ? undefined
    : previous;
}

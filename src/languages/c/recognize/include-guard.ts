import { derived } from '../../../source/derived.js';
import type { CFile } from '../c-file.js';
import { directiveAfter, macroOf, nameTestedUndefined } from '../directives.js';
import type { Conditional, Directive, Token } from '../token.js';

export interface IncludeGuard {
  readonly conditional: Conditional;
  /** The `#ifndef` or `#if !defined`, and the name it tests. */
  readonly test: Directive;
  readonly name: Token;
  /** The `#define` straight after, whatever it defines. */
  readonly define: Directive | undefined;
  /** No token of the file lies outside it. */
  readonly wrapsAll: boolean;
}

/** The outermost conditionals that are meant as include guards, however they are named. */
export function includeGuards({ directives, tokens }: CFile): IncludeGuard[] {
  return directives.flatMap((test) => {
    const { conditional, branch } = test;
    const name = nameTestedUndefined(test);
    if (!name || !conditional || branch) return [];
    const next = directiveAfter(test);
    const macro = next && macroOf(next);
    const wrapsAll =
      test.tokens[0] === tokens[0] && conditional.endif?.tokens.at(-1) === tokens.at(-1);
    const definesItself = macro?.name.text === name.text && macro.body.length <= 1;
    const isFileName = /_H_*$|_INCLUDED_*$/i.test(name.text) && !/HA(?:S|VE)_/.test(name.text);
    const isGuard =
      /_GUARD_*$/.test(name.text) ||
      (wrapsAll ? definesItself || isFileName : definesItself && isFileName);
    return isGuard ? [{ conditional, test, name, define: macro?.directive, wrapsAll }] : [];
  });
}

export const guardConditionals = derived(
  (c: CFile): ReadonlySet<Conditional> => new Set(includeGuards(c).map((one) => one.conditional)),
);

import type { CFile } from '../../../languages/c/c-file.js';
import { directiveAfter, nameTestedUndefined } from '../../../languages/c/directives.js';
import { definesAtOnce, definitionsIn } from '../../../languages/c/recognize/own-macros.js';
import { type Directive, isOpener, type Token } from '../../../languages/c/token.js';
import { includersOf, isOnlyIncluded } from '../../../project/c/includers.js';
import type { FileContext } from '../../../project/per-file.js';

/** A header needs no guard if it is empty, or is text to paste in each place that includes it. */
export function needsGuard({ document: { c, path }, project }: FileContext): boolean {
  if (c.tokens.length === 0 || isMacroList(c) || guardsEachPart(c)) return false;
  return !isOnlyIncluded(project, path, isInBrackets);
}

/**
 * Whether a header may be meant to be read more than once, so that a guard would break the code:
 * `#define T int`, `#include "vector.h"`, `#undef T`, and the same again for `float`.
 */
export function mayBeReadAgain({ document: { c, path }, project }: FileContext): boolean {
  const endsParameter = ({ name, tokens }: Directive): boolean => {
    const macro = name === 'undef' ? (tokens[2]?.text ?? '') : undefined;
    return !!macro && !definitionsIn(c).has(macro) && c.tokensNamed(macro).length > 1;
  };
  if (c.directives.some(endsParameter)) return true;
  for (const { includes } of includersOf(project, path)) {
    const [first, second] = includes;
    const isRepeated = first && second && !areAlternatives(first, second);
    if (
      isRepeated ||
      includes.some((one) => isInBrackets(one) || directiveAfter(one)?.name === 'undef')
    )
      return true;
  }
  return false;
}

const areAlternatives = ({ branch: one }: Directive, { branch: other }: Directive): boolean =>
  one !== other && one?.conditional === other?.conditional;

/** By `#pragma once`, or by a test around all of it for a macro that it defines. */
export function isReadOnce(c: CFile): boolean {
  const { directives, tokens } = c;
  if (directives.some(({ name, tokens }) => name === 'pragma' && tokens[2]?.text === 'once'))
    return true;
  const test = tokens[0]?.directive;
  const name = test && nameTestedUndefined(test)?.text;
  const wrapsAll = test?.conditional?.endif?.tokens.at(-1) === tokens.at(-1);
  return !!name && wrapsAll && definitionsIn(c).has(name);
}

/** Parts with guards of their own, so that a second `#include` can bring in a further part. */
function guardsEachPart({ code }: CFile): boolean {
  const tests = new Set<Directive>();
  for (const token of code) {
    let { branch } = token;
    if (!branch) return false;
    while (branch.parent) branch = branch.parent;
    tests.add(branch.directive);
  }
  return (
    [...tests].filter((test) => test.tokens.some((name) => definesAtOnce(test, name))).length > 1
  );
}

/** Only calls of macros that the includer defines anew each time, such as `OPCODE(add, 2)`. */
function isMacroList(c: CFile): boolean {
  const undone = new Set(
    c.directives.flatMap(({ name, tokens }) => (name === 'undef' ? tokens[2]?.text : [])),
  );
  let calls = 0;
  for (let token: Token | undefined = c.tokens[0]; token; token = token.next) {
    if (token.directive || token.text === ',' || token.text === ';') continue;
    const isLasting = definitionsIn(c).has(token.text) && !undone.has(token.text);
    if (token.kind !== 'name' || token.next?.text !== '(' || !token.next.pair || isLasting)
      return false;
    token = token.next.pair;
    calls++;
  }
  return calls > 1;
}

/** In a function or an initialiser; `extern "C" {` does not count. */
function isInBrackets(include: Directive): boolean {
  for (let token = include.tokens[0]?.previous; token; token = token.previous) {
    if (token.directive) continue;
    if (isOpener(token)) return token.previous?.kind !== 'string';
    token = token.pair ?? token;
  }
  return false;
}

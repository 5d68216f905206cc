import type { Macro } from '../../../languages/c/directives.js';
import { isAssertion } from '../../../languages/c/macro-names.js';
import { isWord, type Token, tokensOf } from '../../../languages/c/token.js';
import { type Expansion, expandSite, FEW_COMBINATIONS, type Moving } from './expand.js';
import type { MacroScope } from './scope.js';
import type { MacroSite } from './sites.js';

export interface Stringifiers {
  /** Whether a name may make a string, though no definition says so. */
  isOutside(name: string): boolean;
  /** Whether a name may lead to a macro of another file that makes a string. */
  leadsElsewhere(name: string, isCalled: boolean): boolean;
}

/**
 * Finds the tokens before which white space, or the lack of it, ends up in a string. Assertions
 * are passed over: they are formatted like other code, though that changes what they print.
 */
export class StringFinder implements Expansion {
  readonly marked = new Set<Token>();
  /** The tokens that begin a string. White space before them is dropped. */
  readonly firsts = new Set<Token>();
  /** The macros whose whole bodies are marked. */
  readonly #givenUp = new Set<string>();
  readonly #done = new Set<Token>();
  /** The macros that are known to lead to neither a `#` nor a `##`. */
  readonly #harmless = new Set<string>();
  /** The site at hand leads to a `#`, so it is worth looking for definitions in other files. */
  #isQuoting = false;

  constructor(
    private readonly scope: MacroScope,
    private readonly known: Stringifiers,
  ) {}

  visit(site: MacroSite): void {
    if (this.#done.has(site.first)) return;
    this.#done.add(site.first);
    const tokens = tokensOf(site);
    const isInclude = site.first.directive?.name === 'include';
    const risk = isInclude ? 'quotes' : this.#riskOf(tokens);
    this.#isQuoting = risk === 'quotes';
    if (risk === 'pastes') expandSite(site, this, FEW_COMBINATIONS);
    if (risk !== 'quotes' || expandSite(site, this)) return;
    // Too much to try, so any of it may be in a string.
    for (const list of this.#reachedFrom(tokens, this.#givenUp))
      for (const token of list) if (token !== site.first) this.marked.add(token);
  }

  definitions(name: string, isCalled: boolean): readonly Macro[] {
    if (isCalled && isAssertion(name)) return [];
    const isContested = this.known.leadsElsewhere(name, isCalled);
    if (!isContested && !this.#isQuoting) return this.scope.definitions(name);
    return this.scope.possibleDefinitions(name, isContested);
  }

  isOutsideStringifier(name: string): boolean {
    return !isAssertion(name) && this.known.isOutside(name);
  }

  onString(tokens: readonly Moving[]): void {
    let hasBegun = false;
    for (const token of tokens) {
      (hasBegun ? this.marked : this.firsts).add(token.origin);
      this.#markReplaced(token);
      hasBegun ||= token.text !== '';
    }
  }

  /** Under another `#if`, `F` may not be a macro. Then `XSTR(F(a-b))` quotes the call itself. */
  #markReplaced({ replaced = [] }: Moving): void {
    for (const token of replaced) {
      if (this.marked.has(token.origin)) continue;
      this.marked.add(token.origin);
      this.#markReplaced(token);
    }
  }

  /** Whether the macros here can lead to `#` or `##`. Most cannot, and need not be expanded. */
  #riskOf(tokens: readonly Token[]): 'quotes' | 'pastes' | undefined {
    const { known } = this;
    const seen = new Set<string>();
    let pastes = false;
    for (const list of this.#reachedFrom(tokens, seen, this.#harmless)) {
      for (const token of list) {
        const { kind, text, next } = token;
        if (text === '#') return 'quotes';
        pastes ||= text === '##' && mayPasteCallee(token);
        if (kind !== 'name' || isAssertion(text)) continue;
        if (known.isOutside(text) || known.leadsElsewhere(text, next?.text === '('))
          return 'quotes';
      }
    }
    if (pastes) return 'pastes';
    for (const name of seen) this.#harmless.add(name);
    return undefined;
  }

  /** Some tokens, and the bodies of all the macros in sight that they lead to. */
  *#reachedFrom(
    tokens: readonly Token[],
    seen: Set<string>,
    skipped?: ReadonlySet<string>,
  ): Generator<readonly Token[]> {
    const lists = [tokens];
    for (const list of lists) {
      yield list;
      for (const token of list) {
        const { text } = token;
        if (!isWord(token) || seen.has(text) || skipped?.has(text)) continue;
        if (token.next?.text === '(' && isAssertion(text)) continue;
        seen.add(text);
        for (const { body } of this.scope.definitions(text)) lists.push(body);
      }
    }
  }
}

/** Whether the name that a `##` makes is called, ends the body, or is handed to another macro. */
function mayPasteCallee({ previous, next, directive }: Token): boolean {
  const after = next?.next;
  if (after?.directive !== directive || after?.text === '(') return true;
  let before = previous?.previous;
  while (before?.text === '##') before = before.previous?.previous;
  const isListed =
    before?.text === ',' || (before?.text === '(' && before.previous?.kind === 'name');
  return isListed && /^[,)]$/.test(after?.text ?? '');
}

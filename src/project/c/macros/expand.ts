// A preprocessor for one use of a macro. It keeps no output, but calls back as it goes.

import type { Macro } from '../../../languages/c/directives.js';
import type { Token } from '../../../languages/c/token.js';
import { tokensOf } from '../../../languages/c/token.js';
import { withCWords } from '../../../languages/c/words.js';
import type { MacroSite } from './sites.js';

/** A token on its way through an expansion. One with no text marks where something was replaced. */
export interface Moving {
  readonly text: string;
  /** Where it is written. The white space before that comes along with it. */
  readonly origin: Token;
  /** The macros that it came out of, which it cannot call again. */
  readonly within: Chain | undefined;
  /** It is the name of a macro in `within`, so C never expands it again. */
  readonly isSpent: boolean;
  /** For a mark: the arguments that the call had, brackets included. */
  readonly replaced: readonly Moving[] | undefined;
}

/** All are made here, so that they have one shape in V8. Copies made with `...` are slower. */
function moving(
  text: string,
  origin: Token,
  within: Chain | undefined,
  isSpent = false,
  replaced?: readonly Moving[],
): Moving {
  return { text, origin, within, isSpent, replaced };
}

interface Chain {
  readonly name: string;
  readonly outer: Chain | undefined;
  readonly length: number;
}

export interface Expansion {
  definitions(name: string, isCalled: boolean): readonly Macro[];
  /** Whether a called name makes a string, though no definition in sight says so. */
  isOutsideStringifier?(name: string): boolean;
  /** Tokens become a string, or the name of a header. */
  onString?(tokens: readonly Moving[]): void;
  /** `##` has made a token. */
  onPaste?(text: string): void;
  /** A macro is called, with these arguments as they are written. */
  onCall?(name: Moving, written: readonly (readonly Moving[])[]): void;
}

/** Combinations of conflicting definitions to try. */
const MOST_COMBINATIONS = 256;
/** Enough where a wrong answer does little harm. */
export const FEW_COMBINATIONS = 16;
/** Tokens to move in all of them together, beyond those of the site. */
const MOST_STEPS = 500_000;
const DEEPEST = 64;

class TooComplex extends Error {}

/** Expands a site once for each combination of definitions. False if there is too much to try. */
export function expandSite(
  site: MacroSite,
  expansion: Expansion,
  rounds = MOST_COMBINATIONS,
): boolean {
  const { first, host } = site;
  const parameters = new Set(host?.parameters?.map(({ text }) => text));
  const within = host && { name: host.name.text, outer: undefined, length: 1 };
  const input = tokensOf(site).map((origin) =>
    moving(origin.text, origin, within, parameters.has(origin.text)),
  );
  const expander = new Expander(expansion, MOST_STEPS + input.length * 20);
  try {
    for (let round = 0; round < rounds; round++) {
      const output = expander.expand(input, 0);
      if (first.directive?.name === 'include') expansion.onString?.(output);
      if (!expander.nextCombination()) return true;
    }
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
  }
  return false;
}

interface Call {
  readonly name: Moving;
  /** From bracket to bracket. Empty for a macro without parameters. */
  readonly list: readonly Moving[];
}

class Expander {
  /** Which definition is in use, for the names that have several, in the order they were met. */
  readonly #choices = new Map<string, { chosen: number; count: number }>();

  constructor(
    private readonly expansion: Expansion,
    private steps: number,
  ) {}

  /** Chooses the next combination of definitions. False when all have been tried. */
  nextCombination(): boolean {
    for (const [name, choice] of [...this.#choices].reverse()) {
      if (++choice.chosen < choice.count) return true;
      this.#choices.delete(name);
    }
    return false;
  }

  expand(input: readonly Moving[], depth: number): Moving[] {
    if (depth > DEEPEST) throw new TooComplex();
    const output: Moving[] = [];
    const waiting = input.toReversed();
    for (let name = waiting.pop(); name; name = waiting.pop()) {
      this.#spend(1);
      if (name.isSpent || !isName(name)) output.push(name);
      else if (isWithin(name.within, name.text))
        output.push(moving(name.text, name.origin, name.within, true));
      else this.#replace(name, waiting, output, depth);
    }
    return output;
  }

  /** Puts what a name stands for back among the waiting tokens, to be read again. */
  #replace(name: Moving, waiting: Moving[], output: Moving[], depth: number): void {
    const { expansion } = this;
    const isCalled = opensNext(waiting);
    const macro = this.#definition(name.text, isCalled);
    const isOutside = isCalled && expansion.isOutsideStringifier?.(name.text);
    const list = isOutside || macro?.parameters ? this.#takeList(waiting) : [];
    if (list && isOutside) {
      expansion.onString?.(this.expand(list.slice(1, -1), depth + 1));
      output.push(moving('""', name.origin, name.within, false, list));
    } else if (list && macro) {
      output.push(moving('', name.origin, name.within, false, list));
      const body = this.#substitute(macro, { name, list }, depth);
      for (const token of body.reverse()) waiting.push(token);
    } else {
      output.push(name);
    }
  }

  #definition(name: string, isCalled: boolean): Macro | undefined {
    const macros = this.expansion.definitions(name, isCalled);
    if (macros.length < 2) return macros[0];
    const choice = this.#choices.get(name) ?? { chosen: 0, count: macros.length };
    this.#choices.set(name, choice);
    return macros[choice.chosen];
  }

  #takeList(waiting: Moving[]): Moving[] | undefined {
    if (!opensNext(waiting)) return undefined;
    let open = 0;
    for (let at = waiting.length - 1; at >= 0; at--) {
      this.#spend(1);
      const text = waiting[at]?.text;
      if (text === '(') open++;
      if (text !== ')' || --open > 0) continue;
      const list = waiting.splice(at).reverse();
      return list.slice(list.findIndex((token) => token.text === '('));
    }
    return undefined;
  }

  #substitute(macro: Macro, { name, list }: Call, depth: number): Moving[] {
    const within = { name: name.text, outer: name.within, length: (name.within?.length ?? 0) + 1 };
    if (within.length > DEEPEST) throw new TooComplex();
    const written = argumentsOf(macro, list);
    if (macro.parameters) this.expansion.onCall?.(name, [...written.values()]);
    const expanded = new Map<string, readonly Moving[]>();
    const result: Moving[] = [];
    macro.body.forEach((origin, at) => {
      const before = macro.body[at - 1]?.text;
      const after = macro.body[at + 1]?.text;
      const { text } = origin;
      const argument = written.get(text);
      if (text === '##' || (before === '#' && argument)) return;
      const quoted = text === '#' ? written.get(after ?? '') : undefined;
      let tokens: readonly Moving[] = [moving(quoted ? '""' : text, origin, within)];
      if (quoted) this.expansion.onString?.(quoted);
      if (argument) {
        const isPasted = before === '##' || after === '##';
        if (!isPasted && !expanded.has(text)) expanded.set(text, this.expand(argument, depth + 1));
        const value = isPasted ? argument : (expanded.get(text) ?? []);
        tokens = [
          moving('', origin, within),
          ...value.map((one) => moving(one.text, one.origin, within, one.isSpent, one.replaced)),
        ];
      }
      this.#spend(tokens.length);
      const rest = before === '##' ? pasteOnto(result, tokens) : tokens;
      if (rest !== tokens) this.expansion.onPaste?.(result.at(-1)?.text ?? '');
      for (const token of rest) result.push(token);
    });
    return result;
  }

  #spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new TooComplex();
  }
}

const NAME = withCWords(/^(?!\d)\w+$/);
const isName = ({ text }: Moving): boolean => NAME.test(text);

function isWithin(chain: Chain | undefined, name: string): boolean {
  let link = chain;
  while (link && link.name !== name) link = link.outer;
  return link !== undefined;
}

const opensNext = (waiting: readonly Moving[]): boolean =>
  waiting.findLast(({ text }) => text !== '')?.text === '(';

/** By the name that the body has for each. The last of a variadic macro takes all that are left. */
function argumentsOf({ parameters = [] }: Macro, list: readonly Moving[]): Map<string, Moving[]> {
  const names = parameters.map(({ text }) => text);
  const rest = parameters.at(-1)?.text === '...' ? parameters.at(-1) : undefined;
  // GNU's `args...` has a name of its own.
  if (rest) names.pop();
  if (rest && rest.previous?.kind !== 'name') names.push('__VA_ARGS__');
  const values = names.map((): Moving[] => []);
  let position = 0;
  let open = 0;
  for (const token of list.slice(1, -1)) {
    if (token.text === '(') open++;
    if (token.text === ')') open--;
    if (token.text === ',' && open === 0 && position < names.length - 1) position++;
    else values[position]?.push(token);
  }
  return new Map(names.map((name, at) => [name, values[at] ?? []]));
}

/** Joins the first of some tokens to the last of `result`, and returns the others. */
function pasteOnto(result: Moving[], tokens: readonly Moving[]): readonly Moving[] {
  const left = result.at(-1);
  const first = tokens.findIndex(({ text }) => text !== '');
  const right = tokens[first];
  // GNU's `, ## __VA_ARGS__` joins nothing.
  if (!left || !right || left.text === '' || left.text === ',') return tokens;
  result[result.length - 1] = moving(
    left.text + right.text,
    left.origin,
    left.within,
    false,
    left.replaced,
  );
  return tokens.slice(first + 1);
}

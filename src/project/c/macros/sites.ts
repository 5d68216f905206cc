// The places where macros are used, each of which can be expanded on its own.

import { type Macro, macroHeadEnd, macroOf } from '../../../languages/c/directives.js';
import { type Directive, isWord, type Token, tokenAfter } from '../../../languages/c/token.js';
import type { TokenizedFile } from '../../../languages/c/tokenized-file.js';
import { derivedBy } from '../../../source/derived.js';
import { type Span, spanAt } from '../../../source/span.js';

/** An outermost call with all its argument lists, a bare name, or what follows `#include`. */
export interface MacroSite extends Span {
  readonly first: Token;
  readonly last: Token;
  /** The macro whose body it is in. */
  readonly host: Macro | undefined;
}

const siteOf = (first: Token, last: Token, host: Macro | undefined): MacroSite => ({
  first,
  last,
  host,
  start: first.start,
  end: last.end,
});

/** The code of a file, or one directive. */
interface Stretch {
  readonly host: Macro | undefined;
  readonly calls: readonly MacroSite[];
}

const stretchOf = derivedBy((c: TokenizedFile, directive: Directive | undefined): Stretch => {
  const host = directive && macroOf(directive);
  const start = host ? host.body[0] : directive ? directive.tokens[2] : c.code[0];
  return { host, calls: callsFrom(start, host) };
});

export function callAround(c: TokenizedFile, token: Token): MacroSite | undefined {
  return spanAt(stretchOf(c, token.directive).calls, token.start);
}

function callsFrom(start: Token | undefined, host: Macro | undefined): MacroSite[] {
  if (start?.directive?.name === 'include') {
    const last = start.directive.tokens.at(-1) ?? start;
    return start.kind === 'name' ? [siteOf(start, last, host)] : [];
  }
  const calls: MacroSite[] = [];
  for (let token = start; token; token = tokenAfter(token)) {
    // A keyword too can be defined as a macro.
    if (!isWord(token)) continue;
    const first = token;
    for (let open = tokenAfter(token); open?.text === '(' && open.pair; open = tokenAfter(token))
      token = open.pair;
    if (token !== first) calls.push(siteOf(first, token, host));
  }
  return calls;
}

/** The macro whose body holds a token. */
export function macroAround({ directive, index }: Token): string | undefined {
  const head = directive && macroHeadEnd(directive);
  return head && index > head.index ? directive.tokens[2]?.text : undefined;
}

/**
 * The sites that may lead to some names, directly or through other macros, which are added to
 * `names`. `filesWith` gives the files that may hold a word.
 */
export function* sitesReaching<File extends { readonly c: TokenizedFile }>(
  names: Set<string>,
  filesWith: (word: string) => Iterable<File>,
): Generator<{ file: File; site: MacroSite }> {
  const seen = new Set<Token>();
  // A set visits what is added to it while it is walked.
  for (const name of names) {
    for (const word of [name, ...pastedParts(name)]) {
      for (const file of filesWith(word)) {
        for (const token of file.c.tokensNamed(word)) {
          const user = macroAround(token);
          if (token.directive?.name === 'define' && !user) continue;
          if (word !== name && !mayBePasted(token)) continue;
          if (user) names.add(user);
          const site =
            callAround(file.c, token) ??
            siteOf(token, token, stretchOf(file.c, token.directive).host);
          if (!seen.has(site.first)) yield { file, site };
          seen.add(site.first);
        }
      }
    }
  }
}

/** The `SHOW_` and `_INT` of `SHOW_INT`, or the `ARG` of `ARG2`, from which `##` may build it. */
export function pastedParts(name: string): string[] {
  const cuts = Array.from(name.matchAll(/(?<=[^_])_(?=[^_])/g), ({ index }) => index);
  const parts = cuts.flatMap((cut) => [name.slice(0, cut + 1), name.slice(cut)]);
  return /\D\d+$/.test(name) ? [...parts, name.replace(/\d+$/, '')] : parts;
}

function mayBePasted({ previous, next }: Token): boolean {
  return previous?.text === '##' || /^(?:##|[,)])$/.test(next?.text ?? '');
}

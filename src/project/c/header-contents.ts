// Reads what a search found in a header: one directive or one declaration, never the whole.

import type { Dialect } from '../../languages/c/dialect.js';
import { type Macro, macroOf } from '../../languages/c/directives.js';
import { logicalLineEnd } from '../../languages/c/lexemes.js';
import {
  type DeclarationKind,
  findDeclared,
  prototypeParameters,
  splitDeclarations,
  withoutDirectives,
} from '../../languages/c/recognize/declaration-text.js';
import { type TypeTable, topLevelTypes } from '../../languages/c/scope/declared-types.js';
import { readSnippet } from '../../languages/c/scope/snippet.js';
import { type Derivable, derived, derivedBy } from '../../source/derived.js';
import { addTo } from '../../source/lists.js';
import { spanAt } from '../../source/span.js';
import type { Header } from './header.js';

/** Where a header seems to declare a name. */
export interface Sighting extends Derivable {
  readonly header: Header;
  /** The end of the match, in `header.code`. */
  readonly end: number;
}

export type NameIndex = ReadonlyMap<string, readonly Sighting[]>;

/** The macros, functions or types that a header seems to declare. */
export const namesIn = derivedBy((header: Header, kind: DeclarationKind): NameIndex => {
  const index = new Map<string, Sighting[]>();
  findDeclared(header.code, kind, (name, end) => addTo(index, name, { header, end }));
  return index;
});

/** The macro defined at a sighting, as a list that is empty if there is none. */
export const macrosAt = derived(({ header: { code }, end }: Sighting): readonly Macro[] => {
  const text = code.slice(code.lastIndexOf('#', end), logicalLineEnd(code, end));
  return readSnippet(text, (c) => c.directives.flatMap((one) => macroOf(one) ?? [])) ?? [];
});

/** The text between the parentheses of the prototype at a sighting; undefined for anything else. */
export function parameterTextAt({ header, end }: Sighting): string | undefined {
  return prototypeParameters(header.code, end - 1);
}

const declarationsIn = derived(({ code }: Header) =>
  splitDeclarations(code).map((span) => ({ ...span, code: code.slice(span.start, span.end) })),
);

const typesIn = derivedBy(
  ({ code }: Derivable & { readonly code: string }, dialect: Dialect): TypeTable =>
    readSnippet(withoutDirectives(code), topLevelTypes, { dialect }) ?? new Map(),
);

/** The types of the declaration around a sighting. */
export function typesAt({ header, end }: Sighting, dialect: Dialect): TypeTable | undefined {
  const declaration = spanAt(declarationsIn(header), end - 1);
  return declaration && typesIn(declaration, dialect);
}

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
import { type Derivable, derived } from '../../source/derived.js';
import { addTo } from '../../source/lists.js';
import { type Span, spanAt } from '../../source/span.js';
import type { Header } from './header.js';

/** Where a header seems to declare a name. */
export interface Sighting extends Derivable {
  readonly header: Header;
  /** The end of the match, in `header.code`. */
  readonly end: number;
}

export type NameIndex = ReadonlyMap<string, readonly Sighting[]>;

const indexesOf = derived((_: Header): Partial<Record<DeclarationKind, NameIndex>> => ({}));

/** The macros, functions or types that a header seems to declare. */
export function namesIn(header: Header, kind: DeclarationKind): NameIndex {
  const indexes = indexesOf(header);
  if (indexes[kind]) return indexes[kind];
  const index = new Map<string, Sighting[]>();
  findDeclared(header.code, kind, (name, end) => addTo(index, name, { header, end }));
  indexes[kind] = index;
  return index;
}

/** The macro defined at a sighting, as a list that is empty if there is none. */
export const macrosAt = derived(({ header: { code }, end }: Sighting): readonly Macro[] => {
  const text = code.slice(code.lastIndexOf('#', end), logicalLineEnd(code, end));
  return readSnippet(text, (c) => c.directives.flatMap((one) => macroOf(one) ?? [])) ?? [];
});

/** The text between the parentheses of the prototype at a sighting; undefined for anything else. */
export function parameterTextAt({ header, end }: Sighting): string | undefined {
  return prototypeParameters(header.code, end - 1);
}

/** A declaration, with its types as each configuration of macros reads them. */
interface Declaration extends Span {
  types?: WeakMap<Dialect, TypeTable>;
}

const declarationsIn = derived(({ code }: Header): readonly Declaration[] =>
  splitDeclarations(code),
);

/** The types of the declaration around a sighting. */
export function typesAt({ header, end }: Sighting, dialect: Dialect): TypeTable | undefined {
  const declaration = spanAt(declarationsIn(header), end - 1);
  if (!declaration) return undefined;
  declaration.types ??= new WeakMap();
  if (!declaration.types.has(dialect)) {
    const text = withoutDirectives(header.code.slice(declaration.start, declaration.end));
    declaration.types.set(dialect, readSnippet(text, topLevelTypes, { dialect }) ?? new Map());
  }
  return declaration.types.get(dialect);
}

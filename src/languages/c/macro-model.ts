import type { Macro } from './directives.js';
import type { Token } from './token.js';

/** What a macro stands for, where all its definitions agree. */
export type MacroKind =
  /** That keyword, perhaps with attributes: `#define local static`. */
  | 'static'
  | 'extern'
  | 'const'
  /** Nothing, or other words that annotate a declaration. */
  | 'attribute'
  /** A type, or its argument with attributes: `API(int)`. */
  | 'type'
  /** Needs no semicolon or comma: statements, a label, the head of a loop, items of a list. */
  | 'statement'
  /** The rest of an expression: `#define KB * 1024`. */
  | 'suffix';

/**
 * What the macros that a file can see are and do. `src/project` answers, from the file and its
 * headers. An answer may have to read those, so ask only what the tokens cannot tell.
 */
export interface MacroModel {
  /** Every definition, whatever `#if` it stands under. */
  definitions(name: string): readonly Macro[];
  /** With `isLastResort` it searches all files, as a header may use its includer's macros. */
  kindOf(name: string, isLastResort?: boolean): MacroKind | undefined;
  /** Whether a macro may copy the white space before a token into a string or a header's name. */
  copiesSpaceBefore(token: Token): boolean;
  /** The same for the token itself, which may be the first of the string. */
  copies(token: Token): boolean;
}

/** For a piece of C that is not a file. */
export const NO_MACROS: MacroModel = {
  definitions: () => [],
  kindOf: () => undefined,
  copiesSpaceBefore: () => false,
  copies: () => false,
};

export const isSpecifierKind = (kind: MacroKind | undefined): boolean =>
  kind === 'attribute' || kind === 'static' || kind === 'extern' || kind === 'const';

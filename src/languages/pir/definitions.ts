import type { Macro } from './macros.js';
import type { StandardInclude } from './runtime.js';
import type { Variable } from './sub.js';

/** What a program has defined and loaded so far, which holds for the rest of it in any file. */
export class Definitions {
  /** By name, with the dot. */
  macros = new Map<string, Macro>();
  /** Macros that exist, but whose bodies are not known. */
  unreadMacros = new Set<string>();
  /** Parrot's own includes that the program names, but that are not in the project. */
  standardIncludes = new Set<StandardInclude>();
  constants = new Map<string, Variable>();
  libraries = new Set<string>();
  /** The names and ids of the subs, which `:outer` may name. */
  subNames = new Set<string>();
  /** A sub's name is unknown, as it holds an escape or comes from a heredoc or macro. */
  hasObscureName = false;
  /** An include was not found, and may have defined any macro. */
  mayHaveAnyMacro = false;
  /** An include was not found, and may have declared constants and subs, or loaded libraries. */
  hasUnseenCode = false;
  /** Numbers the expansions, so that each has labels of its own. */
  expansions = 0;

  copy(): Definitions {
    return Object.assign(new Definitions(), this, {
      macros: new Map(this.macros),
      unreadMacros: new Set(this.unreadMacros),
      standardIncludes: new Set(this.standardIncludes),
      constants: new Map(this.constants),
      libraries: new Set(this.libraries),
      subNames: new Set(this.subNames),
    });
  }
}

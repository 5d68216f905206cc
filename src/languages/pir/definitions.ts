import type { Macro } from './macros.js';
import type { StandardInclude } from './runtime.js';
import type { Variable } from './sub.js';

/** What a program has defined and loaded so far, which holds for the rest of it in any file. */
export class Definitions {
  /** By name, with the dot. */
  macros = new Map<string, Macro>();
  /** Macros that exist, but whose bodies are not known. */
  unreadMacros = new Set<string>();
  /** Those of Parrot's own that were included but are not at hand. */
  standardIncludes = new Set<StandardInclude>();
  constants = new Map<string, Variable>();
  libraries = new Set<string>();
  /** The names and ids of the subs, which `:outer` may name. */
  subNames = new Set<string>();
  /** One of the subs has a name that cannot be compared as it is written. */
  hasObscureName = false;
  /** An include that cannot be seen may have defined any macro. */
  mayHaveAnyMacro = false;
  /** An include that cannot be seen may have declared constants and subs, and loaded libraries. */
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

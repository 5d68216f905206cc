import type { Macro } from '../../../languages/c/directives.js';
import { hasCapital } from '../../../languages/c/macro-names.js';
import { definitionsIn } from '../../../languages/c/recognize/own-macros.js';
import type { TokenizedFile } from '../../../languages/c/tokenized-file.js';
import { type Derivable, derived } from '../../../source/derived.js';
import type { Project } from '../../project.js';
import { headerAt } from '../header.js';
import { macrosAt } from '../header-contents.js';
import { HeaderSet, headersIncludedBy } from '../included-headers.js';

/** The definitions in sight of a file: its own, and those of the headers that it includes. */
export class MacroScope {
  derived: Derivable['derived'] = undefined;
  readonly #definitions = new Map<string, readonly Macro[]>();
  readonly #possible = new Map<string, readonly Macro[]>();

  constructor(
    readonly c: TokenizedFile,
    readonly path: string,
    readonly project: Project,
  ) {}

  get headers(): HeaderSet {
    return headersIncludedBy(this.c, this.path, this.project);
  }

  definitions(name: string): readonly Macro[] {
    let macros = this.#definitions.get(name);
    if (!macros) {
      const own = definitionsIn(this.c).get(name) ?? NONE;
      const sightings = this.headers.find('macro', name);
      macros = sightings.length === 0 ? own : [...own, ...sightings.flatMap(macrosAt)];
      this.#definitions.set(name, macros);
    }
    return macros;
  }

  /**
   * Also the definitions in files that are not included: a header may use its includer's macros,
   * and an include path may be unknown. `isContested` asks for the search in more cases: for any
   * name that is not defined here, and in a header even for one that is.
   */
  possibleDefinitions(name: string, isContested: boolean): readonly Macro[] {
    const inSight = this.definitions(name);
    const isHeader = this.c.type.kind === 'header';
    const looksFurther =
      inSight.length > 0 ? isHeader && isContested : isContested || (isHeader && hasCapital(name));
    if (!looksFurther) return inSight;
    let macros = this.#possible.get(name);
    if (!macros) {
      const others = new Map(
        this.project.fact(definedAnywhere, name).map((one) => [spelling(one), one]),
      );
      for (const macro of inSight) others.delete(spelling(macro));
      macros = [...inSight, ...others.values()];
      this.#possible.set(name, macros);
    }
    return macros;
  }
}

const scopes = derived((_: TokenizedFile): { scope?: MacroScope } => ({}));

export function macroScope(c: TokenizedFile, path: string, project: Project): MacroScope {
  const slot = scopes(c);
  slot.scope ??= new MacroScope(c, path, project);
  return slot.scope;
}

function definedAnywhere(project: Project, name: string): readonly Macro[] {
  const files = project.search(name).flatMap((path) => headerAt(project, path) ?? []);
  return new HeaderSet(new Set(files), []).find('macro', name).flatMap(macrosAt);
}

const spelling = ({ directive }: Macro): string =>
  directive.tokens.map(({ text }) => text).join(' ');

const NONE: readonly Macro[] = [];

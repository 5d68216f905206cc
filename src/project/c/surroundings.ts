import { type Macro, macroOf } from '../../languages/c/directives.js';
import {
  type CType,
  declaredType,
  type TypeTable,
  topLevelTypes,
} from '../../languages/c/scope/declared-types.js';
import { ExpressionTypes } from '../../languages/c/scope/expression-types.js';
import { MacroEffects, type MacroSources } from '../../languages/c/scope/macro-effects.js';
import { Uses } from '../../languages/c/scope/uses.js';
import { variableOf } from '../../languages/c/scope/variables.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import { addTo } from '../../source/lists.js';
import { type FileContext, perFile } from '../per-file.js';
import { macrosAt, typesAt } from './header-contents.js';
import { includedHeaders } from './included-headers.js';

/** The commonest functions of the C library, which no project makes assign to an argument. */
const LIBRARY_FUNCTION =
  /^(?:str[a-z]+|mem[a-z]+|\w*printf|f?put[sc]|f(?:ree|close|read|write)|assert)$/;

export const surroundingsOf = perFile((context) => new Surroundings(context));

/** The macros and types in sight of a file. No header is read until an answer needs it. */
export class Surroundings implements MacroSources {
  readonly uses: Uses;
  readonly types: ExpressionTypes;
  readonly #macros = new Map<string, readonly Macro[]>();
  readonly #ownMacros = new Map<string, Macro[]>();
  #ownTypes: TypeTable | undefined;

  constructor(private readonly context: FileContext) {
    const { c } = context.document;
    for (const directive of c.directives) {
      const macro = macroOf(directive);
      if (!macro) continue;
      addTo(this.#ownMacros, macro.name.text, macro);
    }
    this.uses = new Uses(c, new MacroEffects(this));
    this.types = new ExpressionTypes({
      named: (name, isCallee) => this.namedTypes(name, isCallee),
      local: (use) => this.#localType(use),
    });
  }

  macros(name: string): readonly Macro[] {
    let macros = this.#macros.get(name);
    if (!macros) {
      const own = this.#ownMacros.get(name) ?? [];
      const sightings = includedHeaders(this.context).find('macro', name);
      macros = sightings.length === 0 ? own : [...own, ...sightings.flatMap(macrosAt)];
      this.#macros.set(name, macros);
    }
    return macros;
  }

  mayBeInMissingHeader(name: string): boolean {
    const headers = includedHeaders(this.context);
    if (!headers.lacksOwnHeader || LIBRARY_FUNCTION.test(name)) return false;
    return !this.#ownTable().has(name) && headers.find('function', name).length === 0;
  }

  namedTypes(name: string, isCallee = false): readonly CType[] {
    const own = this.#ownTable().get(name);
    if (own) return own;
    const headers = includedHeaders(this.context);
    const word = name.slice(name.indexOf(' ') + 1);
    const declared = headers.find('type', word);
    const sightings = declared.length > 0 || !isCallee ? declared : headers.find('function', word);
    return sightings.flatMap((sighting) => typesAt(sighting)?.get(name) ?? []);
  }

  #ownTable(): TypeTable {
    this.#ownTypes ??= topLevelTypes(this.context.document.c);
    return this.#ownTypes;
  }

  #localType(use: CNode): CType | undefined {
    const variable = variableOf(this.context.document.c, use);
    return variable && declaredType(variable.declaration, variable.declarator);
  }
}

import { type Macro, macroOf } from '../../languages/c/directives.js';
import {
  type CType,
  declaredType,
  type TypeTable,
  topLevelTypes,
} from '../../languages/c/scope/declared-types.js';
import { ExpressionTypes } from '../../languages/c/scope/expression-types.js';
import { MacroEffects } from '../../languages/c/scope/macro-effects.js';
import { Uses } from '../../languages/c/scope/uses.js';
import { variableOf } from '../../languages/c/scope/variables.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import type { Document } from '../../languages/document.js';
import { macrosAt, typesIn } from './header-contents.js';
import { type FileContext, includedHeaders } from './included-headers.js';

const byDocument = new WeakMap<Document, Surroundings>();

export function surroundingsOf(context: FileContext): Surroundings {
  let surroundings = byDocument.get(context.document);
  if (!surroundings) {
    surroundings = new Surroundings(context);
    byDocument.set(context.document, surroundings);
  }
  return surroundings;
}

/** The macros and types in sight of a file. No header is read until an answer needs it. */
export class Surroundings {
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
      const known = this.#ownMacros.get(macro.name.text);
      if (known) known.push(macro);
      else this.#ownMacros.set(macro.name.text, [macro]);
    }
    this.uses = new Uses(c, new MacroEffects((name) => this.macros(name)));
    this.types = new ExpressionTypes({
      named: (name) => this.namedTypes(name),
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

  namedTypes(name: string): readonly CType[] {
    const { document, project } = this.context;
    this.#ownTypes ??= topLevelTypes(document.c);
    const own = this.#ownTypes.get(name);
    if (own) return own;
    const headers = includedHeaders(this.context);
    const sightings = headers.find('type', name.slice(name.indexOf(' ') + 1));
    return [...new Set(sightings.map(({ header }) => header.path))]
      .sort()
      .flatMap((path) => typesIn(project, path)?.get(name) ?? []);
  }

  #localType(use: CNode): CType | undefined {
    const variable = variableOf(this.context.document.c, use);
    return variable && declaredType(variable.declaration, variable.declarator);
  }
}

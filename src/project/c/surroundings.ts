import type { Macro } from '../../languages/c/directives.js';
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
import { type FileContext, perFile } from '../per-file.js';
import { typesAt } from './header-contents.js';
import { includedHeaders } from './included-headers.js';

/** Common functions of the C library. No project redefines them to assign to an argument. */
const LIBRARY_FUNCTION =
  /^(?:str[a-z]+|mem[a-z]+|\w*printf|f?put[sc]|f(?:ree|close|read|write)|assert)$/;

export const surroundingsOf = perFile((context) => new Surroundings(context));

/** The macros and types in sight of a file. No header is read until an answer needs it. */
export class Surroundings implements MacroSources {
  readonly uses: Uses;
  readonly types: ExpressionTypes;
  #ownTypes: TypeTable | undefined;

  constructor(private readonly context: FileContext) {
    const { c } = context.document;
    this.uses = new Uses(c, new MacroEffects(this));
    this.types = new ExpressionTypes({
      named: (name, isCallee) => this.namedTypes(name, isCallee),
      local: (use) => this.#localType(use),
    });
  }

  macros(name: string): readonly Macro[] {
    return this.context.document.c.macros.definitions(name);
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
    const { dialect } = this.context.document;
    return sightings.flatMap((sighting) => typesAt(sighting, dialect)?.get(name) ?? []);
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

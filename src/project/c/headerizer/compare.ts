import type { Directive } from '../../../languages/c/token.js';
import { type Annotations, annotationsOf } from './annotations.js';
import { type Declaration, meaningOf, squeezed } from './declaration.js';
import { byName, type Definition } from './definitions.js';
import { assertedNames, type Entries, type Prototype } from './entries.js';

/** The names of the functions about which a block is wrong. */
export interface Differences {
  readonly missing: readonly string[];
  readonly changed: readonly string[];
  readonly gone: readonly string[];
}

/** Compares meaning, so the layouts of earlier headerizers agree too. */
export function differences(
  definitions: readonly Definition[],
  entries: Entries,
  usesMacros: boolean,
): Differences {
  const defined = byName(definitions);
  const missing: string[] = [];
  const changed: string[] = [];
  for (const [name, versions] of defined) {
    const prototypes = entries.prototypes.get(name);
    const macros = entries.macros.get(name) ?? [];
    const required = versions.filter(({ isRequired }) => isRequired);
    if (required.length === 0) continue;
    if (!prototypes) missing.push(name);
    else if (
      (usesMacros && macros.length === 0) ||
      !required.every((one) => prototypes.some((prototype) => declares(prototype, one))) ||
      !prototypes.every((prototype) => versions.some((one) => declares(prototype, one))) ||
      !macros.every((macro) => versions.some((one) => asserts(macro, one)))
    )
      changed.push(name);
  }
  const listed = new Set([...entries.prototypes.keys(), ...entries.macros.keys()]);
  return { missing, changed, gone: [...listed].filter((name) => !defined.has(name)) };
}

export function declares(prototype: Prototype, definition: Declaration): boolean {
  if (meaningOf(prototype) !== meaningOf(definition)) return false;
  // The headerizer miscounts the parameters after a pointer to a function that has several.
  if (definition.parameters.some((parameter) => parameter.includes(','))) return true;
  // Only Splint reads `FUNC_MODIFIES`, and earlier headerizers wrote fewer of them.
  return rightAnnotations(definition).some(({ attributes, modifies }) => {
    const optional = modifies.map(squeezed);
    const rest = prototype.annotations.filter((one) => !optional.includes(one));
    return areSameSet(attributes.map(squeezed), rest);
  });
}

export function asserts(macro: Directive, definition: Declaration): boolean {
  return rightAnnotations(definition).some(({ asserted }) =>
    areSameSet(asserted, assertedNames(macro)),
  );
}

/** For `f( PARROT_INTERP)`, both pass: the headerizer's annotations, and the correct ones. */
function rightAnnotations(definition: Declaration): Annotations[] {
  const unpadded = definition.isPadded ? [{ ...definition, isPadded: false }] : [];
  return [definition, ...unpadded].map(annotationsOf);
}

const areSameSet = (one: readonly string[], other: readonly string[]): boolean =>
  one.toSorted().join() === other.toSorted().join();

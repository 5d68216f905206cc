// Searches of every header of the project, included or not. They are slow, so ask them last.

import type { Dialect } from '../../languages/c/dialect.js';
import type { Macro } from '../../languages/c/directives.js';
import { withoutComments } from '../../languages/c/recognize/code-text.js';
import { structTypedefsIn } from '../../languages/c/recognize/declaration-text.js';
import { addTo } from '../../source/lists.js';
import type { Project } from '../project.js';
import { type Header, headerAt } from './header.js';
import { macrosAt, typesAt } from './header-contents.js';
import { HeaderSet } from './included-headers.js';

/** For each tag, the names that `typedef struct Tag Name` gives it. */
export type StructTypedefs = ReadonlyMap<string, readonly string[]>;

export function structTypedefsOf(texts: readonly string[]): StructTypedefs {
  const typedefs = new Map<string, string[]>();
  for (const text of texts) {
    if (!text.includes('typedef')) continue;
    for (const { tag, name } of structTypedefsIn(withoutComments(text))) addTo(typedefs, tag, name);
  }
  return typedefs;
}

export function headerStructTypedefs(project: Project): StructTypedefs {
  return structTypedefsOf(headerPaths(project).map((path) => project.read(path) ?? ''));
}

export function macrosInAnyHeader(project: Project, name: string): readonly Macro[] {
  return project.fact(allHeaders).find('macro', name).flatMap(macrosAt);
}

/** Whether a header declares a typedef or a variable of this name. */
export function isDeclaredInAnyHeader(project: Project, name: string, dialect: Dialect): boolean {
  const sightings = project.fact(allHeaders).find('type', name);
  return sightings.some((sighting) => typesAt(sighting, dialect)?.has(name));
}

function allHeaders(project: Project): HeaderSet {
  const headers = headerPaths(project).flatMap(
    (path): Header | [] => headerAt(project, path) ?? [],
  );
  return new HeaderSet(new Set(headers), []);
}

function headerPaths(project: Project): string[] {
  return project.files().filter((path) => path.endsWith('.h') || path.endsWith('_h.in'));
}

import { posix } from 'node:path';
import { opNamesIn } from '../../languages/c/recognize/ops.js';
import type { Project } from '../project.js';

/**
 * The library that one of the project's own `.ops` files makes of an opcode, by the name that
 * Parrot's build would give it. The first call walks the tree.
 */
export function projectLibraryOf(project: Project, opcode: string): string | undefined {
  return project.fact(librariesByOpcode).get(opcode);
}

/** Whether any of the project's PIR loads a library, which shows that it is not built in. */
export function isLoadedByProject(project: Project, library: string): boolean {
  return project.fact(loadedLibraries).has(library);
}

function librariesByOpcode(project: Project): Map<string, string> {
  const libraries = new Map<string, string>();
  for (const path of project.files()) {
    if (!path.endsWith('.ops')) continue;
    const library = `${posix.basename(path, '.ops')}_ops`;
    for (const name of opNamesIn(project.read(path) ?? '')) libraries.set(name, library);
  }
  return libraries;
}

function loadedLibraries(project: Project): Set<string> {
  const names = new Set<string>();
  for (const path of project.files()) {
    if (!path.endsWith('.pir')) continue;
    for (const [, name] of (project.read(path) ?? '').matchAll(/^\.loadlib[ \t]*['"](\w+)/gm)) {
      names.add(name as string);
    }
  }
  return names;
}

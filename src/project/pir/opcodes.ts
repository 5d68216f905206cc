import { posix } from 'node:path';
import { opNamesIn } from '../../languages/c/recognize/ops.js';
import type { Program } from '../../languages/pir/program.js';
import { isParrotLibrary } from '../../languages/pir/runtime.js';
import type { Project } from '../project.js';

/**
 * The library that one of the project's own `.ops` files makes of an opcode, by the name that
 * Parrot's build would give it. The first call walks the tree.
 */
export function projectLibraryOf(project: Project, opcode: string): string | undefined {
  for (const [library, opcodes] of project.fact(opcodesByLibrary))
    if (opcodes.has(opcode)) return library;
  return undefined;
}

/**
 * Whether a library that an includer loads, and that is not one of Parrot's, may have an opcode.
 */
export function mayBeInherited(
  project: Project,
  { surroundings }: Program,
  opcode: string,
): boolean {
  for (const library of surroundings?.definitions.libraries ?? []) {
    // By custom, a group holds only PMCs.
    if (isParrotLibrary(library) || library.endsWith('_group')) continue;
    if (project.fact(opcodesByLibrary).get(posix.basename(library))?.has(opcode) ?? true)
      return true;
  }
  return false;
}

/** Whether any of the project's PIR loads a library, which shows that it is not built in. */
export function isLoadedByProject(project: Project, library: string): boolean {
  return project.fact(loadedLibraries).has(library);
}

function opcodesByLibrary(project: Project): Map<string, Set<string>> {
  const libraries = new Map<string, Set<string>>();
  for (const path of project.files()) {
    if (!path.endsWith('.ops')) continue;
    const library = `${posix.basename(path, '.ops')}_ops`;
    const opcodes = opNamesIn(project.read(path) ?? '');
    libraries.set(library, new Set([...(libraries.get(library) ?? []), ...opcodes]));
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

import { withoutComments } from '../../languages/c/recognize/code-text.js';
import { includesIn } from '../../languages/c/recognize/declaration-text.js';
import { wordsIn } from '../../languages/c/words.js';
import { type Derivable, derived } from '../../source/derived.js';
import { addTo } from '../../source/lists.js';
import { exists, folderOf, foldersUpFrom, homeOf, joinPath, nameOf } from '../paths.js';
import type { Gatherer, Project } from '../project.js';

/** An `#include`, and the file of the project that it leads to, if one was found. */
export interface Inclusion {
  readonly written: string;
  readonly isSystem: boolean;
  readonly path: string | undefined;
}

export interface Header extends Derivable {
  readonly path: string;
  /** Its text without comments. */
  readonly code: string;
  readonly inclusions: readonly Inclusion[];
}

/** Parrot's installed headers and those that its build writes. */
export const PARROT_HEADER = /(?:^|\/)(?:parrot\/|pmc_\w+\.h$)|\.str$/;

/** The headers of C and POSIX whose names a project may also give to one of its own. */
const STANDARD_HEADER =
  /^(?:std\w+|strings?|assert|ctype|dirent|errno|fcntl|float|glob|io|limits|locale|malloc|math|memory|poll|process|regex|sched|search|setjmp|signal|threads|time|unistd)\.h$/;

/** Where include paths commonly point, from any folder above the including file. */
const INCLUDE_FOLDERS = ['include', '.', 'src', 'inc', 'include/pmc'];

export const wordsOf = derived(({ code }: Header): ReadonlySet<string> => new Set(wordsIn(code)));

export function headerAt(project: Project, path: string): Header | undefined {
  return project.fact(readHeader, path);
}

/** Finds an included file as a compiler with the usual include paths would, nearest first. */
export function inclusionFrom(
  project: Project,
  includer: string,
  written: string,
  isSystem: boolean,
): Inclusion {
  return project.fact(isSystem ? findSystem : findOwn, `${folderOf(includer)}\0${written}`);
}

const findOwn: Gatherer<Inclusion> = (project, key) => find(project, key, false);
const findSystem: Gatherer<Inclusion> = (project, key) => find(project, key, true);

function find(project: Project, key: string, isSystem: boolean): Inclusion {
  const [folder = '', written = ''] = key.split('\0');
  const beside = isSystem ? undefined : joinPath(folder, written);
  if (exists(project, beside)) return { written, isSystem, path: beside };
  for (const base of project.fact(includeFolders, folder)) {
    // A project's own `string.h` is not the one that `<string.h>` means.
    if (isSystem && STANDARD_HEADER.test(written) && !base.endsWith('include')) continue;
    const path = joinPath(base, written);
    if (exists(project, path)) return { written, isSystem, path };
  }
  const isOwn = !isSystem && !PARROT_HEADER.test(written);
  return { written, isSystem, path: isOwn ? onlyNamesake(project, folder, written) : undefined };
}

/** The include path is unknown. If only one file of the project has this name, it is the one. */
function onlyNamesake(project: Project, folder: string, written: string): string | undefined {
  const home = homeOf(project, `${folder}/${nameOf(written)}`.replace(/^\//, ''));
  const paths = (project.fact(pathsByName).get(nameOf(written)) ?? []).filter(
    (path) => path.endsWith(`/${written}`) && homeOf(project, path) === home,
  );
  return paths.length === 1 ? paths[0] : undefined;
}

function pathsByName(project: Project): ReadonlyMap<string, readonly string[]> {
  const paths = new Map<string, string[]>();
  for (const path of project.files()) addTo(paths, nameOf(path), path);
  return paths;
}

/** A path from the top of the project, as the headerizer's comments give them. */
export function findFromTop(project: Project, near: string, written: string): string | undefined {
  return project.fact(findUpward, `${folderOf(near)}\0${written}`);
}

function findUpward(project: Project, key: string): string | undefined {
  const [start = '', written = ''] = key.split('\0');
  return foldersUpFrom(start)
    .map((folder) => joinPath(folder, written))
    .find((path) => exists(project, path));
}

function includeFolders(project: Project, folder: string): string[] {
  return foldersUpFrom(folder)
    .flatMap((above) => INCLUDE_FOLDERS.flatMap((name) => joinPath(above, name) ?? []))
    .filter((path) => path === '' || exists(project, path));
}

function readHeader(project: Project, path: string): Header | undefined {
  const text = project.read(path);
  if (text === undefined) return undefined;
  const code = withoutComments(text);
  const inclusions = includesIn(code).map(({ written, isSystem }) =>
    inclusionFrom(project, path, written, isSystem),
  );
  return { path, code, inclusions };
}

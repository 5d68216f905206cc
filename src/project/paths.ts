import type { Project } from './project.js';

/** What a project keeps at its top, apart from Parrot's own `include/parrot`. */
const HOME_MARKERS = ['Configure.pl', 'setup.pir'];

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function isWithin(folder: string, path: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))];
}

/** Undefined for a path that leaves the root. */
export function joinPath(folder: string, relative: string): string | undefined {
  const parts = folder === '' ? [] : folder.split('/');
  for (const part of relative.split('/')) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

export function exists(project: Project, path: string | undefined): path is string {
  return path !== undefined && project.fact(namesIn, folderOf(path)).has(nameOf(path));
}

/** The top folder of the project that a file is part of: one root can hold several. */
export function homeOf(project: Project, path: string): string {
  return project.fact(homeOfFolder, folderOf(path));
}

function namesIn(project: Project, folder: string): ReadonlySet<string> {
  return new Set(folder === '' || exists(project, folder) ? project.list(folder) : []);
}

function homeOfFolder(project: Project, folder: string): string {
  const isHome =
    folder === '' ||
    [...HOME_MARKERS, 'include/parrot'].some((name) => exists(project, `${folder}/${name}`));
  return isHome ? folder : homeOf(project, folder);
}

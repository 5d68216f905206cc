import { posix } from 'node:path';
import { PirFile } from '../../languages/pir/pir-file.js';
import type { Included } from '../../languages/pir/preprocessor.js';
import { STANDARD_INCLUDES, standardIncludeNamed } from '../../languages/pir/runtime.js';
import { detectFileType } from '../../source/file-type.js';
import { addTo } from '../../source/lists.js';
import { SourceText } from '../../source/source-text.js';
import { exists, folderOf, foldersUpFrom, joinPath, nameOf } from '../paths.js';
import type { Project } from '../project.js';

/**
 * Parrot searches its runtime and the folder it was started in. That is taken to be the project's
 * root, or else the nearest folder above one of the includers in which the name is found.
 */
function placesOf(name: string, includers: readonly string[]): string[] {
  if (posix.isAbsolute(name)) return [];
  // Parrot's own includes win over a file of the same name that merely lies nearby.
  const nearby = STANDARD_INCLUDES.has(name)
    ? []
    : includers.flatMap((path) => foldersUpFrom(folderOf(path)));
  const folders = new Set(['', 'runtime/parrot/include', ...nearby]);
  return [...folders].flatMap((folder) => joinPath(folder, name) ?? []);
}

export function findInclude(
  project: Project,
  name: string,
  includers: readonly string[],
): Included | undefined {
  for (const path of placesOf(name, includers)) {
    const file = project.fact(pirFileAt, path);
    if (file) return { path, file };
  }
  return undefined;
}

export function pirFileAt(project: Project, path: string): PirFile | undefined {
  const text = project.read(path);
  if (text === undefined) return undefined;
  return new PirFile(new SourceText(text), /[._]pasm(?:\.in)?$/i.test(path) ? 'pasm' : 'pir');
}

/**
 * Which file includes which, from a search of their text. A line in POD or in a heredoc counts
 * too, so this only tells which files are worth reading.
 */
export interface IncludeGraph {
  /** All PIR and PASM files, with the ignored ones that they include. */
  readonly files: ReadonlySet<string>;
  readonly includers: ReadonlyMap<string, readonly string[]>;
  /** The files that include one that is neither in the project nor one of Parrot's. */
  readonly incomplete: ReadonlySet<string>;
  /** The names, without their folders, that are included inside a sub. */
  readonly namesInSubs: ReadonlySet<string>;
}

const MAY_BE_PIR = /(?:\.(?:pir|pasm|t)|_(?:pir|pasm)\.in)$/i;
const SUB_OR_INCLUDE = /^[ \t]*(?:\w+:[ \t]*)?\.(?:(sub|end)\b|include[ \t]*['"]([^'"\n]+))/gm;

/** Walks the tree, and reads all its PIR. */
export function includeGraph(project: Project): IncludeGraph {
  const files = new Set(project.files().filter((path) => MAY_BE_PIR.test(path)));
  const includers = new Map<string, string[]>();
  const incomplete = new Set<string>();
  const namesInSubs = new Set<string>();
  // The loop also visits the files that it adds, such as a list of includes that git ignores.
  for (const path of files) {
    const text = project.read(path) ?? '';
    const isPir = !text.startsWith('#!') || detectFileType(path, text)?.language === 'pir';
    if (!isPir) files.delete(path);
    let isInSub = false;
    for (const [, bound, name = ''] of text.includes('.include')
      ? text.matchAll(SUB_OR_INCLUDE)
      : []) {
      if (bound) {
        isInSub = bound === 'sub';
        continue;
      }
      if (isInSub) namesInSubs.add(nameOf(name));
      if (!isPir) continue;
      const found = placesOf(name, [path]).find((place) => exists(project, place));
      if (found) addTo(includers, found, path);
      else if (!standardIncludeNamed(name)) incomplete.add(path);
      if (found && !found.endsWith('.t')) files.add(found);
    }
  }
  return { files, includers, incomplete, namesInSubs };
}

/** The files that may include this one, directly or not. Those that nothing includes come first. */
export function filesAbove(project: Project, path: string): string[] {
  const { includers } = project.fact(includeGraph);
  const found = new Set([path]);
  for (const file of found) for (const includer of includers.get(file) ?? []) found.add(includer);
  const above = [...found].slice(1);
  const inner = above.filter((file) => includers.has(file));
  return [...above.filter((file) => !includers.has(file)), ...inner.reverse()];
}

/** A part, and the files through which `top` may include it. None that includes `top` in turn. */
export function filesBetween(project: Project, top: string, part: string): string[] {
  const excluded = new Set([top, ...filesAbove(project, top)]);
  const between = filesAbove(project, part).filter((path) =>
    filesAbove(project, path).includes(top),
  );
  return [part, ...between].filter((path) => !excluded.has(path));
}

/** Whether a file of statements without a `.sub` is meant for an `.include` inside one. */
export function isPartOfSub(project: Project, path: string): boolean {
  const isInIncludeFolder = nameOf(folderOf(path)) === 'include';
  return isInIncludeFolder || project.fact(includeGraph).namesInSubs.has(nameOf(path));
}

import { addTo, countEach } from '../../source/lists.js';
import { detached } from '../../source/strings.js';
import { VENDORED } from '../../source/vendored.js';
import { folderOf, joinPath } from '../paths.js';
import type { Project } from '../project.js';
import { DEFAULT_HOLDER, holderKey, holderOf, noticesIn } from './notices.js';

/** A copyright holder, in its most common spelling, and how many files name it. */
export interface Holder {
  readonly name: string;
  readonly count: number;
}

const LEGAL_FILE = /^(?:licen[cs]e|copying|copyright|readme)\b/i;
/** The GPL and the Artistic License open with a notice for their own text. */
const NOTICE_OF_A_LICENSE = /copyright(?:.*\n){1,5}.*Everyone is permitted to copy/i;

/** The holders that a file names, itself or by `See Copyright Notice in lua.h`. */
export function holdersIn(project: Project, path: string): readonly string[] {
  const { names, reference } = project.fact(noticesOfFile, path);
  const other = reference && joinPath(folderOf(path), reference);
  return names.length === 0 && other ? project.fact(noticesOfFile, other).names : names;
}

function noticesOfFile(
  project: Project,
  path: string,
): { names: string[]; reference: string | undefined } {
  const text = (project.read(path) ?? '').replace(NOTICE_OF_A_LICENSE, '');
  const notices = noticesIn(text);
  const [reference] = notices.flatMap(({ text }) => /notice in (\S*\w)/i.exec(text)?.[1] ?? []);
  return { names: notices.flatMap((notice) => holderOf(notice) ?? []).map(detached), reference };
}

/** The holders that some files name, the most named first. */
export function holdersAmong(project: Project, paths: readonly string[]): Holder[] {
  const spellings = new Map<string, string[]>();
  for (const path of paths) {
    const named = new Map(holdersIn(project, path).map((name) => [holderKey(name), name]));
    for (const [key, name] of named) addTo(spellings, key, name);
  }
  return [...spellings.values()]
    .map((names) => ({ name: countEach(names)[0]?.[0] ?? '', count: names.length }))
    .sort((a, b) => b.count - a.count);
}

/** `LICENSE`, `README` and their like, at the project's root. */
export const legalFiles = (project: Project): string[] =>
  project.list('').filter((name) => LEGAL_FILE.test(name));

/** Who more likely holds a file that names nobody, going by its folder and then by the project. */
export function rivalOf(project: Project, path: string, holder: string): string | undefined {
  for (const scope of [`${folderOf(path)}/`, '']) {
    const { holders, files } = project.fact(holdersOfScope, scope);
    const [top] = holders;
    const own = holders.find(({ name }) => holderKey(name) === holderKey(holder));
    if (!top || top.count === own?.count) continue;
    // A few copied files do not overrule a holder that the user chose.
    if (holder === DEFAULT_HOLDER || top.count * 2 >= files) return top.name;
  }
  return undefined;
}

/** `scope` is a folder with a `/` after it, or empty for the whole project. */
function holdersOfScope(project: Project, scope: string): { holders: Holder[]; files: number } {
  const isInScope = (path: string): boolean =>
    scope ? `${folderOf(path)}/` === scope : !path.split('/').some((name) => VENDORED.test(name));
  const sources = project.files().filter(isInScope);
  const paths = new Set([...sources, ...(scope ? [] : legalFiles(project))]);
  return { holders: holdersAmong(project, [...paths]), files: sources.length };
}

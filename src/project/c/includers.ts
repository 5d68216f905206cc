import type { CFile } from '../../languages/c/c-file.js';
import { includeOf } from '../../languages/c/directives.js';
import { readSnippet } from '../../languages/c/scope/snippet.js';
import type { Directive } from '../../languages/c/token.js';
import { wordsIn } from '../../languages/c/words.js';
import { nameOf } from '../paths.js';
import type { Project } from '../project.js';
import { inclusionFrom } from './header.js';

export interface Includer {
  readonly c: CFile;
  /** Its `#include` lines that lead to the header. */
  readonly includes: readonly Directive[];
}

/** With more includers than this, the answer is no, and the rest are not read. */
const MOST_INCLUDERS = 8;

/** Whether a file has includers, and each `#include` of it passes a test. Searches all files. */
export function isOnlyIncluded(
  project: Project,
  path: string,
  test: (include: Directive, includer: CFile) => boolean,
): boolean {
  let count = 0;
  for (const { c, includes } of includersOf(project, path))
    if (!includes.every((include) => test(include, c)) || ++count > MOST_INCLUDERS) return false;
  return count > 0;
}

export function* includersOf(project: Project, path: string): Generator<Includer> {
  const name = nameOf(path);
  const [word] = wordsIn(name);
  for (const other of word ? project.searchAll(word) : []) {
    const text = other === path ? undefined : project.read(other);
    if (!text?.includes(`${name}"`) && !text?.includes(`${name}>`)) continue;
    const leadsHere = (directive: Directive): boolean => {
      const include = includeOf(directive);
      if (!include || nameOf(include.path) !== name) return false;
      return (inclusionFrom(project, other, include.path, include.isSystem).path ?? path) === path;
    };
    const includer = readSnippet(text, (c) => ({ c, includes: c.directives.filter(leadsHere) }));
    if (includer?.includes.length) yield includer;
  }
}

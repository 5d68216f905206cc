import type { CFile } from '../../languages/c/c-file.js';
import { includeOf } from '../../languages/c/directives.js';
import { readSnippet } from '../../languages/c/scope/snippet.js';
import type { Directive } from '../../languages/c/token.js';
import { wordsIn } from '../../languages/c/words.js';
import { nameOf } from '../paths.js';
import type { Project } from '../project.js';
import { inclusionFrom } from './header.js';

/** With more includers than this, the answer is no, and the rest are not read. */
const MOST_INCLUDERS = 8;

/** Whether a file has includers, and each `#include` of it passes a test. Searches all files. */
export function isOnlyIncluded(
  project: Project,
  path: string,
  test: (include: Directive, includer: CFile) => boolean,
): boolean {
  const name = nameOf(path);
  const [word] = wordsIn(name);
  let count = 0;
  for (const other of word ? project.search(word) : []) {
    const text = other === path ? undefined : project.read(other);
    if (!text?.includes(`${name}"`) && !text?.includes(`${name}>`)) continue;
    const verdicts = readSnippet(text, (c) =>
      c.directives.flatMap((directive) => {
        const include = includeOf(directive);
        const leadsHere =
          include &&
          nameOf(include.path) === name &&
          (inclusionFrom(project, other, include.path, include.isSystem).path ?? path) === path;
        return leadsHere ? test(directive, c) : [];
      }),
    );
    if (verdicts?.length === 0) continue;
    if (!verdicts?.every(Boolean) || ++count > MOST_INCLUDERS) return false;
  }
  return count > 0;
}

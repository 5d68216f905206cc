// C can be in a file of any name, if another file includes it.

import { holdsWord, TEXT_INCLUDE } from '../../languages/c/recognize/code-text.js';
import type { Project } from '../project.js';
import { headerAt } from './header.js';

/** All files that may be compiled and hold a word: C, C++, tables, and whatever those include. */
export function filesWith(project: Project, word: string): string[] {
  const included = [...project.fact(includedTexts)].filter((path) =>
    holdsWord(project.read(path) ?? '', word),
  );
  return [...new Set([...project.searchAll(word), ...included])];
}

/** For a file that is not a header. Its includer can then name its static functions. */
export const isIncluded = (project: Project, path: string): boolean =>
  project.fact(includedTexts).has(path);

function includedTexts(project: Project): ReadonlySet<string> {
  const texts = new Set<string>();
  const includers = new Set(project.searchAll(TEXT_INCLUDE));
  for (const includer of includers) {
    for (const { path } of headerAt(project, includer)?.inclusions ?? []) {
      if (path === undefined || /\.(?:h|str)$/.test(path)) continue;
      texts.add(path);
      includers.add(path);
    }
  }
  return texts;
}

// The names that `##` builds, such as `cmd_list` from `cmd_##name`. A search does not find them.

import { type NameTest, nameMatcher } from '../../../languages/c/dialect.js';
import { PASTE } from '../../../languages/c/recognize/code-text.js';
import { definitionsIn } from '../../../languages/c/recognize/own-macros.js';
import { pastesOf } from '../../../languages/c/recognize/pastes.js';
import type { TokenizedFile } from '../../../languages/c/tokenized-file.js';
import { derived, derivedBy } from '../../../source/derived.js';
import { detached } from '../../../source/strings.js';
import type { FileContext } from '../../per-file.js';
import type { Project } from '../../project.js';
import { type Expansion, expandSite } from './expand.js';
import { FileFinder } from './file-finder.js';
import { type MacroScope, macroScope } from './scope.js';
import { sitesReaching } from './sites.js';

/** A `Paste` without its tokens, so that it can outlive its file. */
interface Builder {
  readonly macro: string;
  readonly glob: string;
  readonly fits: NameTest;
}

/** Whether any macro of the project may build a name. Searches all files. */
export function isPastedName(
  { document: { c, path }, project }: FileContext,
  name: string,
): boolean {
  const own = pastesIn(c).filter(({ fits }) => fits(name));
  // Next to the function itself, `cmd_##name` is evidence enough, even if nothing uses it yet.
  if (own.some(({ glob }) => /[^*_]{2}/.test(glob))) return true;
  const all = [...own, ...project.fact(allPastes).filter(({ fits }) => fits(name))];
  const here = macroScope(c, path, project);
  return all.some(
    ({ macro }) => builtIn(here, macro)(name) || project.fact(builtAnywhere, macro)(name),
  );
}

/** For the file being checked, whose copy on disk may be out of date. */
const builtIn = derivedBy((file: MacroScope, macro: string) => builtBy(macro, () => [file]));

const pastesIn = derived((c: TokenizedFile): readonly Builder[] =>
  [...definitionsIn(c)].flatMap(([name, macros]) =>
    macros.flatMap(pastesOf).map((paste) => {
      const glob = detached(paste.glob);
      return { macro: detached(name), glob, fits: nameMatcher([glob]) };
    }),
  ),
);

function allPastes(project: Project): readonly Builder[] {
  return new FileFinder(project).holding(PASTE).flatMap(({ c }) => pastesIn(c));
}

function builtAnywhere(project: Project, macro: string): NameTest {
  const files = new FileFinder(project);
  return builtBy(macro, (word) => files.holding(word));
}

/** Expands every use of a macro. If one is too complex for that, it may build any name. */
function builtBy(macro: string, filesWith: (word: string) => MacroScope[]): NameTest {
  const names = new Set<string>();
  const callers = new Set([macro]);
  for (const { file, site } of [...sitesReaching(callers, filesWith)]) {
    const expansion: Expansion = {
      // A table is given its macros by the file that includes it.
      definitions: (name) => file.possibleDefinitions(name, callers.has(name)),
      onPaste: (name) => names.add(detached(name)),
    };
    if (!expandSite(site, expansion)) return () => true;
  }
  return (name) => names.has(name);
}

// What the project as a whole makes strings of. A header cannot see the files that include it.

import { Dialect } from '../../../languages/c/dialect.js';
import { isAssertion } from '../../../languages/c/macro-names.js';
import { TEXT_MAKER } from '../../../languages/c/recognize/code-text.js';
import { definitionsIn } from '../../../languages/c/recognize/own-macros.js';
import type { Token } from '../../../languages/c/token.js';
import { wordsIn } from '../../../languages/c/words.js';
import { detached } from '../../../source/strings.js';
import type { Project } from '../../project.js';
import { FileFinder } from './file-finder.js';
import type { MacroScope } from './scope.js';
import { callAround, type MacroSite, macroAround, pastedParts, sitesReaching } from './sites.js';
import { StringFinder } from './strings.js';

export interface ProjectStrings {
  /** The macros that may make a string, themselves or through others, and parts of their names. */
  readonly leads: ReadonlySet<string>;
  /**
   * For each macro whose body is partly copied into a string: which gaps are copied. A gap is
   * known by the tokens around it, not by its offset, because a fix may have moved it.
   */
  readonly gaps: ReadonlyMap<string, ReadonlyMap<string, boolean>>;
  /** The tokens in macros' bodies at which a string starts, each as `keyOf` gives it. */
  readonly starts: ReadonlySet<string>;
}

const gapBefore = ({ previous, text }: Token): string => `${previous?.text} ${text}`;

const keyOf = (token: Token): string => `${macroAround(token)} ${gapBefore(token)}`;

/** Searches all files, but tokenizes only the files that use a macro which makes strings. */
export function projectStrings(project: Project, { stringifiers }: Dialect): ProjectStrings {
  return project.fact(findStrings, stringifiers.join(' '));
}

/** For a token of a macro's body. A gap that is new to such a macro counts as copied. */
export function isCopiedElsewhere({ gaps }: ProjectStrings, token: Token): boolean {
  const known = gaps.get(macroAround(token) ?? '');
  return known !== undefined && known.get(gapBefore(token)) !== false;
}

export const startsStringElsewhere = ({ starts }: ProjectStrings, token: Token): boolean =>
  starts.has(keyOf(token));

function findStrings(project: Project, key: string): ProjectStrings {
  const dialect = new Dialect({ stringifiers: key.split(' ') });
  const files = new FileFinder(project, dialect);
  const makers = new Set(namedStringifiers(project, dialect));
  const sites: { file: MacroScope; site: MacroSite | undefined }[] = [];
  for (const file of files.holding(TEXT_MAKER)) {
    for (const [name, macros] of definitionsIn(file.c))
      if (macros.some(({ body }) => body.some(({ text }) => text === '#'))) makers.add(name);
    for (const { name, tokens } of file.c.directives)
      if (name === 'include' && tokens[2])
        sites.push({ file, site: callAround(file.c, tokens[2]) });
  }
  const filesWith = (word: string): MacroScope[] => (isAssertion(word) ? [] : files.holding(word));
  for (const found of sitesReaching(makers, filesWith)) sites.push(found);

  const leads = new Set([...makers].flatMap((name) => [name, ...pastedParts(name)]).map(detached));
  const known = {
    isOutside: dialect.isStringifier,
    leadsElsewhere: (name: string) => leads.has(name),
  };
  const finders = new Map<MacroScope, StringFinder>();
  for (const { file, site } of sites) {
    const finder = finders.get(file) ?? new StringFinder(file, known);
    finders.set(file, finder);
    if (site) finder.visit(site);
  }
  const firsts = [...finders.values()].flatMap((finder) => [...finder.firsts]);
  const starts = new Set(firsts.filter(macroAround).map((token) => detached(keyOf(token))));
  return { leads, gaps: gapsOf(finders.values()), starts };
}

/** Those of the dialect. A name with a `*` cannot be searched for, and costs a look at all files. */
function namedStringifiers(project: Project, { stringifiers, isStringifier }: Dialect): string[] {
  const plain = stringifiers.filter((name) => !name.includes('*'));
  if (plain.length === stringifiers.length) return plain;
  const wordsOf = (path: string): string[] => wordsIn(project.read(path) ?? '');
  return project.files().flatMap((path) => [...new Set(wordsOf(path))].filter(isStringifier));
}

function gapsOf(finders: Iterable<StringFinder>): ProjectStrings['gaps'] {
  const byMacro = new Map<string, Map<string, boolean>>();
  for (const { marked } of finders) {
    const inBodies = [...marked].filter(macroAround);
    for (const directive of new Set(inBodies.map((token) => token.directive))) {
      const name = detached(directive?.tokens[2]?.text ?? '');
      const gaps = byMacro.get(name) ?? new Map<string, boolean>();
      byMacro.set(name, gaps);
      for (const token of directive?.tokens ?? []) {
        const gap = detached(gapBefore(token));
        gaps.set(gap, marked.has(token) || gaps.get(gap) === true);
      }
    }
  }
  return byMacro;
}

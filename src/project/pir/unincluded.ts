import { Definitions } from '../../languages/pir/definitions.js';
import type { Macro } from '../../languages/pir/macros.js';
import { standardIncludeNamed } from '../../languages/pir/runtime.js';
import type { OuterSub, Surroundings } from '../../languages/pir/surroundings.js';
import { makeToken } from '../../languages/pir/token.js';
import { homeOf } from '../paths.js';
import type { Project } from '../project.js';
import { filesAbove, findInclude, includeGraph } from './includes.js';
import { type Includer, readIncluder } from './read.js';

/**
 * The surroundings of a file that nothing is seen to include. A build often writes a file that only
 * includes or joins the parts of a program. Where a program includes a file that is absent, this
 * one may be such a part.
 */
export function guessedSurroundings(
  project: Project,
  path: string,
  text: string,
): Surroundings | undefined {
  if (isProgram(path, text)) return undefined;
  const home = homeOf(project, path);
  const programs = project.fact(incompletePrograms, home);
  if ([...programs.keys()].every((other) => other === path)) return undefined;
  const inSubs = (isPasm: boolean): OuterSub[] =>
    [...programs.values()].flatMap(({ program, log }) =>
      (program.file.form === 'pasm') === isPasm ? log.absent.flatMap((sub) => sub ?? []) : [],
    );
  const isPasm = path.endsWith('.pasm');
  return {
    definitions: project.fact(sharedDefinitions, home),
    includers: [],
    mayBeInSub: inSubs(false).length > 0,
    before: undefined,
    after: isPasm ? labelsOf(inSubs(true)) : undefined,
  };
}

const MAIN_SUB = /^[ \t]*\.(?:pcc_)?sub\b(?:[^#\n]*:main\b|[ \t]+['"]?_?main\b)/m;

/** Tests, scripts and Parrot's libraries are each compiled alone. */
function isProgram(path: string, text: string): boolean {
  return text.startsWith('#!') || path.includes('runtime/parrot/library/') || MAIN_SUB.test(text);
}

function labelsOf(subs: readonly OuterSub[]): OuterSub | undefined {
  if (subs.length === 0) return undefined;
  const distinct = [...new Map(subs.map((outer) => [outer.sub, outer])).values()];
  return {
    lines: () => distinct.flatMap((outer) => outer.lines()),
    variables: [],
    sub: { hasSelf: false, isOpaque: false },
  };
}

function incompletePrograms(project: Project, home: string): ReadonlyMap<string, Includer> {
  const { incomplete, includers } = project.fact(includeGraph);
  const programs = new Map<string, Includer>();
  for (const file of incomplete) {
    for (const path of [file, ...filesAbove(project, file)]) {
      if (includers.has(path) || path.endsWith('.t') || homeOf(project, path) !== home) continue;
      const includer = project.fact(readIncluder, path);
      if (includer?.log.absent.length) programs.set(path, includer);
    }
  }
  return programs;
}

/** What the incomplete programs define or load, and what their other likely parts do. */
function sharedDefinitions(project: Project, home: string): Definitions {
  const shared = new Definitions();
  const programs = project.fact(incompletePrograms, home);
  for (const { program } of programs.values()) merge(shared, program.definitions);
  const { files, includers } = project.fact(includeGraph);
  const searched = new Set<string>();
  for (const path of files) {
    if (includers.has(path) || programs.has(path) || homeOf(project, path) !== home) continue;
    const text = project.read(path) ?? '';
    if (!isProgram(path, text)) addNames(project, shared, path, text, searched);
  }
  return shared;
}

const spelling = ({ parameters, body }: Macro): string =>
  [...parameters, ...body.map(({ text }) => text)].join(' ');

/** Where two programs disagree, only the name is known. */
function merge(shared: Definitions, own: Definitions): void {
  for (const [name, macro] of own.macros) {
    const other = shared.macros.get(name);
    if (other && spelling(other) !== spelling(macro)) shared.unreadMacros.add(name);
    if (shared.unreadMacros.has(name)) shared.macros.delete(name);
    else shared.macros.set(name, macro);
  }
  for (const [name, constant] of own.constants) {
    const type = shared.constants.get(name)?.type ?? constant.type;
    shared.constants.set(name, type === constant.type ? constant : { ...constant, type: '?' });
  }
  for (const include of own.standardIncludes) shared.standardIncludes.add(include);
  for (const library of own.libraries) shared.libraries.add(library);
  for (const name of own.subNames) shared.subNames.add(name);
}

const DEFINITION =
  /^[ \t]*\.(?:(?<bound>sub|end)\b|macro(?:_const)?[ \t]+(?<macro>\w+)|(?<global>global)?const[ \t]+\w+[ \t]+(?<constant>\w+)|loadlib[ \t]*['"](?<library>[^'"\n]+)|include[ \t]*['"](?<include>[^'"\n]+))/gm;

/** The order of the parts is not known, so only the names that they define are collected. */
function addNames(
  project: Project,
  shared: Definitions,
  path: string,
  text: string,
  searched: Set<string>,
): void {
  searched.add(path);
  let isInSub = false;
  for (const { groups = {} } of text.matchAll(DEFINITION)) {
    const { bound, macro, global, constant, library, include } = groups;
    if (bound) isInSub = bound === 'sub';
    else if (macro) shared.unreadMacros.add(`.${macro}`);
    else if (library) shared.libraries.add(library);
    else if (include) {
      const found = findInclude(project, include, [path]);
      const standard = found ? undefined : standardIncludeNamed(include);
      if (standard) shared.standardIncludes.add(standard);
      if (found && !searched.has(found.path))
        addNames(project, shared, found.path, found.file.source.text, searched);
    } else if (constant && (global || !isInSub) && !shared.constants.has(constant)) {
      const name = makeToken('word', constant, 0, 0);
      shared.constants.set(constant, { name, type: '?', role: 'constant', isUsed: true });
    }
  }
}

import { STATEMENT_KEYWORDS } from '../../languages/c/keywords.js';
import {
  closingParenthesis,
  withoutCommentsOrLiterals,
} from '../../languages/c/recognize/code-text.js';
import { offsetsOfWord, withCWords } from '../../languages/c/words.js';
import { detectFileType } from '../../source/file-type.js';
import { generatedBanner } from '../../source/generated.js';
import { addTo } from '../../source/lists.js';
import { detached } from '../../source/strings.js';
import { homeOf, isWithin } from '../paths.js';
import type { FileContext } from '../per-file.js';
import type { Project } from '../project.js';
import { filesWith } from './files-with.js';

/** A name and its parenthesis, on a line that starts at the margin as a definition does. */
const NAME_AT_TOP = withCWords(
  /^(?=\w)(?:\w+\([^()\n]*\)(?=[ \t]+[\w*]))?[\w \t*]*?\b(\w+)[ \t]*\(/gm,
);

export type Mention =
  | 'call'
  | 'prototype'
  | 'definition'
  | 'assertion'
  /** With no parentheses after it, as when the function is passed as a callback. */
  | 'value';

/** How the project's other files mention a function. Searches all files, so ask it last. */
export function mentionsElsewhere(context: FileContext, name: string): Set<Mention> {
  return new Set([...mentionsByFile(context, name).values()].flatMap((kinds) => [...kinds]));
}

/** The same for each file that has any. A `prototype` may prove to be a call when it is parsed. */
export function mentionsByFile(context: FileContext, name: string): Map<string, Set<Mention>> {
  const mentions = new Map<string, Set<Mention>>();
  for (const path of otherFilesWith(context, name)) {
    const code = codeOf(context.project, path);
    const kinds = Array.from(offsetsOfWord(code, name), (offset) => mentionAt(code, offset, name));
    if (kinds.length > 0) mentions.set(path, new Set(kinds));
  }
  return mentions;
}

/** How other files mention a function with something in its parentheses. */
export function mentionsWithArguments(context: FileContext, name: string): Mention[] {
  return otherFilesWith(context, name).flatMap((path) => {
    const code = codeOf(context.project, path);
    const hasArguments = (offset: number): boolean =>
      /^\s*\((?!\s*(?:void\s*)?\))/.test(
        code.slice(offset + name.length, offset + name.length + 200),
      );
    return [...offsetsOfWord(code, name)]
      .filter(hasArguments)
      .map((offset) => mentionAt(code, offset, name));
  });
}

/** Whether the code of another file has a name at all, as a macro, a tag or anything else. */
export const isNamedElsewhere = (context: FileContext, name: string): boolean =>
  mentionsByFile(context, name).size > 0;

/** The parameter lists, as text, with which other files define a function that is not static. */
export function parametersDefinedElsewhere(context: FileContext, name: string): string[] {
  return otherFilesWith(context, name).flatMap(
    (path) => context.project.fact(publicDefinitions, path).get(name) ?? [],
  );
}

function otherFilesWith({ document, project }: FileContext, name: string): string[] {
  const home = homeOf(project, document.path);
  return filesWith(project, name).filter((path) => path !== document.path && isWithin(home, path));
}

function codeOf(project: Project, path: string): string {
  const text = project.read(path) ?? '';
  const type = detectFileType(path, '');
  // A `.def` may be no table of C, but the list of names that a DLL exports.
  if (!type && /^EXPORTS\b/m.test(text)) return '';
  // A generated file is skipped: the file that it was made from has the same mentions.
  return type?.kind === 'c' && generatedBanner(text, type) ? '' : withoutCommentsOrLiterals(text);
}

function publicDefinitions(project: Project, path: string): ReadonlyMap<string, string[]> {
  const definitions = new Map<string, string[]>();
  const code = codeOf(project, path);
  for (const { 0: lead, 1: name = '', index } of code.matchAll(NAME_AT_TOP)) {
    const open = index + lead.length - 1;
    const close = closingParenthesis(code, open);
    if (close === undefined || !startsBody(code, close + 1)) continue;
    const heading = code.slice(Math.max(0, index - 200), open);
    if (!/\bstatic\b[^;{}]*$/.test(heading))
      addTo(definitions, detached(name), detached(code.slice(open + 1, close)));
  }
  return definitions;
}

const startsBody = (code: string, at: number): boolean => /^\s*\{/.test(code.slice(at, at + 80));

function mentionAt(code: string, offset: number, name: string): Mention {
  const lead = code.slice(Math.max(0, offset - 200), offset);
  const onLine = lead.slice(lead.lastIndexOf('\n') + 1);
  if (/\bASSERT_ARGS\s*\(\s*$/.test(onLine)) return 'assertion';
  const end = offset + name.length;
  const gap = /^\s*\(/.exec(code.slice(end, end + 80))?.[0];
  if (!gap) return 'value';
  const close = closingParenthesis(code, end + gap.length - 1) ?? end;
  if (startsBody(code, close + 1)) return 'definition';
  const endsDeclarator = /^\s*;/.test(code.slice(close + 1, close + 80));
  const before = lead.trimEnd();
  // `int a(void), f(Box *box);` has a comma where the type would be.
  const mayBeDeclared = before.endsWith(',') ? endsDeclarator : mayEndInType(before);
  return onLine === '' || mayBeDeclared ? 'prototype' : 'call';
}

/** A word, a star, or a macro such as `API(int)`. */
function mayEndInType(code: string): boolean {
  if (code.endsWith('*')) return !/=[^;{}\n]*$/.test(code);
  const word = /(?<!\w)(\w+) ?(?:\((?:[^()]|\([^()]*\))*\))?$/.exec(code)?.[1];
  return word !== undefined && !STATEMENT_KEYWORDS.has(word) && word !== 'sizeof';
}

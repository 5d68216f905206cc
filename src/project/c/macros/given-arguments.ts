// What the uses of a macro show about its parameters, where its body leaves that open.

import type { Macro } from '../../../languages/c/directives.js';
import {
  SPECIFIER_KEYWORDS,
  STATEMENT_KEYWORDS,
  TYPE_KEYWORDS,
} from '../../../languages/c/keywords.js';
import { bracketAround } from '../../../languages/c/recognize/enclosing.js';
import { opensEnum } from '../../../languages/c/recognize/tags.js';
import { typeNameTest } from '../../../languages/c/recognize/type-names.js';
import { isMemberOperator, type Token, tokensOf } from '../../../languages/c/token.js';
import { offsetsOfWord } from '../../../languages/c/words.js';
import type { Project } from '../../project.js';
import { filesWith } from '../files-with.js';
import { type Expansion, expandSite, FEW_COMBINATIONS, type Moving } from './expand.js';
import { FileFinder } from './file-finder.js';
import type { MacroScope } from './scope.js';
import { sitesReaching } from './sites.js';

export interface GivenArguments {
  /** The positions that some use fills with no expression: a type, braces, a statement, nothing. */
  readonly others: Set<number>;
  readonly strings: Set<number>;
  /** Some use stands where its first token must be a name: in an `enum`, or after `->`. */
  startsWithName: boolean;
}

/** The macros to follow outwards, the nearest first. */
const MOST_CALLERS = 24;

export function givenInFile(scope: MacroScope, name: string): GivenArguments {
  return gather(name, () => [scope]);
}

/** Searches the whole project, and tokenizes the files that use the macro. */
export function givenAnywhere(project: Project, name: string): GivenArguments {
  return project.fact(gatherAnywhere, name);
}

function gatherAnywhere(project: Project, name: string): GivenArguments {
  const files = new FileFinder(project);
  // Without this test, a header would be tokenized again for each of its macros.
  const filesUsing = (word: string): MacroScope[] =>
    filesWith(project, word)
      .filter((path) => !onlyDefines(project.read(path) ?? '', word))
      .flatMap((path) => files.at(path) ?? []);
  return gather(name, filesUsing);
}

/** Whether a word occurs only as the name in `#define WORD`. */
function onlyDefines(text: string, word: string): boolean {
  for (const offset of offsetsOfWord(text, word)) {
    const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
    if (!/^[ \t]*#[ \t]*define[ \t]+$/.test(before)) return false;
  }
  return true;
}

function gather(macro: string, filesUsing: (word: string) => MacroScope[]): GivenArguments {
  const given: GivenArguments = { others: new Set(), strings: new Set(), startsWithName: false };
  const callers = new Set([macro]);
  let searches = 0;
  // Callers are searched for by their whole names only, not by the parts that `##` may join.
  const filesNaming = (word: string): MacroScope[] =>
    callers.has(word) && ++searches <= MOST_CALLERS ? filesUsing(word) : [];
  // The list is made first, so that `callers` is complete. Only those macros are expanded.
  for (const { file, site } of [...sitesReaching(callers, filesNaming)]) {
    // Where it is an argument, as in `ITEMS(macro)`, any other macro may call it.
    const isPassed = tokensOf(site).some(
      ({ text, next }) => callers.has(text) && next?.text !== '(',
    );
    const expansion: Expansion = {
      definitions: (name): readonly Macro[] =>
        isPassed || callers.has(name) ? file.possibleDefinitions(name, false) : [],
      onCall(name, written) {
        const values = written.map((argument) => argument.filter(({ text }) => text !== ''));
        if (name.text !== macro || declaresNamesake(name.origin, values)) return;
        given.startsWithName ||=
          isMemberOperator(name.origin.previous) || isInEnum(file, site.first);
        values.forEach((tokens, position) => {
          if (!mayBeExpression(tokens, file)) given.others.add(position);
          else if (tokens[0]?.text.endsWith('"')) given.strings.add(position);
        });
      },
    };
    expandSite(site, expansion, FEW_COMBINATIONS);
  }
  return given;
}

/** `int size(Box *box, int n)`: not a use of the macro, but a function of the same name. */
function declaresNamesake({ previous, directive }: Token, values: readonly Moving[][]): boolean {
  if (directive || !previous || previous.directive) return false;
  const followsType =
    previous.kind === 'name' || previous.text === '*' || TYPE_KEYWORDS.has(previous.text);
  return (
    followsType &&
    values.every((tokens) => tokens.length > 1 || TYPE_KEYWORDS.has(tokens[0]?.text ?? ''))
  );
}

function mayBeExpression(tokens: readonly Moving[], { c }: MacroScope): boolean {
  const [first, last] = [tokens[0]?.text ?? '', tokens.at(-1)?.text ?? ''];
  if (SPECIFIER_KEYWORDS.has(first) || STATEMENT_KEYWORDS.has(first)) return false;
  if (tokens.length === 1 && typeNameTest(c)(first)) return false;
  const starts = /^(?:[\w$"'(*&!~+-]|\.\d)/.test(first) && !/^(?:->|.?=|&&)$/.test(first);
  return (
    starts && /(?:[\w$"').\]]|\+\+|--)$/.test(last) && !tokens.some(({ text }) => text === ';')
  );
}

function isInEnum({ c }: MacroScope, use: Token): boolean {
  const open = bracketAround(c, use);
  return open !== undefined && opensEnum(open);
}

import type { FunctionHabits, GuardHabits } from '../../config/starter.js';
import { wordsBeforeName } from '../../languages/c/declarations.js';
import { isExportMacro } from '../../languages/c/macro-names.js';
import { includeGuards } from '../../languages/c/recognize/include-guard.js';
import type { Document } from '../../languages/document.js';
import { entitiesOf } from '../../rules/naming/shared/entities.js';
import { countEach } from '../../source/lists.js';
import { detached } from '../../source/strings.js';

/** The names that one file shows to others. */
export interface Names {
  readonly guard: string | undefined;
  /** Those that are not `static`, each with the macro that exports it, such as `LUA_API`. */
  readonly functions: readonly { readonly name: string; readonly macro: string | undefined }[];
}

/** Parrot, and not the project, chooses the names that `PARROT_DYNEXT_EXPORT` marks. */
const marksOwnName = (word: string): boolean =>
  isExportMacro(word) && !word.startsWith('PARROT_DYNEXT');
/** A prefix with a smaller share of the functions is an accident, like `get_`. */
const LEAST_SHARE = { ofExported: 0.05, ofAll: 0.2 };

export function namesOf(document: Document): Names {
  if (document.type.language !== 'c') return { guard: undefined, functions: [] };
  const { type, c } = document;
  const guard = type.kind === 'header' ? includeGuards(c)[0]?.name.text : undefined;
  const functions = entitiesOf(c)
    .filter(({ kind, isOwn, isStatic }) => kind === 'function' && isOwn && !isStatic)
    .map(({ node, name }) => {
      const macro = wordsBeforeName(node.first, name).find(marksOwnName);
      return { name: detached(name.text), macro: macro && detached(macro) };
    });
  return { guard: guard && detached(guard), functions };
}

/** Of `MYLANG_LIST_H_GUARD`, the prefix is `MYLANG_` and the suffix `_GUARD`. */
export function guardHabits(files: readonly Names[]): GuardHabits | undefined {
  const guards = files.flatMap(({ guard }) => guard ?? []);
  if (guards.length === 0) return undefined;
  const ofMost = (pattern: RegExp): string | undefined => {
    const [[part, count] = ['', 0]] = countEach(
      guards.flatMap((one) => pattern.exec(one)?.[1] ?? []),
    );
    return count * 2 > guards.length ? part : undefined;
  };
  return {
    // In `LIST_H`, the first word is the file's name.
    prefix: ofMost(/^(_*[^_]+_)(?!(?:H|H_GUARD|GUARD|H_INCLUDED|INCLUDED)_*$)/i) ?? '',
    suffix: ofMost(/(_[^_]+_*)$/),
  };
}

/** Counts the functions that a macro exports, or if there are none all that are not `static`. */
export function functionHabits(files: readonly Names[]): FunctionHabits | undefined {
  const all = files.flatMap(({ functions }) => functions).filter(({ name }) => name !== 'main');
  const exported = all.filter(({ macro }) => macro);
  const names = [...new Set((exported.length > 0 ? exported : all).map(({ name }) => name))];
  const share = exported.length > 0 ? LEAST_SHARE.ofExported : LEAST_SHARE.ofAll;
  const least = Math.min(names.length, Math.max(2, names.length * share));
  const prefixes = countEach(names.flatMap((name) => /^_*[^_]+_/.exec(name)?.[0] ?? [])).filter(
    ([prefix, count]) => count >= least || prefix === 'Parrot_',
  );
  const count = prefixes.reduce((sum, [, one]) => sum + one, 0);
  if (count * 2 <= names.length) return undefined;
  return {
    prefixes: prefixes.map(([prefix]) => prefix),
    exportMacros: [...new Set(exported.flatMap(({ macro }) => macro ?? []))].sort(),
    count,
    total: names.length,
  };
}

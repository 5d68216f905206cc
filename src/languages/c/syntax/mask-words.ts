// The words of a declaration: which is the type, which the name, and which are macros to hide.

import { append } from '../../../source/lists.js';
import type { Dialect } from '../dialect.js';
import { isAsmWord, isTypeofWord, TAG_KEYWORDS, TYPE_KEYWORDS } from '../keywords.js';
import { isSpecifierKind } from '../macro-model.js';
import { looksLikeMacro } from '../macro-names.js';
import { tagKeywordOf } from '../recognize/tags.js';
import type { TokenRun } from '../token-run.js';
import { AS_NAME, AS_TYPE } from './fragment.js';
import type { Masking } from './masking.js';

export interface Progress {
  /** The type has been read, so a name can only be the declared one. */
  hasType: boolean;
  /** In a PMC method's signature, where `:name` is an adverb. */
  readonly hasAdverbs: boolean;
}

/** A keyword or a name, with a macro's arguments. */
interface Word {
  readonly from: number;
  readonly to: number;
  role: 'keyword' | 'tag' | 'name' | 'hidden';
}

const isName = ({ role }: Word): boolean => role === 'name';

/** The rank of a name that is never hidden. */
const KEPT = 3;

/** A row of words holds at most a type's name and the declared name; others are attributes. */
export function maskWords(masking: Masking, from: number, to: number, progress: Progress): number {
  const { run, out } = masking;
  if (isLoneName(masking, from, progress)) {
    if (progress.hasType) out.keep(from);
    else out.collapse(from, from + 1, AS_TYPE, 'type_identifier');
    progress.hasType = true;
    return from + 1;
  }
  const words = readWords(masking, from, to, progress);
  const end = words.at(-1)?.to ?? from;
  const names = words.filter(isName);
  const declaresLater = end < to && (run.text(end) === '*' || groupsDeclarator(run, end));
  hideSurplus(masking, names, (progress.hasType ? 0 : 1) + (declaresLater ? 0 : 1));

  // The type is written as `int`, so that `T *(*f)(void)` does not parse as a product.
  const hasParameters = run.text(end) === '(' || wrapsParameters(run, end);
  const isCalled = hasParameters && !declaresLater && words.at(-1)?.role === 'name';
  const type = progress.hasType
    ? undefined
    : names.find((word) => word.role === 'name' && !(isCalled && word.to === end));
  writeWords(masking, words, type);
  progress.hasType ||= words.some(isName);
  return end;
}

function writeWords(masking: Masking, words: readonly Word[], type: Word | undefined): void {
  const { run, out } = masking;
  const before = run.text((words[0]?.from ?? 0) - 1) || ';';
  const mayBeStored = !'*()]'.includes(before);
  let isLeading = !')]'.includes(before);
  for (const word of words) {
    const { from, to, role } = word;
    const keyword = role === 'hidden' ? keywordFor(masking, word) : undefined;
    if (keyword && (keyword === 'const' ? to === from + 1 : mayBeStored && isLeading))
      out.collapse(from, to, keyword, `${keyword}_macro`);
    else if (role === 'hidden' && isLeading) out.hideLeading(from);
    else if (role === 'hidden') out.hideTrailing(to - 1);
    else if (role !== 'name') out.keep(from);
    else if (word === type) out.collapse(from, to, AS_TYPE, 'type_identifier');
    else out.collapse(from, to, AS_NAME);
    isLeading &&= role === 'hidden';
  }
}

/** The keyword that a macro stands for, as `local` may for `static`. */
function keywordFor({ c, run, dialect }: Masking, { from }: Word): string | undefined {
  const name = run.text(from);
  const kind = isAttributeOrRestrict(dialect, name)
    ? undefined
    : c.macros.kindOf(name, !looksLikeMacro(name));
  return kind === 'static' || kind === 'extern' || kind === 'const' ? kind : undefined;
}

/** The usual case: a single word, which can only be the type or else the declared name. */
function isLoneName({ run, dialect }: Masking, at: number, { hasType }: Progress): boolean {
  const next = run.text(at + 1);
  if (!run.isName(at) || run.isWord(at + 1) || next === '(' || (hasType && next === '*'))
    return false;
  return !isAttributeOrRestrict(dialect, run.text(at)) && !TAG_KEYWORDS.has(run.text(at - 1));
}

const isAttributeOrRestrict = (dialect: Dialect, text: string): boolean =>
  text === 'restrict' || dialect.isAttribute(text);

function readWords(masking: Masking, from: number, to: number, progress: Progress): Word[] {
  const { run, dialect } = masking;
  const words: Word[] = [];
  let hasName = false;
  let awaitsTag = false;
  for (let at = from; at < to && run.isWord(at); ) {
    const text = run.text(at);
    const afterCall = Math.min(run.afterCall(at), to);
    let role: Word['role'] = 'name';
    let end = at + 1;
    if (!run.isName(at)) {
      role = 'keyword';
      if (TYPE_KEYWORDS.has(text) || TAG_KEYWORDS.has(text)) {
        // The type is here, so what came before it was not one.
        if (hasName) hideSurplus(masking, words.filter(isName), 0);
        progress.hasType = true;
      }
    } else if (isAttributeOrRestrict(dialect, text) || (hasName && isAsmWord(text))) {
      role = 'hidden';
      if (run.text(afterCall) !== '(') end = afterCall;
    } else if (awaitsTag) {
      role = isBeforeTag(masking, at) ? 'hidden' : 'tag';
      if (role === 'hidden' || run.text(afterCall) === '{') end = afterCall;
    } else if (afterCall > end) {
      if (hasName && wrapsParameters(run, at)) break;
      if (at > from && dialect.isParameterWrapper(text)) break;
      const isFollowed = afterCall < to && (run.isWord(afterCall) || run.text(afterCall) === '*');
      if (isFollowed) {
        const kind = masking.c.macros.kindOf(text);
        const isMacro = looksLikeMacro(text) || isTypeofWord(text) || kind === 'type';
        if (isSpecifierKind(kind)) role = 'hidden';
        if (role === 'hidden' || (isMacro && !hasName && !progress.hasType)) end = afterCall;
        else if (isMacro && declaresFunction(run, afterCall, to)) end = afterCall;
      }
    }
    hasName ||= role === 'name';
    if (role !== 'hidden') awaitsTag = TAG_KEYWORDS.has(text);
    words.push({ from: at, to: end, role });
    at = end;
  }
  return words;
}

/** The `OF` of `int f OF((int a));`, which gives old compilers an empty list. */
export function wrapsParameters(run: TokenRun, at: number): boolean {
  const isDoubled = run.opens(at + 2, '(') && run.closer(at + 2) + 1 === run.closer(at + 1);
  return isDoubled && run.isName(at) && !/^__(?:attribute|nonnull)/i.test(run.text(at));
}

/** Whether words and stars from a position on lead to a parameter list. */
function declaresFunction(run: TokenRun, from: number, to: number): boolean {
  const at = run.afterWordsAndStars(from, to);
  return at < to && run.text(at) === '(' && !looksLikeMacro(run.text(at - 1));
}

/** The `PACKED` of `struct PACKED Head {`, or of `struct ALIGNED(8) {`. */
function isBeforeTag({ c, run }: Masking, at: number): boolean {
  let brace = at;
  while (run.isName(brace)) brace = run.afterCall(brace);
  if (run.text(brace) !== '{' || !tagKeywordOf(run.token(brace))) return false;
  const name = run.text(at);
  return (
    run.afterCall(at) < brace || (looksLikeMacro(name) && isSpecifierKind(c.macros.kindOf(name)))
  );
}

/** Hides all but `allowed` names: first known attributes, then names that look like macros. */
function hideSurplus({ c, run, dialect }: Masking, names: readonly Word[], allowed: number): void {
  const surplus = names.length - allowed;
  if (surplus <= 0) return;
  const rankOf = ({ from }: Word): number => {
    const name = run.text(from);
    const kind = c.macros.kindOf(name);
    if (isSpecifierKind(kind) || kind === 'statement') return 0;
    if (!looksLikeMacro(name))
      return /^_[A-Z][a-z]/.test(name) && !dialect.isTypedef(name) ? 2 : KEPT;
    return kind === 'type' || dialect.isTypedef(name) ? 2 : 1;
  };
  const macros = names.filter((word) => rankOf(word) < KEPT).sort((a, b) => rankOf(a) - rankOf(b));
  if (macros.length < surplus) {
    const isFarMacro = (word: Word): boolean =>
      !macros.includes(word) && isSpecifierKind(c.macros.kindOf(run.text(word.from), true));
    append(macros, names.filter(isFarMacro));
  }
  for (const word of macros.slice(0, surplus)) word.role = 'hidden';
}

/** The first parentheses of `(*f)(void)`, as opposed to a parameter list. */
export function groupsDeclarator(run: TokenRun, open: number): boolean {
  return (
    run.text(open) === '(' && (run.text(open + 1) === '*' || run.text(run.closer(open) + 1) === '(')
  );
}

/** Spelled as a macro, or defined as one. */
export function isMacroWord({ c, run, dialect }: Masking, at: number): boolean {
  if (!run.isName(at)) return false;
  const name = run.text(at);
  if (dialect.isAttribute(name) || looksLikeMacro(name) || isAsmWord(name)) return true;
  return isSpecifierKind(c.macros.kindOf(name));
}

export function skipMacros(masking: Masking, from: number, to: number): number {
  let end = from;
  while (end < to && isMacroWord(masking, end)) end = masking.run.afterCall(end);
  return end;
}

import { type Dialect, looksLikeMacro } from '../dialect.js';
import { SPECIFIER_KEYWORDS, TAG_KEYWORDS, TYPE_KEYWORDS } from '../keywords.js';
import { isSpecifierKind } from '../macro-model.js';
import { tagKeywordBefore } from '../recognize/braces.js';
import type { TokenRun } from '../token-run.js';
import { AS_NAME, AS_TYPE } from './fragment.js';
import { isAsmWord, isTypeofWord, maskExpression } from './mask-expression.js';
import type { Masking } from './masking.js';

interface Progress {
  /** The type has been read, so a name can only be the declared one. */
  hasType: boolean;
  /** In a PMC method's signature, where `:name` is an adverb. */
  readonly hasAdverbs: boolean;
}

export function maskDeclaration(
  masking: Masking,
  from: number,
  to: number,
  hasAdverbs = false,
): void {
  maskDeclarators(masking, from, to, { hasType: false, hasAdverbs });
}

function maskDeclarators(masking: Masking, from: number, to: number, progress: Progress): void {
  const { run, out } = masking;
  for (let at = from; at < to; ) {
    const text = run.text(at);
    if (run.isWord(at)) {
      at = maskWords(masking, at, to, progress);
    } else if (text === ':' && progress.hasAdverbs) {
      out.hideTrailing(to - 1);
      return;
    } else if (text === '=' || text === ':') {
      // The grammar has no bit-field without a name.
      if (text === ':' && (at === from + 1 || !run.isName(at - 1))) out.invent(AS_NAME, at);
      const end = run.find(',', at, to);
      maskExpression(masking, at, end);
      at = end;
    } else if (run.closer(at) > at) {
      at = maskBrackets(masking, at, progress);
      at = text === '{' ? hideAfterBody(masking, at, to) : hideTrailingAttributes(masking, at, to);
    } else {
      out.keep(at++);
    }
  }
}

function maskBrackets(masking: Masking, open: number, progress: Progress): number {
  const { run, out } = masking;
  const close = run.closer(open);
  const isEnum = run.text(open) === '{' && tagKeywordBefore(run, open) === 'enum';
  out.keep(open);
  if (isEnum) {
    maskEnumerators(masking, open + 1, close);
  } else if (run.text(open) === '[') {
    maskExpression(masking, open + 1, close);
  } else if (run.text(open) === '{') {
    maskMembers(masking, open + 1, close);
  } else if (groupsDeclarator(run, open)) {
    maskDeclarators(masking, open + 1, close, progress);
  } else {
    maskParameters(masking, open + 1, close, progress.hasAdverbs);
  }
  out.keep(close);
  return close + 1;
}

/** The first parentheses of `(*f)(void)`, as opposed to a parameter list. */
function groupsDeclarator(run: TokenRun, open: number): boolean {
  return (
    run.text(open) === '(' && (run.text(open + 1) === '*' || run.text(run.closer(open) + 1) === '(')
  );
}

/** A macro may supply enumerators with their commas, or annotate one. */
function maskEnumerators(masking: Masking, from: number, to: number): void {
  const { run, out } = masking;
  for (let at = from; at < to; ) {
    const end = run.find(',', at, to);
    const value = run.find('=', at, end);
    let name = at;
    while (run.opens(name + 1, '(') && run.afterCall(name) < value) name = run.afterCall(name);
    const isMacro = (place: number): boolean => isMacroWord(masking, place);
    while (run.isName(name + 1) && name + 1 < value && run.startsLine(name + 1) && isMacro(name))
      name++;
    const afterName = run.afterCall(name);
    if (run.isName(name) && skipMacros(masking, afterName, value) === value) {
      out.collapse(name, afterName, AS_NAME);
      maskExpression(masking, value, withoutListMacros(masking, value, end));
    } else {
      maskExpression(masking, at, end);
    }
    if (end < to) out.keep(end);
    at = end + 1;
  }
}

/** The end of `= 1` in `A = 1 MORE(b)`, where the macro begins with a comma. */
function withoutListMacros(masking: Masking, from: number, to: number): number {
  const { run } = masking;
  for (let at = from + 2; at < to; at = run.closer(at) + 1) {
    const followsValue = run.token(at - 1).kind !== 'punct' || run.text(at - 1) === ')';
    if (followsValue && run.startsLine(at) && skipMacros(masking, at, to) === to) return at;
  }
  return to;
}

function maskMembers(masking: Masking, from: number, to: number): void {
  const { run, out } = masking;
  for (let at = from; at < to; ) {
    const afterMacro = run.afterCall(at);
    const end = run.find(';', at, to);
    const standsAlone =
      afterMacro === end || (run.startsLine(afterMacro) && run.isWord(afterMacro));
    if (at === end) {
      at++;
    } else if (run.isName(at) && standsAlone && !masking.isTypeName(run.text(at))) {
      // A macro that supplies members.
      at = afterMacro;
    } else {
      maskDeclaration(masking, at, end);
      if (end < to) out.keep(end);
      at = end + 1;
    }
  }
}

function maskParameters(masking: Masking, from: number, to: number, hasAdverbs: boolean): void {
  const { run, out, dialect } = masking;
  for (let at = from; at < to; ) {
    const end = run.find(',', at, to);
    const text = run.text(at);
    const isWholeCall = end > at + 1 && run.afterCall(at) === end && run.text(at + 2) !== '*';
    if (end === at + 1 && dialect.isParameter(text)) {
      out.collapse(at, end, AS_TYPE, 'parameter_macro');
    } else if (isWholeCall && looksLikeMacro(text) && !masking.isTypeName(text)) {
      unwrap(masking, at, { hasType: false, hasAdverbs });
    } else {
      maskDeclaration(masking, at, end, hasAdverbs);
    }
    if (end < to) out.keep(end);
    at = end + 1;
  }
}

function unwrap(masking: Masking, wrapper: number, progress: Progress): number {
  const close = masking.run.closer(wrapper + 1);
  masking.out.hideLeading(wrapper);
  maskDeclarators(masking, wrapper + 2, close, progress);
  masking.out.hideTrailing(close);
  return close + 1;
}

/** Spelled as a macro, or defined as one. */
function isMacroWord({ c, run, dialect }: Masking, at: number): boolean {
  if (!run.isName(at)) return false;
  const name = run.text(at);
  if (dialect.isAttribute(name) || looksLikeMacro(name) || isAsmWord(name)) return true;
  return isSpecifierKind(c.macros.kindOf(name));
}

function skipMacros(masking: Masking, from: number, to: number): number {
  let end = from;
  while (end < to && isMacroWord(masking, end)) end = masking.run.afterCall(end);
  return end;
}

/** Macros after a declarator, up to its end; a K&R parameter's type is not one. */
function hideTrailingAttributes(masking: Masking, from: number, to: number): number {
  const end = skipMacros(masking, from, to);
  if (end === from || (end < to && !',=:'.includes(masking.run.text(end)))) return from;
  masking.out.hideTrailing(end - 1);
  return end;
}

/** In `struct a {...} PACKED;` the name is no variable's. */
function hideAfterBody({ c, run, out }: Masking, at: number, to: number): number {
  const name = run.text(at);
  const isLast = at < to && (at + 1 === to || run.text(at + 1) === ';');
  if (!isLast || !looksLikeMacro(name) || !isSpecifierKind(c.macros.kindOf(name))) return at;
  out.hideTrailing(at);
  return at + 1;
}

/** A keyword or a name, with a macro's arguments. */
interface Word {
  readonly from: number;
  readonly to: number;
  role: 'keyword' | 'tag' | 'name' | 'hidden';
}

const isName = ({ role }: Word): boolean => role === 'name';

/** A row of words holds at most a type's name and the declared name; others are attributes. */
function maskWords(masking: Masking, from: number, to: number, progress: Progress): number {
  const { run, out, dialect } = masking;
  if (run.opens(from + 1, '(') && dialect.isParameterWrapper(run.text(from))) {
    return unwrap(masking, from, progress);
  }
  if (
    progress.hasType &&
    (run.isName(from - 1) || run.text(from - 1) === ')') &&
    wrapsParameters(run, from) &&
    !isAttribute(dialect, run.text(from))
  ) {
    maskBrackets(masking, from + 2, progress);
    out.hideTrailing(run.closer(from + 1));
    return hideTrailingAttributes(masking, run.afterCall(from), to);
  }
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

  // Told which name is the type, the parser cannot take `T *(*f)(void)` for a product.
  const isCalled =
    (run.text(end) === '(' || wrapsParameters(run, end)) &&
    !declaresLater &&
    words.at(-1)?.role === 'name';
  const type = progress.hasType
    ? undefined
    : names.find((word) => word.role === 'name' && !(isCalled && word.to === end));

  let isLeading = !')]'.includes(run.text(from - 1) || ';');
  const mayHaveKeyword = isLeading && !'*('.includes(run.text(from - 1) || ';');
  for (const word of words) {
    const keyword =
      word.role === 'hidden' && isLeading && mayHaveKeyword ? keywordFor(masking, word) : undefined;
    if (keyword) {
      out.collapse(word.from, word.to, keyword, `${keyword}_macro`);
      continue;
    }
    if (word.role === 'hidden') {
      if (isLeading) out.hideLeading(word.from);
      else out.hideTrailing(word.to - 1);
      continue;
    }
    isLeading = false;
    if (word.role !== 'name') out.keep(word.from);
    else if (word === type) out.collapse(word.from, word.to, AS_TYPE, 'type_identifier');
    else out.collapse(word.from, word.to, AS_NAME);
    progress.hasType ||= word.role === 'name';
  }
  return end;
}

/** The keyword that a macro stands for, as `local` may for `static`. */
function keywordFor({ c, run, dialect }: Masking, { from }: Word): string | undefined {
  const name = run.text(from);
  const kind = isAttribute(dialect, name)
    ? undefined
    : c.macros.kindOf(name, !looksLikeMacro(name));
  return kind === 'static' || kind === 'extern' || kind === 'const' ? kind : undefined;
}

/** The commonest row by far, whose one word can only be the type or else the declared name. */
function isLoneName({ run, dialect }: Masking, at: number, { hasType }: Progress): boolean {
  const next = run.text(at + 1);
  if (!run.isName(at) || run.isWord(at + 1) || next === '(' || (hasType && next === '*'))
    return false;
  return !isAttribute(dialect, run.text(at)) && !TAG_KEYWORDS.has(run.text(at - 1));
}

const isAttribute = (dialect: Dialect, text: string): boolean =>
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
    } else if (isAttribute(dialect, text) || (hasName && isAsmWord(text))) {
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
function wrapsParameters(run: TokenRun, at: number): boolean {
  const isDoubled = run.opens(at + 2, '(') && run.closer(at + 2) + 1 === run.closer(at + 1);
  return isDoubled && run.isName(at) && !/^__(?:attribute|nonnull)/i.test(run.text(at));
}

/** Whether words and stars from a position on lead to a parameter list. */
function declaresFunction(run: TokenRun, from: number, to: number): boolean {
  let at = from;
  while (at < to && (run.isWord(at) || run.text(at) === '*')) at++;
  return at < to && run.text(at) === '(' && !looksLikeMacro(run.text(at - 1));
}

/** The `PACKED` of `struct PACKED Head {`, or of `struct ALIGNED(8) {`. */
function isBeforeTag({ c, run }: Masking, at: number): boolean {
  let brace = at;
  while (run.isName(brace)) brace = run.afterCall(brace);
  if (run.text(brace) !== '{' || !tagKeywordBefore(run, brace)) return false;
  const name = run.text(at);
  return (
    run.afterCall(at) < brace || (looksLikeMacro(name) && isSpecifierKind(c.macros.kindOf(name)))
  );
}

/** First go the macros that are known to be no type, then the names that are spelled as macros. */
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
    macros.push(...names.filter(isFarMacro));
  }
  for (const word of macros.slice(0, surplus)) word.role = 'hidden';
}

const KEPT = 3;

/** Whether the statement at a position declares something. */
export function startsDeclaration(masking: Masking, at: number): boolean {
  const { run, dialect } = masking;
  const text = run.text(at);
  if (!run.isName(at)) return SPECIFIER_KEYWORDS.has(text);
  if (text === '__extension__') return startsDeclaration(masking, at + 1);
  if (run.text(at + 1) === '*') return true;
  if (run.isWord(at + 1)) return !isAsmWord(text);
  if (!run.opens(at + 1, '(')) return false;
  const after = run.afterCall(at);
  const star = looksLikeMacro(run.text(at + 2)) ? at + 3 : at + 2;
  if (run.text(star) === '*' && run.text(after) === '(') return true;
  if (dialect.isAttribute(text) || isTypeofWord(text) || run.isName(after)) return true;
  return (
    dialect.isParameterWrapper(text) && run.text(after) !== '->' && run.closer(at + 1) > at + 3
  );
}

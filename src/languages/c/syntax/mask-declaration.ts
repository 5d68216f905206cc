import { type Dialect, looksLikeMacro } from '../dialect.js';
import { SPECIFIER_KEYWORDS, TAG_KEYWORDS, TYPE_KEYWORDS } from '../keywords.js';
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
      const end = run.find(',', at, to);
      maskExpression(masking, at, end);
      at = end;
    } else if (run.closer(at) > at) {
      at = maskBrackets(masking, at, progress);
      if (text !== '{') at = hideTrailingAttributes(masking, at, to);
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
  if (run.text(open) === '[' || isEnum) {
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

/** Macros after a declarator, up to its end; a K&R parameter's type is not one. */
function hideTrailingAttributes({ run, out, dialect }: Masking, from: number, to: number): number {
  let end = from;
  while (end < to && run.isName(end)) {
    const name = run.text(end);
    if (!dialect.isAttribute(name) && !looksLikeMacro(name) && !isAsmWord(name)) return from;
    end = run.afterCall(end);
  }
  if (end === from || (end < to && !',=:'.includes(run.text(end)))) return from;
  out.hideTrailing(end - 1);
  return end;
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
  const isCalled = run.text(end) === '(' && !declaresLater && words.at(-1)?.role === 'name';
  const type = progress.hasType
    ? undefined
    : names.find((word) => word.role === 'name' && !(isCalled && word.to === end));

  let isLeading = !')]'.includes(run.text(from - 1) || ';');
  for (const word of words) {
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
    } else if (TAG_KEYWORDS.has(run.text(at - 1))) {
      role = 'tag';
    } else if (afterCall > end) {
      if (at > from && dialect.isParameterWrapper(text)) break;
      const isFollowed = afterCall < to && (run.isWord(afterCall) || run.text(afterCall) === '*');
      const isMacro = looksLikeMacro(text) || isTypeofWord(text);
      if (isMacro && isFollowed && !hasName && !progress.hasType) end = afterCall;
    }
    hasName ||= role === 'name';
    words.push({ from: at, to: end, role });
    at = end;
  }
  return words;
}

function hideSurplus({ run, dialect }: Masking, names: readonly Word[], allowed: number): void {
  let surplus = names.length - allowed;
  if (surplus <= 0) return;
  const macros = names.filter((word) => looksLikeMacro(run.text(word.from)));
  const isKnownType = (word: Word): number => Number(dialect.isTypedef(run.text(word.from)));
  for (const word of macros.sort((a, b) => isKnownType(a) - isKnownType(b))) {
    if (surplus-- > 0) word.role = 'hidden';
  }
}

/** Whether the statement at a position declares something. */
export function startsDeclaration(masking: Masking, at: number): boolean {
  const { run, dialect } = masking;
  const text = run.text(at);
  if (!run.isName(at)) return SPECIFIER_KEYWORDS.has(text);
  const next = run.text(at + 1);
  if (next === '*') return true;
  if (run.isWord(at + 1)) return !isAsmWord(text) && text !== '__extension__';
  if (!run.opens(at + 1, '(')) return false;
  const after = run.afterCall(at);
  if (run.text(at + 2) === '*' && run.text(after) === '(') return true;
  if (dialect.isAttribute(text) || isTypeofWord(text) || run.isName(after)) return true;
  return (
    dialect.isParameterWrapper(text) && run.text(after) !== '->' && run.closer(at + 1) > at + 3
  );
}

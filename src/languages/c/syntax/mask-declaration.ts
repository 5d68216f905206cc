import { isAsmWord, isTypeofWord, SPECIFIER_KEYWORDS } from '../keywords.js';
import { isSpecifierKind } from '../macro-model.js';
import { looksLikeMacro } from '../macro-names.js';
import { opensEnum } from '../recognize/tags.js';
import { AS_NAME, AS_TYPE } from './fragment.js';
import { maskEnumerators } from './mask-enumerators.js';
import { maskExpression } from './mask-expression.js';
import {
  groupsDeclarator,
  maskWords,
  type Progress,
  skipMacros,
  wrapsParameters,
} from './mask-words.js';
import type { Masking } from './masking.js';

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
      at = maskWordsOrWrapper(masking, at, to, progress);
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
  const isEnum = opensEnum(run.token(open));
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
function hideTrailingAttributes(masking: Masking, from: number, to: number): number {
  const end = skipMacros(masking, from, to);
  if (end === from || (end < to && !',=:'.includes(masking.run.text(end)))) return from;
  masking.out.hideTrailing(end - 1);
  return end;
}

/** In `struct a {...} PACKED;` the last name is an attribute, not a variable. */
function hideAfterBody({ c, run, out }: Masking, at: number, to: number): number {
  const name = run.text(at);
  const isLast = at < to && (at + 1 === to || run.text(at + 1) === ';');
  if (!isLast || !looksLikeMacro(name) || !isSpecifierKind(c.macros.kindOf(name))) return at;
  out.hideTrailing(at);
  return at + 1;
}

function maskWordsOrWrapper(
  masking: Masking,
  from: number,
  to: number,
  progress: Progress,
): number {
  const { run, out, dialect } = masking;
  const text = run.text(from);
  if (!run.opens(from + 1, '(')) return maskWords(masking, from, to, progress);
  if (dialect.isParameterWrapper(text)) return unwrap(masking, from, progress);
  const followsName = progress.hasType && (run.isName(from - 1) || run.text(from - 1) === ')');
  if (!followsName || !wrapsParameters(run, from) || dialect.isAttribute(text))
    return maskWords(masking, from, to, progress);
  maskBrackets(masking, from + 2, progress);
  out.hideTrailing(run.closer(from + 1));
  return hideTrailingAttributes(masking, run.afterCall(from), to);
}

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

import { OP_FLOW_WORDS, PMC_TYPED_CALLS } from '../dialect.js';
import {
  isAsmWord,
  isTypeofWord,
  SPECIFIER_KEYWORDS,
  TAG_KEYWORDS,
  TYPE_KEYWORDS,
} from '../keywords.js';
import { looksLikeMacro } from '../macro-names.js';
import { holdsStatements, isOpaqueArgument, isType } from '../recognize/arguments.js';
import { bracketAround } from '../recognize/enclosing.js';
import type { TokenRun } from '../token-run.js';
import { AS_NAME, AS_TYPE, AS_VALUE } from './fragment.js';
import { maskLongList, opensLongList } from './mask-long-list.js';
import type { Masking } from './masking.js';

/** After `(name)`, these could follow a cast as well as an operand. */
const AMBIGUOUS_AFTER_CAST = new Set(['(', '*', '&', '-', '+', '++', '--']);

export function maskExpression(masking: Masking, from: number, to: number): void {
  const { run, out } = masking;
  for (let at = from; at < to; ) {
    const { kind, text } = run.token(at);
    if (kind === 'name' && at > from && isSuffixMacro(masking, at)) out.hideTrailing(at++);
    else if (kind === 'name') at = maskName(masking, at, to);
    else if (kind === 'string') at = maskStrings(masking, at, to);
    else if (text === '(' && run.closer(at) > at) at = maskParentheses(masking, at, to);
    else if (opensLongList(run, at))
      at = maskLongList(masking, at, (start, end) => maskExpression(masking, start, end));
    else if (text === '&&' && isLabelAddress(run, at, from)) {
      out.collapse(at, at + 2, AS_VALUE, 'label_address');
      at += 2;
    } else out.keep(at++);
  }
}

/** The `KB` of `64 KB`. */
function isSuffixMacro({ c, run }: Masking, at: number): boolean {
  const { kind, text } = run.token(at - 1);
  if (kind === 'number') return looksLikeMacro(run.text(at)) && run.text(at + 1) !== '(';
  const mayEndOperand = kind === 'name' || (text === ')' && run.tokens[at + 1]?.kind === 'punct');
  return (
    mayEndOperand && looksLikeMacro(run.text(at)) && c.macros.kindOf(run.text(at)) === 'suffix'
  );
}

function isLabelAddress(run: TokenRun, at: number, from: number): boolean {
  const before = run.text(at - 1);
  const isCast = before === ')' && run.text(at - 2) === '*';
  const startsOperand = at === from || isCast || /^(?:[=,({?:]|return)$/.test(before);
  return startsOperand && run.isName(at + 1);
}

function maskName(masking: Masking, at: number, to: number): number {
  const { run, out, kind } = masking;
  const text = run.text(at);
  const next = at + 1 < to ? run.token(at + 1) : undefined;
  if (next?.kind === 'string') return maskStrings(masking, at, to);
  if (next && (next.text === '(' || run.isWord(at + 1))) {
    if (isAsmWord(text)) return maskAsm(masking, at, to);
    if (
      text === '__extension__' ||
      (kind === 'ops' && OP_FLOW_WORDS.has(text) && next.text !== '(')
    ) {
      out.hideLeading(at);
      return at + 1;
    }
  }
  const after = run.afterCall(at);
  if (
    after < to &&
    run.token(after).kind !== 'punct' &&
    isPrefixMacro(run, at, after, to) &&
    !(run.isName(after) && isSuffixMacro(masking, after))
  ) {
    out.hideLeading(at);
    return after;
  }
  if (after < to && joinsStrings(run, at, after)) return maskStrings(masking, at, to);
  const startsItem = after < to && (run.token(after).kind !== 'punct' || run.text(after) === '{');
  if (startsItem && suppliesComma(masking, at, after)) return after;
  out.keep(at);
  if (!next || !run.opens(at + 1, '(')) return at + 1;
  return maskArguments(masking, at + 1, kind === 'pmc' && PMC_TYPED_CALLS.has(text));
}

/** A macro with no comma before the next item of a list, as in `{ ENTRY(a) { NULL } }`. */
function suppliesComma({ c, run }: Masking, at: number, nextItem: number): boolean {
  const name = run.token(at);
  if (c.macros.kindOf(name.text) === 'statement') return true;
  // For one that is defined out of sight, the layout must show it.
  if (c.macros.definitions(name.text).length > 0 || bracketAround(c, name)?.text !== '{')
    return false;
  if (nextItem > at + 1 && run.text(nextItem) === '{') return true;
  const followsItem = run.isName(at - 1) || /^[{,)]$/.test(run.text(at - 1));
  return looksLikeMacro(name.text) && followsItem && run.startsLine(at) && run.startsLine(nextItem);
}

/** `PREFIX "a"`, or `TEXT("a") TEXT("b")`. */
function joinsStrings(run: TokenRun, at: number, after: number): boolean {
  if (run.token(after).kind === 'string') return true;
  const isWrapped = (name: number): boolean =>
    run.opens(name + 1, '(') &&
    run.afterCall(name) === name + 4 &&
    run.token(name + 2).kind === 'string';
  return run.isName(after) && (isWrapped(at) || isWrapped(after));
}

/** A macro straight before an operand stands for a cast, or for an argument and its comma. */
function isPrefixMacro(run: TokenRun, at: number, operand: number, to: number): boolean {
  const afterOperand = run.afterCall(operand);
  const isInString =
    joinsStrings(run, at, operand) ||
    [operand, afterOperand].some((place) => place < to && run.token(place).kind === 'string');
  return looksLikeMacro(run.text(at)) && !run.startsLine(operand) && !isInString;
}

function maskAsm({ run, out }: Masking, at: number, to: number): number {
  const end = Math.min(run.closer(run.find('(', at, to)) + 1, to);
  out.collapse(at, end, AS_VALUE, 'gnu_asm_expression');
  return end;
}

/** Strings side by side, with the macros among them: `"%" INTVAL_FMT "\n"`. */
function maskStrings({ run, out }: Masking, from: number, to: number): number {
  let end = from;
  while (end < to && (run.isName(end) || run.token(end).kind === 'string')) {
    end = run.isName(end) ? run.afterCall(end) : end + 1;
  }
  out.collapse(from, end, AS_VALUE, end > from + 1 ? 'concatenated_string' : 'string_literal');
  return end;
}

function maskParentheses(masking: Masking, open: number, to: number): number {
  const { run, out } = masking;
  const close = run.closer(open);
  if (masking.kind === 'pmc' && run.text(close + 2) === 'PCCINVOKE') {
    out.collapse(open, close + 1, AS_NAME, 'opaque_argument');
    return close + 1;
  }
  out.keep(open);
  if (run.opens(open + 1, '{')) {
    out.keep(open + 1);
    masking.statements(open + 2, run.closer(open + 1));
    maskExpression(masking, run.closer(open + 1), close);
  } else if (isTypeofWord(run.text(open + 1))) {
    out.collapse(open + 1, close, AS_TYPE, 'type_identifier');
  } else if (close === open + 2 && run.isName(open + 1) && isAmbiguous(run, open, to)) {
    const isType = masking.isTypeName(run.text(open + 1));
    out.collapse(
      open + 1,
      close,
      isType ? AS_TYPE : AS_VALUE,
      isType ? 'type_identifier' : 'identifier',
    );
  } else if (isType(run, open + 1, close)) {
    maskTypeName(masking, open + 1, close);
  } else {
    maskExpression(masking, open + 1, close);
  }
  out.keep(close);
  return close + 1;
}

function isAmbiguous(run: TokenRun, open: number, to: number): boolean {
  if (run.text(open - 1) === 'sizeof') return true;
  return open + 3 < to && AMBIGUOUS_AFTER_CAST.has(run.text(open + 3));
}

/** Of the names in `(z_const Byte FAR *)`, one at most is the type. */
function maskTypeName({ run, out }: Masking, from: number, to: number): void {
  const end = run.afterWordsAndStars(from, to);
  const places = Array.from({ length: end - from }, (_, offset) => from + offset);
  const names = places.filter((at) => run.isName(at));
  const tag = names.find((at) => TAG_KEYWORDS.has(run.text(at - 1)));
  const type = places.some((at) => TYPE_KEYWORDS.has(run.text(at)))
    ? undefined
    : (tag ?? names.findLast((at) => !looksLikeMacro(run.text(at))) ?? names[0]);
  for (let at = from; at < to; at++) if (at >= end || at === type || !run.isName(at)) out.keep(at);
}

function maskArguments(masking: Masking, open: number, areTyped: boolean): number {
  const { run, out } = masking;
  const close = run.closer(open);
  out.keep(open);
  for (let from = open + 1; close > open + 1; ) {
    let to = run.find(',', from, close);
    if (holdsStatements(run, from, to)) {
      // In `RUN(a; f(), g())` the statements are the last argument, commas included.
      if (run.text(to - 1) !== ';' && run.text(to - 1) !== '}') to = close;
      maskBlockArgument(masking, from, to);
    } else {
      maskArgument(masking, from, to, areTyped);
    }
    if (to === close) break;
    out.keep(to);
    from = to + 1;
  }
  out.keep(close);
  return close + 1;
}

function maskBlockArgument(masking: Masking, from: number, to: number): void {
  const { run, out } = masking;
  const isBraced = run.opens(from, '{') && run.closer(from) === to - 1;
  if (!isBraced) out.invent('{', from, 'macro_block');
  masking.statements(from, to);
  if (!isBraced) out.invent('}', to - 1);
}

function maskArgument(masking: Masking, from: number, to: number, isTyped: boolean): void {
  const { run, out } = masking;
  if (from === to) {
    out.invent(AS_VALUE, from);
  } else if (isTyped && to - from > 1 && isTypedArgument(masking, from)) {
    let value = from + 1;
    while (value < to - 1 && (run.text(value) === '*' || run.text(value) === 'const')) value++;
    const adverb = run.find('?', value, to) < to ? to : run.find(':', value, to);
    maskExpression(masking, value, adverb);
  } else if (isType(run, from, to)) {
    out.collapse(from, to, AS_VALUE, 'type_argument');
  } else if (isOpaqueArgument(run, from, to)) {
    out.collapse(from, to, AS_VALUE, 'opaque_argument');
  } else {
    maskExpression(masking, from, to);
  }
}

function isTypedArgument({ run, isTypeName }: Masking, from: number): boolean {
  return SPECIFIER_KEYWORDS.has(run.text(from)) || (run.isName(from) && isTypeName(run.text(from)));
}

import { looksLikeMacro, PMC_MEMBER_WORDS, PREAMBLE_MARKER } from '../dialect.js';
import { tagKeywordBefore } from '../recognize/braces.js';
import { oldStyleBody } from '../recognize/old-style.js';
import { followsOpKeyword } from '../recognize/ops.js';
import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';
import { AS_NAME, AS_TYPE, type Fragment } from './fragment.js';
import { maskDeclaration } from './mask-declaration.js';
import {
  macroStatement,
  maskBlock,
  plainStatement,
  soundMacroStatementEnd,
} from './mask-statement.js';
import type { Masking } from './masking.js';

export interface PmcClass {
  readonly first: Token;
  readonly last: Token;
  readonly members: readonly Item[];
}

export type Item = Fragment | PmcClass;

/** Splits a file into its top-level declarations and functions, and masks each. */
export function maskItems(masking: Masking, from: number, to: number, inClass = false): Item[] {
  const { run } = masking;
  const items: Item[] = [];
  const linkageEnds = new Set<number>();
  if (masking.kind === 'header' && isBareList(run)) return items;
  for (let at = from; at < to; ) {
    const text = run.text(at);
    if (text === ';' || linkageEnds.has(at) || PREAMBLE_MARKER.test(text)) {
      at++;
    } else if (text === 'extern' && run.tokens[at + 1]?.kind === 'string') {
      const hasBraces = run.text(at + 2) === '{';
      if (hasBraces) linkageEnds.add(run.closer(at + 2));
      at += hasBraces ? 3 : 2;
    } else {
      const { item, end } = readItem(masking, at, to, inClass);
      items.push(item);
      at = end;
    }
  }
  return items;
}

/** Some headers are included between the braces of a table. */
function isBareList(run: TokenRun): boolean {
  const { length } = run;
  return run.find(';', 0, length) === length && run.find(',', 0, length) < length;
}

function readItem(
  masking: Masking,
  from: number,
  to: number,
  inClass: boolean,
): { item: Item; end: number } {
  const { run, out, kind } = masking;
  const isMember = inClass && PMC_MEMBER_WORDS.has(run.text(from)) && run.text(from + 1) !== '*';
  const macroEnd = isMember ? undefined : topLevelMacroEnd(masking, from, to);
  if (macroEnd) return { item: macroStatement(masking, from, macroEnd), end: macroEnd };

  const stop = findBodyOrSemicolon(run, from, to);
  const end = Math.min(run.closer(stop) + 1, to);
  const start = isMember ? from + 1 : from;
  if (!run.opens(stop, '{')) {
    if (!isMember) return { item: plainStatement(masking, from, end), end };
    const attribute = out.fragment(from, () => {
      out.hideLeading(from);
      maskDeclaration(masking, start, end);
      return end;
    });
    return { item: attribute, end };
  }
  if (kind === 'pmc' && run.text(from) === 'pmclass') {
    const members = maskItems(masking, stop + 1, end - 1, true);
    return { item: { first: run.token(from), last: run.token(end - 1), members }, end };
  }
  const definition = out.fragment(from, () => {
    out.hideLeading(from);
    maskSignature(masking, start, stop, inClass);
    return maskBlock(masking, stop);
  });
  return { item: definition, end };
}

/** Unlike in a block, a bare name alone on its line is most often an attribute or a return type here. */
function topLevelMacroEnd(masking: Masking, at: number, to: number): number | undefined {
  const { c, run, dialect } = masking;
  if (run.text(at + 1) !== '(' && at + 1 < to) {
    const name = run.text(at);
    const isAlone = run.isName(at) && run.startsLine(at + 1) && looksLikeMacro(name);
    if (!isAlone || dialect.isAttribute(name) || dialect.isTypedef(name)) return undefined;
    return c.macros.kindOf(name, true) === 'statement' ? at + 1 : undefined;
  }
  if (oldStyleBody(run, at + 1, to) || isReturnType(masking, at)) return undefined;
  return soundMacroStatementEnd(masking, at, to);
}

/** `API(int)` above `peek(...)`, which outside a function cannot be a call. */
function isReturnType({ c, run }: Masking, at: number): boolean {
  const name = run.afterCall(at);
  if (!run.isName(name) || !run.opens(name + 1, '(') || run.text(name + 2) === '*') return false;
  if (!looksLikeMacro(run.text(at)) || looksLikeMacro(run.text(name))) return false;
  const isDefined = c.macros.definitions(run.text(name)).length > 0;
  return !isDefined && c.macros.kindOf(run.text(at)) !== 'statement';
}

function findBodyOrSemicolon(run: TokenRun, from: number, to: number): number {
  for (let at = from; at < to; at = run.closer(at) + 1) {
    const text = run.text(at);
    if (text === ';' || text === '}') return at;
    if (text === '=') return run.find(';', at, to);
    if (text === '{' && !tagKeywordBefore(run, at)) return run.closer(at) > at ? at : to;
    const body = text === '(' ? oldStyleBody(run, at, to) : undefined;
    if (body) return body;
  }
  return to;
}

function maskSignature(masking: Masking, from: number, to: number, inClass: boolean): void {
  const { run, out, kind } = masking;
  const open = run.find('(', from, to);
  const isOp = kind === 'ops' && open < to && open > from && followsOpKeyword(run.token(open - 1));
  const start = run.text(from) === 'static' ? from + 1 : from;
  if (from === to) return;
  if (isOp) {
    out.invent(AS_TYPE, from);
    out.collapse(open - 1, open, AS_NAME);
    out.keep(open);
    out.keep(run.closer(open));
  } else if (run.afterCall(start) === to && !inClass && looksLikeMacro(run.text(start))) {
    out.invent('for', from, 'macro_function');
    for (const text of '(;;)') out.invent(text, to - 1);
  } else if (run.text(to - 1) === ';') {
    maskOldStyleSignature(masking, from, to);
  } else {
    const lacksType =
      open === from + 1 && run.text(open + 1) !== '*' && !run.isWord(run.closer(open) + 1);
    if (lacksType) out.invent(AS_TYPE, from);
    maskDeclaration(masking, from, to, inClass);
  }
}

function maskOldStyleSignature(masking: Masking, from: number, to: number): void {
  const { run, out } = masking;
  const open = run.find('(', from, to);
  const afterNames = run.closer(open) + 1;
  // The grammar has no old-style function that returns a pointer.
  maskDeclaration(masking, from, run.find('*', from, open - 1));
  for (let at = open - 1; at < afterNames; at++) out.keep(at);
  for (let at = afterNames; at < to; ) {
    const end = Math.min(run.find(';', at, to) + 1, to);
    maskDeclaration(masking, at, end);
    at = end;
  }
}

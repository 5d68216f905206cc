import { looksLikeMacro } from '../macro-names.js';
import { followsOpKeyword } from '../recognize/ops.js';
import type { Token } from '../token.js';
import { AS_NAME, AS_TYPE, type Fragment } from './fragment.js';
import { findItems, type ItemPlace } from './items.js';
import { maskDeclaration } from './mask-declaration.js';
import { macroStatement, maskBlock, plainStatement } from './mask-statement.js';
import type { Masking } from './masking.js';

export interface PmcClass {
  readonly first: Token;
  readonly last: Token;
  readonly members: readonly Item[];
}

export type Item = Fragment | PmcClass;

/** Masks a top-level declaration, function or `pmclass`. */
export function maskItem(masking: Masking, place: ItemPlace, inClass = false): Item {
  const { run, out, kind } = masking;
  const { from, to, body, isMember, isMacro } = place;
  if (isMacro) return macroStatement(masking, from, to);
  const start = isMember ? from + 1 : from;
  if (body === undefined) {
    if (!isMember) return plainStatement(masking, from, to);
    return out.fragment(from, () => {
      out.hideLeading(from);
      maskDeclaration(masking, start, to);
      return to;
    });
  }
  if (kind === 'pmc' && run.text(from) === 'pmclass') {
    const places = findItems(masking, body + 1, to - 1, true);
    const members = places.map((member) => maskItem(masking, member, true));
    return { first: run.token(from), last: run.token(to - 1), members };
  }
  return out.fragment(from, () => {
    out.hideLeading(from);
    maskSignature(masking, start, body, inClass);
    return maskBlock(masking, body);
  });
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

// The places where white space matters to a tool other than the C compiler.

import type { CFile } from '../../languages/c/c-file.js';
import { PMC_TYPED_CALLS } from '../../languages/c/dialect.js';
import { macroOf } from '../../languages/c/directives.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import { isMemberOperator, type Token } from '../../languages/c/token.js';
import { spanAt } from '../../source/span.js';
import { isSurelyC } from '../surely-c.js';
import { AFTER_STAR, type Gap } from './gaps.js';

/** Whether a gap must stay as it is, even if it is not what its two tokens ask for. */
export function isLeftAlone(c: CFile, gap: Gap, left: Token, right: Token): boolean {
  const subject = gap.subject === 'left' ? left : right;
  if (!isSurelyC(c, subject)) return true;
  if (gap.owner === 'operator-spacing' || gap.isExtended) {
    if (isInTypedCall(c, subject) || touchesPlaceholder(subject)) return true;
  }
  if (!gap.isExtended) return false;
  if (left.directive) return !isInExpression(left, right);
  if (c.type.kind !== 'pmc' && c.type.kind !== 'ops') return false;
  if (c.type.kind === 'pmc' && wouldBecomeMethodCall(subject)) return true;
  const isHarmless = right.text === '{' || right.text === ';' || gap === AFTER_STAR;
  return !isHarmless && spanAt(rigidRegions(c).signatures, right.start) !== undefined;
}

/** The PMC compiler splits `RETURN(INTVAL n+1)` at its spaces, so a value can hold none. */
function isInTypedCall(c: CFile, { start }: Token): boolean {
  const call = c.type.kind === 'pmc' ? spanAt(rigidRegions(c).calls, start) : undefined;
  return call !== undefined && PMC_TYPED_CALLS.has(spanAt(c.tokens, call.start)?.text ?? '');
}

/** A template's `@name@` may stand for part of a token. */
function touchesPlaceholder({ previous, next }: Token): boolean {
  return !!previous?.text.startsWith('@') || !!next?.text.startsWith('@');
}

/** Whether a gap of a directive lies within a condition or a macro's body, and joins no tokens. */
function isInExpression(left: Token, right: Token): boolean {
  const { directive } = left;
  if (!directive || directive.name === 'pragma' || left === directive.tokens[1]) return false;
  if (left.text === '##' || right.text === '##' || left.text === '#') return false;
  const macro = macroOf(directive);
  return !macro || left.index >= (macro.body[0]?.index ?? right.index);
}

/** The PMC compiler rewrites `a.b.c(` and `a->vtable->c(`, unless they have spaces in them. */
function wouldBecomeMethodCall(operator: Token): boolean {
  const { text } = operator;
  if (!isMemberOperator(operator)) return false;
  const first = operator.next?.next?.text === text ? operator : operator.previous?.previous;
  const second = first?.next?.next;
  if (first?.text !== text || second?.text !== text || second.next?.next?.text !== '(')
    return false;
  return text === '.' ? !first.next?.text.endsWith('SELF') : first.next?.text === 'vtable';
}

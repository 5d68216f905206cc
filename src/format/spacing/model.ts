// What is wrong with the gaps of a file. Each answer is worked out when a rule first asks for it.

import type { CFile } from '../../languages/c/c-file.js';
import { isSpaceMeaningful } from '../../languages/c/meaningful-space.js';
import { withoutComments } from '../../languages/c/recognize/code-text.js';
import type { Token } from '../../languages/c/token.js';
import { derived } from '../../source/derived.js';
import { between, type Span } from '../../source/span.js';
import { isPaddedToColumn, isSqueezedIntoColumn } from '../alignment/c/padded.js';
import { BEFORE_PAREN, type Gap, type Owner } from './gaps.js';
import { isLeftAlone } from './left-alone.js';
import { type LineBreak, LineBreaker } from './line-breaks.js';
import { Spacer } from './spacer.js';
import { type UnusualGap, unusualGaps } from './unusual-gaps.js';

/** White space, or the lack of it, that is not what its gap asks for. */
export interface Misspaced extends Span {
  readonly gap: Gap;
  readonly left: Token;
  readonly right: Token;
}

/** Unless they are extended, these rules own only gaps that need no syntax tree. */
const TREELESS = new Set(['call-spacing', 'comma-spacing', 'keyword-spacing', 'paren-spacing']);

const allWrongGaps = derived((c: CFile) => wrongGaps(c, 'between'));
const treelessWrongGaps = derived((c: CFile) => wrongGaps(c, 'atParenOrComma'));

/** The gaps that a rule should report, in order. */
export function misspacedGaps(c: CFile, owner: Owner, isExtended: boolean): Misspaced[] {
  const wrong = isExtended || !TREELESS.has(owner) ? allWrongGaps(c) : treelessWrongGaps(c);
  return wrong.filter(({ gap, left, right, start, end }) => {
    if (gap.owner !== owner || (gap.isExtended && !isExtended)) return false;
    if (isLeftAlone(c, gap, left, right)) return false;
    if (gap.isExtended && start < end && isPaddedToColumn(c, left, right)) return false;
    // Asked last, since the answer may be in a header.
    return !isSpaceMeaningful(c, right);
  });
}

/** The gaps that should be line breaks, in order. */
export function missingBreaks(c: CFile): LineBreak[] {
  const breaker = new LineBreaker(c);
  const breaks: LineBreak[] = [];
  for (const { left, right, place } of unusualGaps(c)) {
    const isInLine =
      place === 'between tokens' || (place === 'after comment' && hasOnlyComments(c, left, right));
    const lineBreak = isInLine && breaker.between(left, right);
    if (lineBreak && !isSpaceMeaningful(c, right)) breaks.push(lineBreak);
  }
  return breaks;
}

const hasOnlyComments = ({ source }: CFile, left: Token, right: Token): boolean =>
  /^[ \t]*$/.test(withoutComments(source.slice(between(left, right))));

function wrongGaps(c: CFile, question: 'between' | 'atParenOrComma'): readonly Misspaced[] {
  const spacer = new Spacer(c);
  const wantedAt = ({ left, right, place, start, end }: UnusualGap): Gap | undefined => {
    if (place === 'between tokens') return spacer[question](left, right);
    if (place === 'after comment') return spacer.afterComment(right);
    if (place === 'before lone paren') return BEFORE_PAREN;
    const gap = spacer.beforeComment(left);
    return gap?.isExtended && start === end && isSqueezedIntoColumn(c, left) ? undefined : gap;
  };
  const wrong: Misspaced[] = [];
  for (const unusual of unusualGaps(c)) {
    const { start, end, left, right } = unusual;
    const gap = wantedAt(unusual);
    if (gap && !allows(gap, end - start)) wrong.push({ start, end, gap, left, right });
  }
  return wrong;
}

const allows = ({ width }: Gap, spaces: number): boolean =>
  width === 'none' ? spaces === 0 : width === 'some' ? spaces > 0 : spaces === 1;

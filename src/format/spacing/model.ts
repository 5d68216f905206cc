import type { CFile } from '../../languages/c/c-file.js';
import { isSpaceMeaningful } from '../../languages/c/meaningful-space.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { derived } from '../../source/derived.js';
import { addTo } from '../../source/lists.js';
import { between, partitionPoint, type Span } from '../../source/span.js';
import { isPaddedToColumn, isSqueezedIntoColumn } from '../alignment/padded.js';
import { BEFORE_PAREN, type Gap, type Owner } from './gaps.js';
import { isLeftAlone } from './left-alone.js';
import { type LineBreak, LineBreaker } from './line-breaks.js';
import { Spacer } from './spacer.js';
import { isUsualGap } from './usual.js';

/** White space, or the lack of it, that is not what its gap asks for. */
export interface Misspaced extends Span {
  readonly gap: Gap;
  readonly left: Token;
  readonly right: Token;
}

/** These rules own only gaps that `Spacer.atParenOrComma` decides, unless they are extended. */
const TREELESS = new Set(['call-spacing', 'comma-spacing', 'keyword-spacing', 'paren-spacing']);

/** The gaps of one file that are amiss. One walk of its tokens serves all rules that look. */
export class SpacingModel {
  readonly #spacer: Spacer;
  readonly #misspaced = new Map<Owner, Misspaced[]>();
  /** For each rule that looks, whether it wants the extended gaps too. */
  readonly #watched = new Map<Owner, boolean>();
  readonly #breaks: LineBreak[] = [];
  #breaker: LineBreaker | undefined = undefined;
  #needsEveryGap = false;
  #isRead = false;

  constructor(private readonly c: CFile) {
    this.#spacer = new Spacer(c);
  }

  /** Call as a rule is set up. What no rule asks for is not worked out. */
  watch(owner: Owner, isExtended: boolean): () => readonly Misspaced[] {
    this.#watched.set(owner, isExtended);
    this.#needsEveryGap ||= isExtended || !TREELESS.has(owner);
    return () => {
      this.#read();
      return this.#misspaced.get(owner) ?? [];
    };
  }

  /** The same for the gaps that lack a line break. */
  watchBreaks(): () => readonly LineBreak[] {
    this.#breaker = new LineBreaker(this.c);
    return () => {
      this.#read();
      return this.#breaks;
    };
  }

  #read(): void {
    if (this.#isRead) return;
    this.#isRead = true;
    const { tokens, generated } = this.c;
    let from = 0;
    for (const { start, end } of generated) {
      this.#readRange(
        from,
        partitionPoint(tokens, (token) => token.start < start),
      );
      from = partitionPoint(tokens, (token) => token.start < end);
    }
    this.#readRange(from, tokens.length);
    const last = tokens.at(-1);
    if (last) this.#checkBeforeComment(last, last);
  }

  /** Checks the gap after each of some tokens. */
  #readRange(from: number, to: number): void {
    const { tokens } = this.c;
    const { text } = this.c.source;
    for (let at = from; at < Math.min(to, tokens.length - 1); at++) {
      const left = tokens[at] as Token;
      const right = tokens[at + 1] as Token;
      if (left.end !== right.start && blankEnd(text, left.end) !== right.start)
        this.#checkApart(left, right);
      else if (!isUsualGap(text, left, right)) this.#checkNeighbours(left, right);
    }
  }

  #checkNeighbours(left: Token, right: Token): void {
    const gap = this.#needsEveryGap
      ? this.#spacer.between(left, right)
      : this.#spacer.atParenOrComma(left, right);
    if (gap) this.#check(gap, left, right, left.end, right.start);
    this.#checkBreak(left, right);
  }

  /** A line's end, a comment or a grammar's rules stand between the tokens. */
  #checkApart(left: Token, right: Token): void {
    const { c } = this;
    const { text } = c.source;
    this.#checkBeforeComment(left, right);
    const start = blankStart(text, right.start);
    if (text[start - 1] === '/' && text[start - 2] === '*') {
      const gap = this.#spacer.afterComment(right);
      if (gap) this.#check(gap, left, right, start, right.start);
      const bare = c.source.slice(between(left, right)).replace(/\/\*[\s\S]*?\*\//g, '');
      if (/^[ \t]*$/.test(bare)) this.#checkBreak(left, right);
    } else if (right.text === ')' && start < right.start && !left.directive && !right.directive) {
      // A `)` at the margin closes a long list, as `}` does.
      if (c.source.slice(between(left, right)).trim() === '')
        this.#check(BEFORE_PAREN, left, right, left.end, right.start);
    }
  }

  #checkBeforeComment(left: Token, right: Token): void {
    const { text } = this.c.source;
    const end = blankEnd(text, left.end);
    const gap = text.charCodeAt(end) === 47 ? this.#spacer.beforeComment(left) : undefined;
    if (!gap || (gap.isExtended && end === left.end && isSqueezedIntoColumn(this.c, left))) return;
    this.#check(gap, left, right, left.end, end);
  }

  #checkBreak(left: Token, right: Token): void {
    const lineBreak = this.#breaker?.between(left, right);
    if (lineBreak && this.#mayChange(right)) this.#breaks.push(lineBreak);
  }

  #check(gap: Gap, left: Token, right: Token, start: number, end: number): void {
    const { c } = this;
    const width = end - start;
    if (gap.width === 'none' ? width === 0 : gap.width === 'some' ? width > 0 : width === 1) return;
    const wantsExtended = this.#watched.get(gap.owner);
    if (wantsExtended === undefined || (gap.isExtended && !wantsExtended)) return;
    if (isLeftAlone(c, gap, left, right)) return;
    if (gap.isExtended && width > 0 && isPaddedToColumn(c, left, right)) return;
    if (this.#mayChange(right)) addTo(this.#misspaced, gap.owner, { start, end, gap, left, right });
  }

  /** Asked last, since the answer may be in a header. */
  #mayChange(right: Token): boolean {
    return !isSpaceMeaningful(this.c, right);
  }
}

export const spacingModel = derived((c: CFile) => new SpacingModel(c));

import type { CFile } from '../../languages/c/c-file.js';
import { macroBodyAt } from '../../languages/c/directives.js';
import { looksLikeMacro } from '../../languages/c/macro-names.js';
import { braceRole, holdsCode } from '../../languages/c/recognize/braces.js';
import { colonRole } from '../../languages/c/recognize/colons.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import { headingBefore } from '../../languages/c/recognize/headings.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import { isInForHead, STARTS_STATEMENT } from '../../languages/c/recognize/statements.js';
import { isControlHead, type Token } from '../../languages/c/token.js';
import { headerizedIn } from '../../project/c/headerizer/definitions.js';
import { derived } from '../../source/derived.js';
import { spanAt } from '../../source/span.js';
import { placementOf } from '../indentation/model.js';
import { maySplitLine, sharesStatementWithConstString } from '../lines.js';
import { isSurelyC } from '../surely-c.js';
import { OneLiners, startsLabel } from './one-liners.js';
import { mayStartLine } from './pmc-lines.js';

const USES_HEADERIZER = /HEADERIZER (?:BEGIN|HFILE)/;

/** What a line break comes before. */
export type LineBreakKind =
  /** The part of a function's heading below an attribute. */
  | 'heading'
  /** The `{` of a function. */
  | 'open'
  /** The first thing in a block. */
  | 'first'
  | 'statement'
  /** The statement that an `if`, an `else` or a loop controls. */
  | 'body'
  | 'close';

/** A gap that should be a line break and is not. */
export interface LineBreak {
  readonly kind: LineBreakKind;
  readonly left: Token;
  readonly right: Token;
}

/** Decides which gaps between the tokens of one line should be line breaks. */
export class LineBreaker {
  readonly #oneLiners: OneLiners;

  constructor(private readonly c: CFile) {
    this.#oneLiners = new OneLiners(c);
  }

  between(left: Token, right: Token): LineBreak | undefined {
    const kind = this.#kindOf(left, right);
    return kind && this.#mayBreak(left, right) ? { kind, left, right } : undefined;
  }

  #kindOf(left: Token, right: Token): LineBreakKind | undefined {
    const { c } = this;
    const oneLiners = this.#oneLiners;
    if (right.text === '}') return right.pair && oneLiners.isOpen(right.pair) ? 'close' : undefined;
    if (right.text === '{' && (left.text === ')' || left.text === ';' || left.kind === 'name')) {
      if (!isControlHead(left) && braceRole(c, right) === 'function')
        return right.next?.line !== right.line && overlookedHeadingEnds(c).has(left)
          ? undefined
          : 'open';
    }
    switch (left.text) {
      case '{':
        return oneLiners.isOpen(left) ? 'first' : undefined;
      case ';':
        return isInForHead(left) ? undefined : this.#statement(left, right);
      case '}':
        return mayBreakAfterBlock(c, left, right) ? this.#statement(left, right) : undefined;
      case ':':
        if (right.text === '{' || colonRole(c, left) !== 'label') return undefined;
        return this.#statement(left, right);
      case ')':
      case 'else':
      case 'do':
        if (right.kind === 'punct' && !STARTS_STATEMENT.has(right.text)) return undefined;
        if (isControlHead(left)) return oneLiners.isBodyBelow(left, right) ? 'body' : undefined;
        return isStatementMacro(c, left) || endsOldStyleHeading(c, left, right)
          ? this.#statement(left, right)
          : undefined;
      default:
        return left.kind === 'name' && oneLiners.endsAttributeLine(left) ? 'heading' : undefined;
    }
  }

  #statement(left: Token, right: Token): LineBreakKind | undefined {
    if (right.text === ';' || right.text === ',' || right.text === ')') return undefined;
    const open = bracketAround(this.c, right);
    if (open?.text === '{') {
      if (!this.#oneLiners.isOpen(open)) return undefined;
    } else if (open) {
      // The statements in `RUN(a; b;)` get a line each only if they already start below the `(`.
      if (open.previous?.kind !== 'name' || open.line === left.line) return undefined;
    }
    const isNextRow = left.text !== ':' && startsLabel(this.c, right);
    return isNextRow || !this.#oneLiners.isInRow(left) ? 'statement' : undefined;
  }

  #mayBreak(left: Token, right: Token): boolean {
    const { c } = this;
    if (!isSurelyC(c, right) || !maySplitLine(c, right) || !mayStartLine(c, right)) return false;
    const { signatures, calls, blockParts } = rigidRegions(c);
    if (spanAt(blockParts, left.start)) return false;
    if (spanAt(calls, left.end) || (spanAt(signatures, left.start)?.end ?? 0) > left.end)
      return false;
    if (left.directive) {
      const first = macroBodyAt(left)?.[0];
      return !!first && first.index <= left.index && !this.#oneLiners.isShortMacro(first);
    }
    // At the start of a line, `#` would begin a directive, and in a PMC or an op `=` would begin POD.
    if (right.text === '#' || right.text.startsWith('=')) return false;
    if (!c.hasTree && !placementOf(c, left.line)) return false;
    for (let open = bracketAround(c, right); open; open = bracketAround(c, open)) {
      if (!open.pair) return false;
      if (open.text === '(' && sharesStatementWithConstString(c, right)) return false;
    }
    return true;
  }
}

/**
 * The headerizer overlooks some functions only because their `{` ends the heading's line. Were it
 * moved, `make headerizer` would add a prototype and demand an `ASSERT_ARGS`.
 */
const overlookedHeadingEnds = derived((c: CFile): ReadonlySet<Token> => {
  const definitions = USES_HEADERIZER.test(c.source.text) ? headerizedIn(c) : [];
  const isDeclared = (name: string): boolean =>
    c.tokensNamed(name).some(({ start }) => spanAt(c.generated, start));
  const overlooked = definitions.filter(({ isRequired, name }) => !isRequired && !isDeclared(name));
  return new Set(overlooked.map(({ heading }) => heading.close));
});

function mayBreakAfterBlock(c: CFile, close: Token, next: Token): boolean {
  const open = close.pair;
  const role = open && braceRole(c, open);
  if (!role || !holdsCode(role)) return false;
  // The gap before `else` belongs to `no-cuddled-else`.
  if (next.text === 'else') return false;
  const head = open?.previous;
  if (next.text === 'while' && head?.text === 'do') return false;
  // As in `TRY { } CATCH { }`, or `do { } UNTIL(done)`.
  const macro = head?.text === ')' ? head.pair?.previous : head;
  const followsMacro = role === 'block' && (macro?.kind === 'name' || macro?.text === 'do');
  return !(followsMacro && looksLikeMacro(next.text) && !c.dialect.isTypedef(next.text));
}

/** The declarations of `f(a) int a; {` follow. */
function endsOldStyleHeading(c: CFile, close: Token, next: Token): boolean {
  if (close.pair?.previous?.kind !== 'name' || next.kind === 'punct') return false;
  const heading = headingBefore(c, next);
  return heading?.role === 'function' && heading.close === close && heading.end === close.end;
}

/** `ASSERT_ARGS(f)` and macros like it need no semicolon. */
function isStatementMacro(c: CFile, close: Token): boolean {
  const name = close.pair?.previous;
  if (name?.kind !== 'name' || !/^[;{}:)]$/.test(name.previous?.text ?? '')) return false;
  return c.dialect.isStatement(name.text);
}

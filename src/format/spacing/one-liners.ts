import type { CFile } from '../../languages/c/c-file.js';
import { STATEMENT_KEYWORDS } from '../../languages/c/keywords.js';
import { braceRole, holdsCode } from '../../languages/c/recognize/braces.js';
import { colonOwner, colonRole } from '../../languages/c/recognize/colons.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import { headingBefore, headingsOf } from '../../languages/c/recognize/headings.js';
import { statementStart } from '../../languages/c/recognize/statements.js';
import type { Token } from '../../languages/c/token.js';
import { spanAt } from '../../source/span.js';
import { gridOf } from '../grid.js';

/** A block with more statements than this is not short. */
const MOST_STATEMENTS = 3;
/** Characters other than spaces in an `if (x) y;` that stays whole when its block is opened. */
const LONGEST_WITH_BODY = 32;
/** No row that fits on a line has more tokens. */
const LONGEST_ROW = 200;

const CONTROLS = new Set(['if', 'else', 'for', 'while', 'do', 'switch']);

export function startsLabel(c: CFile, { text, next }: Token): boolean {
  const colon = next?.text === '(' ? next.pair?.next : next;
  return text === 'case' || (colon?.text === ':' && colonRole(c, colon) === 'label');
}

/** Tells what is written on one line on purpose: a short block or macro, a row, `if (x) y;`. */
export class OneLiners {
  readonly #isOpen = new Map<Token, boolean>();

  constructor(private readonly c: CFile) {}

  /** Whether the statements or members in braces take lines of their own. */
  isOpen(open: Token): boolean {
    const isOpen = this.#isOpen.get(open) ?? this.#mustOpen(open);
    this.#isOpen.set(open, isOpen);
    return isOpen;
  }

  /** Whether the body that starts with a token is on one line, and fits there. */
  isShortMacro({ line, directive }: Token): boolean {
    const last = directive?.tokens.at(-1);
    const { source } = this.c;
    return last?.line === line && gridOf(source).column(line, last.end) <= this.c.style.width;
  }

  /** Whether the gap after a token is in a row such as `case 1: n = 2; break;`. */
  isInRow(left: Token): boolean {
    const { c } = this;
    const open = bracketAround(c, left);
    if (!open || this.#isJoined(open)) return false;
    let colon: Token | undefined = left;
    for (let steps = 0; colon.text !== ':' || colonRole(c, colon) !== 'label'; steps++) {
      colon = (colon.text === '}' && colon.pair?.previous) || colon.previous;
      if (colon?.line !== left.line || colon === open || steps > LONGEST_ROW) return false;
    }
    let statements = 0;
    let last = colon;
    for (let next = last.next; next?.line === left.line; next = last.next) {
      if (next === open.pair || (last.text !== ':' && startsLabel(c, next))) break;
      if (next.index > colon.index + LONGEST_ROW) return false;
      if (last.text === ';' || last.text === '}' || last.text === ':') {
        if (!startsLabel(c, next) && bracketAround(c, next) === open) statements++;
      }
      last = next;
    }
    if (statements <= 1) return true;
    const after = last.next;
    const isWhole = !after || after === open.pair || after.text === '#' || startsLabel(c, after);
    const { head } = statementStart(colon);
    // A label that a macro makes, as in `CASE(ADD):`, stands for a `case`.
    const end = colon.previous?.text;
    const isCase = end === 'default' || end === ')' || colonOwner(colon)?.text === 'case';
    return isWhole && isCase && this.#fits(head, last);
  }

  /** Whether the statement that `head` controls goes on the next line. */
  isBodyBelow(head: Token, body: Token): boolean {
    if (head.text === 'else' && body.text === 'if') return false;
    const open = bracketAround(this.c, body);
    if (!open || !this.#isJoined(open)) return false;
    const keyword = head.pair?.previous;
    if (keyword?.text !== 'if' || keyword.previous?.text === 'else' || CONTROLS.has(body.text))
      return true;
    let length = 0;
    let token: Token | undefined = keyword;
    for (; token && length <= LONGEST_WITH_BODY; token = token.next) {
      length += token.text.length;
      if (token.text === ';') return token.next?.text === 'else';
    }
    return true;
  }

  /** Parrot gives each attribute of a function a line, and the headerizer reads them so. */
  endsAttributeLine(name: Token): boolean {
    const { c } = this;
    const isAttribute = ({ text }: Token): boolean =>
      text.startsWith('PARROT_') && c.dialect.isAttribute(text);
    if (!isAttribute(name) || name.next?.text === '(') return false;
    const heading = spanAt(headingsOf(c), name.start);
    const open = heading?.close.next;
    if (heading?.role !== 'function' || open?.text !== '{' || open.pair?.line !== name.line)
      return false;
    return c.tokensIn({ start: heading.start, end: name.start }).every(isAttribute);
  }

  /** Whether a block is on one line but has to be split. Then nothing in it is kept on one line. */
  #isJoined(open: Token): boolean {
    return open.text === '{' && open.pair?.line === open.line && this.isOpen(open);
  }

  #mustOpen(open: Token): boolean {
    const { c } = this;
    const close = open.pair;
    if (!close) return false;
    const role = braceRole(c, open);
    if (role === 'list') return false;
    if (role === 'function' || close.line !== open.line) return true;
    if (close === open.next) return false;
    const outer = bracketAround(c, open);
    if (outer && outer.text !== '{') return false;
    if (role === 'block' && outer && this.#isJoined(outer)) return true;
    const isMember = role === 'member';
    const condition = open.previous?.text === ')' ? open.previous.pair : undefined;
    const head = (isMember ? headingBefore(c, open)?.first : condition?.previous) ?? open;
    return !this.#fits(head, close) || !this.#isShort(open, close, isMember ? 1 : MOST_STATEMENTS);
  }

  #isShort(open: Token, close: Token, mostStatements: number): boolean {
    let statements = 0;
    let hasControl = false;
    for (let token = open.next; token && token !== close; token = token.next) {
      if (token.text === '(') token = token.pair ?? token;
      else if (token.text === ';' || this.#isBareStatement(token)) statements++;
      else if (CONTROLS.has(token.text)) hasControl = true;
      else if (token.text === '{' && holdsCode(braceRole(this.c, token))) return false;
      else if (STATEMENT_KEYWORDS.has(token.text) && startsLabel(this.c, token)) return false;
    }
    return statements <= (hasControl ? 1 : mostStatements);
  }

  #isBareStatement({ kind, text, next }: Token): boolean {
    return kind === 'name' && next?.pair?.next?.text !== ';' && this.c.dialect.isStatement(text);
  }

  /** Whether some tokens would fit if they had their line to themselves. */
  #fits(first: Token, last: Token): boolean {
    const { source } = this.c;
    const start =
      first.line === last.line ? first.start : gridOf(source).indentation(last.line).end;
    return gridOf(source).indent(last.line) + last.end - start <= this.c.style.width;
  }
}

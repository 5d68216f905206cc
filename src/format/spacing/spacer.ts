import type { CFile } from '../../languages/c/c-file.js';
import { isDefinedName } from '../../languages/c/directives.js';
import { EXPRESSION_LEADS, QUALIFIER_KEYWORDS } from '../../languages/c/keywords.js';
import { colonRole } from '../../languages/c/recognize/colons.js';
import { type Operator, operatorOf } from '../../languages/c/recognize/operators.js';
import { parenRole } from '../../languages/c/recognize/parens.js';
import { isInForHead } from '../../languages/c/recognize/statements.js';
import {
  isControlHead,
  isMemberOperator,
  isWord,
  startsOperand,
  type Token,
} from '../../languages/c/token.js';
import { beforeGroup, hugsParen, isCallee, isUsedAsKeyword } from './calls.js';
import type { Gap } from './gaps.js';
import * as gaps from './gaps.js';

/** Decides what belongs between two neighbouring tokens of one line. */
export class Spacer {
  /** The last answer is kept, since a token is the right side of one gap and the left of the next. */
  #asked: Token | undefined = undefined;
  #operator: Operator | undefined = undefined;

  constructor(private readonly c: CFile) {}

  between(left: Token, right: Token): Gap | undefined {
    if (left.kind !== 'punct' && right.kind !== 'punct') return betweenWords(left, right);
    return (
      this.atParenOrComma(left, right) ??
      this.#atOperator(left, right) ??
      this.#afterPunctuation(left, right) ??
      this.#beforePunctuation(left, right)
    );
  }

  /** The part of `between` that needs no syntax tree. */
  atParenOrComma(left: Token, right: Token): Gap | undefined {
    if (left.text === '(') return gaps.AFTER_PAREN;
    if (right.text === ')') return gaps.BEFORE_PAREN;
    if (right.text === ',') return isEmptyBefore(right) ? undefined : gaps.BEFORE_COMMA;
    if (left.text === ',') return gaps.AFTER_COMMA;
    if (right.text !== '(') return undefined;
    if (left.kind === 'keyword')
      return isUsedAsKeyword(this.c, left) ? gaps.KEYWORD_PAREN : undefined;
    if (left.kind !== 'name') return undefined;
    // A shortcut: `f(` is right as it is, unless it is `Type(*f)`.
    const isPlainCall = left.end === right.start && right.next?.text !== '*';
    return isPlainCall || isCallee(this.c, left, right) ? gaps.CALL : undefined;
  }

  /** What belongs between a token and a comment after it. */
  beforeComment(left: Token): Gap | undefined {
    if (left.text === '(') return left.next?.line === left.line ? gaps.AFTER_PAREN : undefined;
    if (left.text === ',') return gaps.AFTER_COMMA;
    if (left.text === ';' || left.text === '{' || left.text === '}') return gaps.SOME_AFTER;
    const operator = this.#operatorOf(left);
    return operator?.role === 'binary' ? gaps.beside(operator).afterBinary : undefined;
  }

  /** What belongs between a comment and a token after it. */
  afterComment(right: Token): Gap | undefined {
    if (right.text === ')') return gaps.BEFORE_PAREN;
    if (right.text === ',') return gaps.BEFORE_COMMA;
    const operator = this.#operatorOf(right);
    return operator?.role === 'binary' ? gaps.beside(operator).beforeBinary : undefined;
  }

  #operatorOf(token: Token): Operator | undefined {
    if (token.kind !== 'punct') return undefined;
    if (token !== this.#asked) {
      this.#asked = token;
      this.#operator = operatorOf(this.c, token);
    }
    return this.#operator;
  }

  #atOperator(left: Token, right: Token): Gap | undefined {
    const before = this.#operatorOf(left);
    const after = this.#operatorOf(right);
    if (left.text === '?' && right.text === ':') return undefined;
    if (before?.role === 'binary') return gaps.beside(before).afterBinary;
    if (after?.role === 'binary') return gaps.beside(after).beforeBinary;
    if (before?.role === 'prefix') {
      return left.text === '&&' || wouldFuse(left, right)
        ? undefined
        : gaps.beside(before).afterPrefix;
    }
    if (after?.role === 'postfix') {
      return wouldFuse(left, right) ? undefined : gaps.beside(after).beforePostfix;
    }
    if (before?.role === 'pointer') return this.#afterStar(left, right);
    if (after?.role !== 'pointer') return undefined;
    if (isWord(left)) return gaps.BEFORE_STAR;
    return left.text === '}' ? gaps.BEFORE_OTHER_STAR : undefined;
  }

  #afterStar(star: Token, right: Token): Gap | undefined {
    if (QUALIFIER_KEYWORDS.has(right.text)) return gaps.BEFORE_QUALIFIER;
    if (right.kind !== 'name' && right.text !== '*') return undefined;
    if (star.end === right.start) return gaps.AFTER_STAR;
    // A word before the name is a qualifier. Parrot writes both `T *f(` and `T * f(`.
    const following = right.kind === 'name' ? right.next : undefined;
    if (following && following.directive === star.directive) {
      if (following.kind === 'name' || following.text === '(') return undefined;
    }
    return star.directive || this.c.tree.nodeOf(star)?.operator !== star
      ? gaps.AFTER_STAR
      : undefined;
  }

  #afterPunctuation(left: Token, right: Token): Gap | undefined {
    switch (left.text) {
      case '[':
        return gaps.NONE_AFTER;
      case '.':
      case '->':
        return right.kind === 'name' ? gaps.NONE_AFTER : undefined;
      case ';':
        return right.text === ';' ? betweenSemicolons(left, right) : gaps.SOME_AFTER;
      case '{':
        return right.text === '}' ? undefined : gaps.SOME_AFTER;
      case '}':
        if (right.text === 'while') return gaps.ONE_BEFORE;
        // The gap before `else` belongs to `no-cuddled-else`.
        return right.kind === 'punct' || right.text === 'else' ? undefined : gaps.SOME_AFTER;
      case ':': {
        const role = colonRole(this.c, left);
        if (role === 'bit-field') return gaps.NONE_AFTER;
        return role === 'label' && right.text !== ';' ? gaps.SOME_AFTER : undefined;
      }
      case ')':
        return this.#afterParen(left, right);
      case ']':
        return right.text === '(' ? gaps.INDIRECT_CALL : undefined;
      default:
        return left.kind === 'keyword' ? afterKeyword(left, right) : undefined;
    }
  }

  #afterParen(close: Token, right: Token): Gap | undefined {
    if (right.text === '{' || !startsOperand(right)) return undefined;
    const role = parenRole(this.c, close);
    if (role === 'control') return gaps.SOME_AFTER;
    if (role === 'cast') return gaps.AFTER_CAST;
    if (right.text === '(') return hugsParen(this.c, close, right) ? gaps.INDIRECT_CALL : undefined;
    return role && right.kind !== 'punct' && !close.directive ? gaps.SOME_AFTER : undefined;
  }

  #beforePunctuation(left: Token, right: Token): Gap | undefined {
    switch (right.text) {
      case ';':
        return mayLeadEmptyStatement(left) ? undefined : gaps.NONE_BEFORE;
      case ']':
        return gaps.NONE_BEFORE;
      case '[':
      case '.':
      case '->':
        return endsOperand(left) && !isDesignator(left, right) ? gaps.NONE_BEFORE : undefined;
      case '{':
        if (isControlHead(left)) return gaps.ONE_BEFORE;
        if (left.text === ')' && parenRole(this.c, left) !== 'operand') return undefined;
        return left.text === ')' || left.text === '}' || left.kind !== 'punct'
          ? gaps.SOME_BEFORE
          : undefined;
      case '}':
        return left.text === '{' ? undefined : gaps.SOME_BEFORE;
      case ':': {
        const role = colonRole(this.c, right);
        return role === 'label' || role === 'bit-field' ? gaps.NONE_BEFORE : undefined;
      }
      case '(':
        return left.kind === 'name' ? beforeGroup(this.c, left, right) : undefined;
      default:
        return undefined;
    }
  }
}

/** `return"a"`, `"a""b"`. Parrot writes a macro among strings both ways: `"%"FORMAT`. */
function betweenWords(left: Token, right: Token): Gap | undefined {
  const isJoined = left.kind === 'string' && right.kind === 'string';
  return left.kind === 'keyword' || isJoined ? gaps.SOME_AFTER : undefined;
}

function afterKeyword({ text }: Token, right: Token): Gap | undefined {
  const isLead = EXPRESSION_LEADS.has(text) || text === 'goto';
  return isLead && !/^(?:[;:({}\].=]|->)$/.test(right.text) ? gaps.SOME_AFTER : undefined;
}

/** An empty argument of a macro, or an empty start of its body. */
const isEmptyBefore = ({ previous, directive }: Token): boolean =>
  previous?.text === ',' || (directive !== undefined && isDefinedName(previous));

/** Without the space they would be another token, as `- -x` would. */
function wouldFuse(left: Token, right: Token): boolean {
  const sign = left.text.at(-1) ?? '';
  if (right.kind === 'punct' && /^[),;=]/.test(right.text)) return true;
  return ('+-&'.includes(sign) && right.text.startsWith(sign)) || left.kind === 'number';
}

/** Some write `while (x) ;`, to show that the body is empty on purpose. */
function mayLeadEmptyStatement(left: Token): boolean {
  if (left.text === ';' || left.text === ':' || left.text === ',') return true;
  const endsDoLoop = left.pair?.previous?.previous?.pair?.previous?.text === 'do';
  return isControlHead(left) && !endsDoLoop;
}

function endsOperand({ kind, text }: Token): boolean {
  return kind === 'name' || kind === 'string' || /^(?:[)\]]|\+\+|--)$/.test(text);
}

/** After a macro that holds its own comma, `.x = 1` starts the next item of a list. */
function isDesignator(left: Token, right: Token): boolean {
  return (
    isMemberOperator(right) &&
    left.end !== right.start &&
    right.next?.start === right.end &&
    /^[{,]$/.test((left.pair?.previous ?? left).previous?.text ?? '') &&
    right.next.next?.text === '='
  );
}

/** `for (;;)`, `for (i = 0; ; i++)`, and a semicolon too many. */
function betweenSemicolons(left: Token, right: Token): Gap | undefined {
  if (!isInForHead(left)) return gaps.NONE_BEFORE;
  if (right.next?.text !== ')') return gaps.SOME_AFTER;
  return left.previous?.text === '(' ? gaps.NONE_AFTER : undefined;
}

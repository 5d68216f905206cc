import type { Dialect } from '../../../languages/c/dialect.js';
import { codeBefore, type Macro } from '../../../languages/c/directives.js';
import { EXPRESSION_LEADS, isAsmWord, SPECIFIER_KEYWORDS } from '../../../languages/c/keywords.js';
import { opensEnum } from '../../../languages/c/recognize/tags.js';
import {
  isCloser,
  isControlHead,
  isMemberOperator,
  isOpener,
  type Token,
  tokenAfter,
} from '../../../languages/c/token.js';
import { derivedBy } from '../../../source/derived.js';

/** How a macro's body uses a parameter at one place. */
export type Role =
  /** Not an expression, as in `p##_end` or `s.p`. Then no use of it may be put in parentheses. */
  | 'other'
  /** This one use needs its argument just as it is written: `p(x)`, `#p`, `{ p; }`. */
  | 'verbatim'
  /** Alone in brackets, so it needs no parentheses: `(p)`, `a[p]`. */
  | 'enclosed'
  | 'operand'
  | 'argument';

export interface Use {
  readonly token: Token;
  readonly role: Role;
  /** The call of which it is a whole argument, and which one. */
  readonly call: { readonly callee: Token; readonly position: number } | undefined;
}

interface Bracket {
  readonly open: Token;
  commas: number;
  /** Within an attribute or assembly, whose words are not expressions. */
  readonly isOpaque: boolean;
}

export const NAMES_A_TYPE = /^_*(?:T|TYPE|type|member|field)_*$/;
/** What follows in parentheses is not C. */
const isOpaqueCall = (word: string): boolean =>
  isAsmWord(word) || /^(?:__attribute|__declspec$|__volatile__$|_Pragma$)/.test(word);

/** Each use of a parameter in a macro's body, with what the tokens around it tell. */
export const usesIn = derivedBy(
  (macro: Macro, dialect: Dialect): readonly Use[] => new MacroBody(macro, dialect).uses,
);

class MacroBody {
  readonly uses: Use[] = [];
  readonly #endsWithComma: boolean;
  readonly #parameters: ReadonlySet<string>;

  constructor(
    { body, parameters = [] }: Macro,
    private readonly dialect: Dialect,
  ) {
    this.#endsWithComma = body.at(-1)?.text === ',';
    this.#parameters = new Set(parameters.map(({ text }) => text));
    const brackets: Bracket[] = [];
    for (const token of body) {
      const bracket = brackets.at(-1);
      if (token.kind === 'name') {
        if (this.#parameters.has(token.text)) this.uses.push(this.#useOf(token, bracket));
      } else if (isOpener(token)) {
        const isOpaque = bracket?.isOpaque || isOpaqueCall(inBodyBefore(token)?.text ?? '');
        brackets.push({ open: token, commas: 0, isOpaque });
      } else if (isCloser(token)) {
        brackets.pop();
      } else if (bracket && token.text === ',') {
        bracket.commas++;
      }
    }
  }

  #useOf(token: Token, bracket: Bracket | undefined): Use {
    const before = inBodyBefore(token)?.text;
    const after = inBodyAfter(token)?.text;
    const isWhole = (before === '(' || before === ',') && (after === ')' || after === ',');
    const callee = isWhole && bracket?.open.text === '(' ? inBodyBefore(bracket.open) : undefined;
    const call =
      bracket && callee?.kind === 'name' ? { callee, position: bracket.commas } : undefined;
    if (this.#isNotExpression(token, bracket)) return { token, call, role: 'other' };
    const isVerbatim =
      before === '#' ||
      after === '(' ||
      bracket?.isOpaque ||
      this.#standsAlone(token, bracket) ||
      this.#isListItem(token, bracket) ||
      this.#isSizedArray(token) ||
      this.#fillsAggregate(token);
    if (isVerbatim) return { token, call, role: 'verbatim' };
    const isEnclosed = (before === '(' && after === ')') || (before === '[' && after === ']');
    return { token, call, role: isEnclosed ? 'enclosed' : call ? 'argument' : 'operand' };
  }

  /** A whole body, statement or list of items, which may be anything. */
  #standsAlone(token: Token, bracket: Bracket | undefined): boolean {
    const after = inBodyAfter(token)?.text;
    if (!this.#startsStatement(token, bracket)) return false;
    return after === undefined || after === ';' || after === '}' || after === '{';
  }

  /** The `n` of a body such as `n = 1,`, which may be an enumerator. */
  #isListItem(token: Token, bracket: Bracket | undefined): boolean {
    if (bracket) return opensEnum(bracket.open) && /^[{,]$/.test(token.previous?.text ?? '');
    const isFirst = (inBodyBefore(token)?.text ?? ',') === ',';
    return isFirst && this.#endsWithComma && /^[,=]$/.test(token.next?.text ?? '');
  }

  /** In `sizeof (p[4])`, `p` may be a type. In `sizeof (p[0])` it is not. */
  #isSizedArray({ previous, next }: Token): boolean {
    const isSized = previous?.text === '(' && previous.previous?.text === 'sizeof';
    return (
      isSized && next?.text === '[' && next.next?.text !== '0' && next.pair?.next === previous.pair
    );
  }

  /** The value in `int a[] = v` or `struct P p = v` is a list in braces or a string. */
  #fillsAggregate(value: Token): boolean {
    const equals = inBodyBefore(value);
    if (equals?.text !== '=' || !/^[;,]$/.test(inBodyAfter(value)?.text ?? ';')) return false;
    let name = inBodyBefore(equals);
    const isArray = name?.text === ']';
    while (name?.text === ']') name = inBodyBefore(name.pair);
    while (inBodyBefore(name)?.text === '##') name = inBodyBefore(name?.previous);
    if (!name) return false;
    const type = inBodyBefore(name);
    if (type?.text === '*') return isArray && this.#isDeclared(name, undefined);
    if (!type || type.kind === 'punct' || leadsExpression(type)) return false;
    return isArray || /^(?:struct|union)$/.test(type.previous?.text ?? '');
  }

  #startsStatement(token: Token, bracket: Bracket | undefined): boolean {
    const before = inBodyBefore(token);
    if (!before || /^[;{}]$/.test(before.text) || isControlHead(before)) return true;
    if (before.text === '(') return before.previous?.text === 'for';
    if (before.text !== ':' || bracket?.open.text === '(') return false;
    // The colon of a label, not of `?:`.
    const lead = inBodyBefore(before.previous);
    return !lead || /^(?:[;{}:]|case|##)$/.test(lead.text) || lead.previous?.text === 'case';
  }

  #isNotExpression(token: Token, bracket: Bracket | undefined): boolean {
    const before = inBodyBefore(token);
    const after = inBodyAfter(token);
    if (before?.text === '#') return false;
    if (before && (before.kind !== 'punct' ? !leadsExpression(before) : isJoiner(before)))
      return true;
    if (after && (after.kind !== 'punct' || /^(?:##?|\.\.\.|!|~)$/.test(after.text))) return true;
    if (before?.text === '<' && after?.text === '>') return true;
    if (after?.text === ':' && this.#startsStatement(token, bracket)) return true;
    if (after?.text === ':' && bracket?.open.previous?.text === '_Generic') return true;
    // A cast.
    if (before?.text === '(' && after?.text === ')' && this.#isCast(before, after)) return true;
    if (after?.text === '*' && this.#isPointerType(token, bracket)) return true;
    return before?.text === '*' && this.#isDeclared(token, bracket);
  }

  #isCast(open: Token, close: Token): boolean {
    const lead = inBodyBefore(open);
    const operand = inBodyAfter(close);
    if (lead && lead.kind !== 'punct' && lead.text !== 'return') return false;
    if (operand?.kind === 'name') return !this.#parameters.has(operand.text) && lead?.text !== ')';
    return operand?.kind === 'number' || operand?.text === '(';
  }

  /** `T *)`, `T * const`, and `T *name` where a declaration can be. */
  #isPointerType(type: Token, bracket: Bracket | undefined): boolean {
    let name = inBodyAfter(type);
    while (name?.text === '*') name = inBodyAfter(name);
    if (!name || /^(?:[),>]|const|volatile)$/.test(name.text)) return true;
    if (name.kind !== 'name') return false;
    if (bracket?.open.text === '(' && this.#listsParameters(bracket.open)) return true;
    let end = inBodyAfter(name);
    while (end?.text === '##') end = inBodyAfter(inBodyAfter(end));
    if (!this.#startsStatement(type, bracket)) return false;
    if (end?.text === '(') return this.#listsParameters(end);
    if (end) return /^[=;[,]$/.test(end.text);
    // In a body that is only `t *n`, the uneven spaces show that this is no product.
    const isUneven = (type.end === type.next?.start) !== (name.previous?.end === name.start);
    return isUneven || NAMES_A_TYPE.test(type.text) || inBodyBefore(type) !== undefined;
  }

  /** Whether a parenthesis opens the parameters of a function's definition or prototype. */
  #listsParameters(open: Token): boolean {
    const name = inBodyBefore(open);
    if (name?.kind !== 'name') return false;
    const lead = inBodyBefore(name);
    const hasType = lead !== undefined && lead.kind !== 'punct' && !leadsExpression(lead);
    return hasType || inBodyAfter(open.pair)?.text === '{';
  }

  /** `PMC *name`, as opposed to a product or a dereference. */
  #isDeclared(name: Token, bracket: Bracket | undefined): boolean {
    let type = inBodyBefore(name);
    while (type?.text === '*') type = inBodyBefore(type);
    if (!type) return false;
    if (type.text === '(') return inBodyAfter(type.pair)?.text === '(';
    if (SPECIFIER_KEYWORDS.has(type.text)) return true;
    if (type.kind !== 'name') return false;
    const lead = inBodyBefore(type)?.text ?? '';
    if (SPECIFIER_KEYWORDS.has(lead) || this.dialect.isTypedef(type.text)) return true;
    return this.#isPointerType(type, bracket);
  }
}

const leadsExpression = ({ text }: Token): boolean => EXPRESSION_LEADS.has(text);

const isJoiner = (token: Token): boolean => token.text === '##' || isMemberOperator(token);

const inBodyBefore = (token: Token | undefined): Token | undefined => token && codeBefore(token);
const inBodyAfter = (token: Token | undefined): Token | undefined => token && tokenAfter(token);

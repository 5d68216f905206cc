import type { Dialect } from '../../../languages/c/dialect.js';
import type { Macro } from '../../../languages/c/directives.js';
import { SPECIFIER_KEYWORDS, STATEMENT_KEYWORDS } from '../../../languages/c/keywords.js';
import { opensEnum } from '../../../languages/c/recognize/tags.js';
import { isCloser, isOpener, type Token } from '../../../languages/c/token.js';
import { derived } from '../../../source/derived.js';

/** How a macro's body uses a parameter at one place. */
export type Role =
  /** Not an expression, so no use of the parameter may be put in parentheses. */
  | 'other'
  /** Alone in brackets, or where parentheses would be wrong at this place only. */
  | 'settled'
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
const OPAQUE_CALL = /^(?:__attribute|__declspec$|_?_?asm(?:__)?$|__volatile__$|_Pragma$)/;

const knownUses = derived((_: Macro) => new WeakMap<Dialect, readonly Use[]>());

/** Each use of a parameter in a macro's body, with what the tokens around it tell. */
export function usesIn(macro: Macro, dialect: Dialect): readonly Use[] {
  const known = knownUses(macro);
  const uses = known.get(dialect) ?? new MacroBody(macro, dialect).uses;
  known.set(dialect, uses);
  return uses;
}

class MacroBody {
  readonly uses: Use[] = [];
  readonly #first: number;
  readonly #last: number;
  readonly #endsWithComma: boolean;
  readonly #parameters: ReadonlySet<string>;

  constructor(
    { body, parameters = [] }: Macro,
    private readonly dialect: Dialect,
  ) {
    this.#first = body[0]?.index ?? 0;
    this.#last = body.at(-1)?.index ?? 0;
    this.#endsWithComma = body.at(-1)?.text === ',';
    this.#parameters = new Set(parameters.map(({ text }) => text));
    const brackets: Bracket[] = [];
    for (const token of body) {
      const bracket = brackets.at(-1);
      if (token.kind === 'name') {
        if (this.#parameters.has(token.text)) this.uses.push(this.#useOf(token, bracket));
      } else if (isOpener(token)) {
        const isOpaque = bracket?.isOpaque || OPAQUE_CALL.test(this.#before(token)?.text ?? '');
        brackets.push({ open: token, commas: 0, isOpaque });
      } else if (isCloser(token)) {
        brackets.pop();
      } else if (bracket && token.text === ',') {
        bracket.commas++;
      }
    }
  }

  #before(token: Token | undefined): Token | undefined {
    return token && token.index > this.#first ? token.previous : undefined;
  }

  #after(token: Token | undefined): Token | undefined {
    return token && token.index < this.#last ? token.next : undefined;
  }

  #useOf(token: Token, bracket: Bracket | undefined): Use {
    const before = this.#before(token)?.text;
    const after = this.#after(token)?.text;
    const isWhole = (before === '(' || before === ',') && (after === ')' || after === ',');
    const callee = isWhole && bracket?.open.text === '(' ? this.#before(bracket.open) : undefined;
    const call =
      bracket && callee?.kind === 'name' ? { callee, position: bracket.commas } : undefined;
    if (this.#isNotExpression(token, bracket)) return { token, call, role: 'other' };
    const isSettled =
      (before === '(' && after === ')') ||
      (before === '[' && after === ']') ||
      before === '#' ||
      after === '(' ||
      bracket?.isOpaque ||
      this.#standsAlone(token, bracket) ||
      this.#isListItem(token, bracket) ||
      this.#isSizedArray(token) ||
      this.#fillsAggregate(token);
    return { token, call, role: isSettled ? 'settled' : call ? 'argument' : 'operand' };
  }

  /** A whole body, statement or list of items, which may be anything. */
  #standsAlone(token: Token, bracket: Bracket | undefined): boolean {
    const after = this.#after(token)?.text;
    if (!this.#startsStatement(token, bracket)) return false;
    return after === undefined || after === ';' || after === '}' || after === '{';
  }

  /** The `n` of a body such as `n = 1,`, which may be an enumerator. */
  #isListItem(token: Token, bracket: Bracket | undefined): boolean {
    if (bracket) return opensEnum(bracket.open) && /^[{,]$/.test(token.previous?.text ?? '');
    const isFirst = (this.#before(token)?.text ?? ',') === ',';
    return isFirst && this.#endsWithComma && /^[,=]$/.test(token.next?.text ?? '');
  }

  /** `sizeof (kind[4])` may be of a type, but no array has the size 0. */
  #isSizedArray({ previous, next }: Token): boolean {
    const isSized = previous?.text === '(' && previous.previous?.text === 'sizeof';
    return (
      isSized && next?.text === '[' && next.next?.text !== '0' && next.pair?.next === previous.pair
    );
  }

  /** The value in `int a[] = v` or `struct P p = v` is a list in braces or a string. */
  #fillsAggregate(value: Token): boolean {
    const equals = this.#before(value);
    if (equals?.text !== '=' || !/^[;,]$/.test(this.#after(value)?.text ?? ';')) return false;
    let name = this.#before(equals);
    const isArray = name?.text === ']';
    while (name?.text === ']') name = this.#before(name.pair);
    while (this.#before(name)?.text === '##') name = this.#before(name?.previous);
    if (!name) return false;
    const type = this.#before(name);
    if (type?.text === '*') return isArray && this.#isDeclared(name, undefined);
    if (!type || type.kind === 'punct' || leadsExpression(type)) return false;
    return isArray || /^(?:struct|union)$/.test(type.previous?.text ?? '');
  }

  #startsStatement(token: Token, bracket: Bracket | undefined): boolean {
    const before = this.#before(token);
    if (!before || /^(?:[;{}]|else|do)$/.test(before.text)) return true;
    if (before.text === ')') return STATEMENT_KEYWORDS.has(before.pair?.previous?.text ?? '');
    if (before.text === '(') return before.previous?.text === 'for';
    if (before.text !== ':' || bracket?.open.text === '(') return false;
    // The colon of a label, not of `?:`.
    const lead = this.#before(before.previous);
    return !lead || /^(?:[;{}:]|case|##)$/.test(lead.text) || lead.previous?.text === 'case';
  }

  #isNotExpression(token: Token, bracket: Bracket | undefined): boolean {
    const before = this.#before(token);
    const after = this.#after(token);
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
    const lead = this.#before(open);
    const operand = this.#after(close);
    if (lead && lead.kind !== 'punct' && lead.text !== 'return') return false;
    if (operand?.kind === 'name') return !this.#parameters.has(operand.text) && lead?.text !== ')';
    return operand?.kind === 'number' || operand?.text === '(';
  }

  /** `T *)`, `T * const`, and `T *name` where a declaration can be. */
  #isPointerType(type: Token, bracket: Bracket | undefined): boolean {
    let name = this.#after(type);
    while (name?.text === '*') name = this.#after(name);
    if (!name || /^(?:[),>]|const|volatile)$/.test(name.text)) return true;
    if (name.kind !== 'name') return false;
    if (bracket?.open.text === '(' && this.#listsParameters(bracket.open)) return true;
    let end = this.#after(name);
    while (end?.text === '##') end = this.#after(this.#after(end));
    if (!this.#startsStatement(type, bracket)) return false;
    if (end?.text === '(') return this.#listsParameters(end);
    if (end) return /^[=;[,]$/.test(end.text);
    // A whole body `t *n` is spaced as no product is.
    const isLopsided = (type.end === type.next?.start) !== (name.previous?.end === name.start);
    return isLopsided || NAMES_A_TYPE.test(type.text) || this.#before(type) !== undefined;
  }

  /** Whether a parenthesis opens the parameters of a function's definition or prototype. */
  #listsParameters(open: Token): boolean {
    const name = this.#before(open);
    if (name?.kind !== 'name') return false;
    const lead = this.#before(name);
    const hasType = lead !== undefined && lead.kind !== 'punct' && !leadsExpression(lead);
    return hasType || this.#after(open.pair)?.text === '{';
  }

  /** `PMC *name`, as opposed to a product or a dereference. */
  #isDeclared(name: Token, bracket: Bracket | undefined): boolean {
    let type = this.#before(name);
    while (type?.text === '*') type = this.#before(type);
    if (!type) return false;
    if (type.text === '(') return this.#after(type.pair)?.text === '(';
    if (SPECIFIER_KEYWORDS.has(type.text)) return true;
    if (type.kind !== 'name') return false;
    const lead = this.#before(type)?.text ?? '';
    if (SPECIFIER_KEYWORDS.has(lead) || this.dialect.isTypedef(type.text)) return true;
    return this.#isPointerType(type, bracket);
  }
}

function leadsExpression({ text }: Token): boolean {
  return /^(?:return|case|sizeof|else|do)$/.test(text);
}

function isJoiner({ text }: Token): boolean {
  return text === '##' || text === '.' || text === '->';
}

import type { CFile } from '../c-file.js';
import { looksLikeMacro, OP_FLOW_WORDS } from '../dialect.js';
import { isParameterOf, macroHeadEnd, macroOf } from '../directives.js';
import { ASSIGNMENT_OPERATORS, SPECIFIER_KEYWORDS } from '../keywords.js';
import { type Token, tokenAfter, tokenBefore } from '../token.js';
import { mayStartStatement } from './statements.js';
import { typeNameTest } from './type-names.js';

/** `pointer` is the star of a type. */
export type OperatorRole = 'binary' | 'prefix' | 'postfix' | 'pointer';

/** Binary operators other than assignments, with how tightly each binds. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap(
    (operators, rank) => operators.split(' ').map((operator) => [operator, rank + 1] as const),
  ),
);

const ALSO_PREFIX = new Set(['*', '&', '+', '-', '&&']);
const STARTS_OPERAND = new Set([...ALSO_PREFIX, '(', '{', '!', '~', '++', '--', '#']);

/** What an operator does where it stands. Undefined where the file alone cannot tell. */
export function operatorRole(c: CFile, token: Token): OperatorRole | undefined {
  const { text } = token;
  const before = operandSide(token);
  if (text === '!' || text === '~') return 'prefix';
  if (text === '++' || text === '--') return stepRole(c, token, before);
  if (text === '*') return starRole(c, token, before);
  if (ALSO_PREFIX.has(text)) return signRole(c, token, before);
  if (!before || !startsOperand(tokenAfter(token)) || isOfAngleBrackets(token)) return undefined;
  const endsOperand = before.kind !== 'punct' || /^(?:[)\]}]|\+\+|--)$/.test(before.text);
  return endsOperand ? 'binary' : undefined;
}

/** The token before, unless that is a directive's name or a macro's name or parameter list. */
function operandSide(token: Token): Token | undefined {
  const { directive, previous } = token;
  if (!directive) return tokenBefore(token);
  return previous === directive.tokens[1] || previous === macroHeadEnd(directive)
    ? undefined
    : previous;
}

function startsOperand(token: Token | undefined): boolean {
  return token !== undefined && (token.kind !== 'punct' || STARTS_OPERAND.has(token.text));
}

/** Header names are no longer than this many tokens. */
const LONGEST_HEADER_NAME = 40;

/** Within a `<sys/types.h>` that is a macro's body, or an argument as of `__has_include`. */
export function isInHeaderName(token: Token): boolean {
  if (token.directive?.name === 'define' && token.directive.tokens[3]?.text === '<') return true;
  let open = token;
  for (let steps = 0; open.text !== '<'; steps++) {
    const { previous } = open;
    if (previous?.end !== open.start || steps === LONGEST_HEADER_NAME) return false;
    if (previous.kind === 'punct' && '(),;>'.includes(previous.text)) return false;
    open = previous;
  }
  const lead = operandSide(open)?.text;
  return lead === undefined || lead === '(' || lead === ',';
}

/** A bracket of yacc's `$<type>1` or of a C++ cast, or any part of a header's name. */
function isOfAngleBrackets(token: Token): boolean {
  if (isInHeaderName(token)) return true;
  if (token.text !== '<' && token.text !== '>') return false;
  let open: Token | undefined = token;
  for (let steps = 0; open && open.text !== '<' && steps < 6; steps++) open = open.previous;
  return open?.text === '<' && /^(?:\$|template|\w+_cast)$/.test(open.previous?.text ?? '');
}

function stepRole(c: CFile, token: Token, before: Token | undefined): OperatorRole | undefined {
  const after = tokenAfter(token);
  if (after?.kind === 'name' || after?.text === '(') return 'prefix';
  const follows = before && followsOperand(c, token, before);
  if (follows === undefined) return undefined;
  if (follows) return 'postfix';
  return startsOperand(after) ? 'prefix' : undefined;
}

function signRole(c: CFile, token: Token, before: Token | undefined): OperatorRole | undefined {
  if (!startsOperand(tokenAfter(token)) || isOfAngleBrackets(token)) return undefined;
  // A macro's body may be the tail of an expression.
  const follows = before && followsOperand(c, token, before);
  if (follows === undefined) return undefined;
  return follows ? 'binary' : 'prefix';
}

/** Whether what comes before an operator is a whole operand. */
function followsOperand(c: CFile, token: Token, before: Token): boolean | undefined {
  if (before.kind === 'keyword') return false;
  if (before.kind === 'name') {
    if (c.type.kind === 'ops' && OP_FLOW_WORDS.has(before.text)) return undefined;
    return looksLikeMacro(before.text) && mayStartStatement(c, token) ? undefined : true;
  }
  if (before.kind !== 'punct' || before.text === ']') return true;
  if (before.text === ')') return closesOperand(c, token, before);
  if (before.text === '++' || before.text === '--') return tokenBefore(before)?.kind === 'name';
  return before.text === '}' || before.text === '##' ? undefined : false;
}

function closesOperand(c: CFile, token: Token, close: Token): boolean | undefined {
  const open = close.pair;
  const first = open?.next;
  if (!open || !first) return undefined;
  const owner = operandSide(open);
  if (owner?.text === 'sizeof') return true;
  if (owner?.kind === 'name') return mayStartStatement(c, token) ? undefined : true;
  if (owner && /^(?:if|while|for|switch)$/.test(owner.text)) return false;
  if (SPECIFIER_KEYWORDS.has(first.text) || close.previous?.text === '*') return false;
  if (first.kind !== 'name') return true;
  if (first.next !== close)
    return first.next?.text === '(' && first.next.next?.text === '*' ? undefined : true;
  return isValueName(c, first, token);
}

/** Whether the `x` of `(x) - y` is a value rather than the type of a cast. */
function isValueName(c: CFile, name: Token, operator: Token): boolean | undefined {
  if (c.dialect.isTypedef(name.text)) return false;
  if (operator.text === '&&') return true;
  const isParameter = isParameterOf(name.directive && macroOf(name.directive), name.text);
  const isSpaced = operator.next !== undefined && operator.next.start > operator.end;
  // A name may be cast with its `-`, `*` or `&`, but is hardly ever given a `+`.
  const mayBeCast = operator.next?.kind === 'name' && operator.text !== '+';
  if (isParameter && !/type|^T$/i.test(name.text) && !mayBeCast) return true;
  if (!name.directive && c.tree.nodeOf(name)?.type === 'type_identifier') return false;
  return isSpaced ? true : undefined;
}

function starRole(c: CFile, star: Token, before: Token | undefined): OperatorRole | undefined {
  const after = tokenAfter(star);
  if (!before) return undefined;
  if (SPECIFIER_KEYWORDS.has(before.text)) return 'pointer';
  if (before.kind === 'name' && namesType(c, before, after)) return 'pointer';
  const node = star.directive ? undefined : c.tree.nodeOf(star);
  if (node?.type.endsWith('pointer_declarator') || node?.type === 'type_argument') return 'pointer';
  const role = signRole(c, star, before);
  if (node?.operator === star) {
    return role === 'binary' && mayDeclareArgument(c, before, star) ? undefined : role;
  }
  if (role === 'prefix') return /^[,(*]$/.test(before.text) ? undefined : role;
  if (role !== 'binary' || (before.kind !== 'name' && before.text !== ')')) return role;
  if (after?.kind === 'number' || after?.text === 'sizeof') return role;
  return before.kind === 'name' ? roleAfterName(before, star) : roleAfterClose(before);
}

function namesType(c: CFile, name: Token, afterStar: Token | undefined): boolean {
  const lead = operandSide(name)?.text ?? '';
  if (lead === '.' || lead === '->') return false;
  if (SPECIFIER_KEYWORDS.has(lead) || /^(?:[),]|const|volatile)$/.test(afterStar?.text ?? ''))
    return true;
  if (afterStar?.text === '*' && /^[),*]$/.test(afterStar.next?.text ?? '')) return true;
  // A variable may be called `delta_t`.
  return (
    c.dialect.isTypedef(name.text) && !continuesExpression(lead) && afterStar?.kind !== 'number'
  );
}

function continuesExpression(text: string): boolean {
  return (
    PRECEDENCE.has(text) || ASSIGNMENT_OPERATORS.has(text) || /^(?:[[?.!~]|->|return)$/.test(text)
  );
}

/** `WRAPPER(Foo *p)` parses as a product when the wrapper is unknown. */
function mayDeclareArgument(c: CFile, type: Token, star: Token): boolean {
  const lead = type.previous;
  if (lead?.text !== '(' && lead?.text !== ',') return false;
  if (lead.text === '(' && lead.previous?.text === 'catch') return true;
  const isLopsided = (type.end === star.start) !== (star.next?.start === star.end);
  return isLopsided && (/^[A-Z]/.test(type.text) || typeNameTest(c)(type.text));
}

/** Without a tree, `a * b` is a product within an expression and a declaration at its start. */
function roleAfterName(name: Token, star: Token): OperatorRole | undefined {
  const lead = operandSide(name);
  if (lead && continuesExpression(lead.text)) return 'binary';
  let declared = tokenAfter(star);
  for (let steps = 0; declared?.text === '*' && steps < 4; steps++) declared = tokenAfter(declared);
  const follower = (declared?.kind === 'name' && tokenAfter(declared)?.text) || '';
  const startsStatement = lead ? /^[;{}]$/.test(lead.text) : !name.directive;
  return startsStatement && /^[=;([]$/.test(follower) ? 'pointer' : undefined;
}

/** A macro call may stand for a type: `LIST_OF(int) *list`. */
function roleAfterClose(close: Token): OperatorRole | undefined {
  const callee = close.pair && operandSide(close.pair);
  if (callee?.kind !== 'name' || !looksLikeMacro(callee.text)) return 'binary';
  const lead = operandSide(callee)?.text ?? '';
  return continuesExpression(lead) ? 'binary' : undefined;
}

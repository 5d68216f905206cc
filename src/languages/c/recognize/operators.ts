import { spanAt } from '../../../source/span.js';
import type { CFile } from '../c-file.js';
import { OP_FLOW_WORDS } from '../dialect.js';
import { codeBefore, isMacroParameter } from '../directives.js';
import { ASSIGNMENT_OPERATORS, SPECIFIER_KEYWORDS } from '../keywords.js';
import { looksLikeMacro } from '../macro-names.js';
import {
  isControlHead,
  isMemberOperator,
  startsOperand,
  type Token,
  tokenAfter,
  tokenBefore,
} from '../token.js';
import { isOfAngleBrackets } from './angle-brackets.js';
import { colonRole } from './colons.js';
import { headingsOf } from './headings.js';
import { closesType, parenRole } from './parens.js';
import { mayStartStatement } from './statements.js';
import { hasTypedef, typeNameTest } from './type-names.js';
import { isDeclaredValue } from './value-names.js';

/** `pointer` is the star of a type. */
export type OperatorRole = 'binary' | 'prefix' | 'postfix' | 'pointer';

export interface Operator {
  readonly role: OperatorRole;
  /** The role was found from declarations or the whole statement, not from the tokens beside it. */
  readonly isInferred: boolean;
}

/** Binary operators other than assignments, with how tightly each binds. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap(
    (operators, rank) => operators.split(' ').map((operator) => [operator, rank + 1] as const),
  ),
);

const ALSO_PREFIX = new Set(['*', '&', '+', '-', '&&']);

const OPERATORS = new Set([...PRECEDENCE.keys(), ...ASSIGNMENT_OPERATORS, '!', '~', '++', '--']);

/**
 * What an operator does where it stands. The `?` and `:` of a conditional count as binary.
 * Undefined for any other token, and where the file alone cannot tell.
 */
export function operatorOf(c: CFile, token: Token): Operator | undefined {
  if (token.kind !== 'punct') return undefined;
  if (token.text === '?' || token.text === ':')
    return isOfConditional(c, token) ? { role: 'binary', isInferred: true } : undefined;
  if (!OPERATORS.has(token.text)) return undefined;
  const plain = plainRole(c, token);
  const role = plain ?? inferredRole(c, token);
  return role && { role, isInferred: !plain };
}

/** One of those in `PRECEDENCE`: the `-` of `a - b`, but not of `-b`. */
export const isBinaryOperator = (c: CFile, token: Token): boolean =>
  PRECEDENCE.has(token.text) && operatorOf(c, token)?.role === 'binary';

function isOfConditional(c: CFile, mark: Token): boolean {
  if (mark.text === ':') return colonRole(c, mark) === 'conditional';
  // Not in the trigraph `??/`, and not a whole argument as in `OP(?)`.
  const { previous, next } = mark;
  return !/^[?(,]$/.test(previous?.text ?? ',') && !/^[?),]$/.test(next?.text ?? ',');
}

/** The role that the neighbouring tokens show. */
function plainRole(c: CFile, token: Token): OperatorRole | undefined {
  const { text } = token;
  const before = codeBefore(token);
  if (text === '!' || text === '~') return 'prefix';
  if (text === '++' || text === '--') return stepRole(c, token, before);
  if (text === '*') return starRole(c, token, before);
  if (ALSO_PREFIX.has(text)) return signRole(c, token, before);
  if (!before || !startsOperand(tokenAfter(token)) || isOfAngleBrackets(token)) return undefined;
  const endsOperand = before.kind !== 'punct' || /^(?:[)\]}]|\+\+|--)$/.test(before.text);
  return endsOperand ? 'binary' : undefined;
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
  // The sign that starts a macro's body can be either: `#define EXTRA + 1`.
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
  const owner = codeBefore(open);
  if (owner?.text === 'sizeof') return true;
  if (owner?.kind === 'name') return mayStartStatement(c, token) ? undefined : true;
  if ((owner && isControlHead(close)) || closesType(c, close)) return false;
  if (first.kind !== 'name') return true;
  if (first.next !== close)
    return first.next?.text === '(' && first.next.next?.text === '*' ? undefined : true;
  return isValueName(c, first, token);
}

/** Whether the `x` of `(x) - y` is a value rather than the type of a cast. */
function isValueName(c: CFile, name: Token, operator: Token): boolean | undefined {
  if (operator.text === '&&') return true;
  const isParameter = isMacroParameter(name);
  const isSpaced = operator.next !== undefined && operator.next.start > operator.end;
  // `(T)-x`, `(T)*x` and `(T)&x` are common casts, and `(T)+x` is not.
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
  const before = codeBefore(name);
  if (isMemberOperator(before)) return false;
  const lead = before?.text ?? '';
  if (SPECIFIER_KEYWORDS.has(lead) || /^(?:[),]|const|volatile)$/.test(afterStar?.text ?? ''))
    return true;
  if (afterStar?.text === '*' && /^[),*]$/.test(afterStar.next?.text ?? '')) return true;
  // In `n = delta_t * x`, a name that is spelled like a type is a variable.
  if (continuesExpression(lead) || afterStar?.kind === 'number') return false;
  if (c.dialect.isTypedef(name.text)) return true;
  return (
    !c.hasTree && (spanAt(headingsOf(c), name.start) !== undefined || hasTypedef(c, name.text))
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
  const isUneven = (type.end === star.start) !== (star.next?.start === star.end);
  return isUneven && (/^[A-Z]/.test(type.text) || typeNameTest(c)(type.text));
}

/** Without a tree, `a * b` is a product within an expression and a declaration at its start. */
function roleAfterName(name: Token, star: Token): OperatorRole | undefined {
  const lead = codeBefore(name);
  if (lead && continuesExpression(lead.text)) return 'binary';
  let declared = tokenAfter(star);
  for (let steps = 0; declared?.text === '*' && steps < 4; steps++) declared = tokenAfter(declared);
  const follower = (declared?.kind === 'name' && tokenAfter(declared)?.text) || '';
  const startsStatement = lead ? /^[;{}]$/.test(lead.text) : !name.directive;
  return startsStatement && /^[=;([]$/.test(follower) ? 'pointer' : undefined;
}

/** A macro call may stand for a type: `LIST_OF(int) *list`. */
function roleAfterClose(close: Token): OperatorRole | undefined {
  const callee = close.pair && codeBefore(close.pair);
  if (callee?.kind !== 'name' || !looksLikeMacro(callee.text)) return 'binary';
  const lead = codeBefore(callee)?.text ?? '';
  return continuesExpression(lead) ? 'binary' : undefined;
}

/** What `plainRole` leaves open: `(x) -y` where `x` is a variable, or a star after a star. */
function inferredRole(c: CFile, token: Token): OperatorRole | undefined {
  const { text, previous, next } = token;
  if (!previous || !next || next.directive !== token.directive) return undefined;
  if (startsStatement(c, token)) return 'prefix';
  if (previous.text === ')') {
    const name = previous.previous;
    const open = previous.pair;
    const isAlone = name?.kind === 'name' && name.previous === open && !parenRole(c, previous);
    if (!isAlone || !/^[-+*&]$/.test(text) || /^[),;]$/.test(next.text)) return undefined;
    return isDeclaredValue(c, name) ? 'binary' : undefined;
  }
  if (text !== '*' || !/^[(,*]$/.test(previous.text)) return undefined;
  let first = token;
  for (let stars = 0; first.previous?.text === '*' && stars < 8; stars++) first = first.previous;
  if (first.previous?.text === '*') return undefined;
  const isOfType = first !== token && plainRole(c, first) === 'pointer';
  return isOfType || SPECIFIER_KEYWORDS.has(next.text) ? 'pointer' : 'prefix';
}

/** After a block or a macro, tokens alone do not show that `*p = 0` is a statement. */
function startsStatement({ tree }: CFile, operator: Token): boolean {
  let node = operator.directive ? undefined : tree.nodeOf(operator);
  while (node?.first === operator && node.type !== 'expression_statement') node = node.parent;
  return node?.first === operator;
}

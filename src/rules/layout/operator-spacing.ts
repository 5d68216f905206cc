import { defineRule } from '../../engine/rule.js';
import { isLineOver } from '../../format/lines.js';
import type { CFile } from '../../languages/c/c-file.js';
import { PMC_TYPED_CALLS } from '../../languages/c/dialect.js';
import { ASSIGNMENT_OPERATORS } from '../../languages/c/keywords.js';
import { operatorRole, PRECEDENCE } from '../../languages/c/recognize/operators.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd, isBlank } from '../../source/blanks.js';
import { between, insert, remove, spanAt } from '../../source/span.js';
import { Respacer } from './shared/respacer.js';

const OPERATORS = [...PRECEDENCE.keys(), ...ASSIGNMENT_OPERATORS, '!', '~', '++', '--'];
const PREFIXES = new Set(['*', '&', '+', '-', '!', '~', '++', '--']);

export const operatorSpacing = defineRule({
  id: 'operator-spacing',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Put spaces around a binary operator, and none after a unary one',
    reason:
      'Spacing shows which operands an operator takes. Extra spaces for alignment pass, and so does ' +
      'the space in `- -x`. Where the file does not show whether `(name)-1` is a cast or a ' +
      'subtraction, nothing is reported. Nor is it in the `RETURN(...)` of a PMC, where a space ' +
      'would end the value.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int last = - count*2+1;\n', good: 'int last = -count * 2 + 1;\n' }],
  },
  create(context) {
    const { c, source } = context;
    const { text } = source;
    const respacer = new Respacer(context);

    const checkBinary = (token: Token): void => {
      const lacksBefore = !isSpace(text.charCodeAt(token.start - 1));
      const lacksAfter = !isSpace(text.charCodeAt(token.end)) && !isLineOver(text, token.end);
      if ((!lacksBefore && !lacksAfter) || touchesPlaceholder(token)) return;
      const side =
        lacksBefore && lacksAfter ? 'on both sides of' : lacksBefore ? 'before' : 'after';
      respacer.add(
        token,
        token,
        `Put a space ${side} \`${token.text}\``,
        ...(lacksBefore ? [insert(token.start, ' ')] : []),
        ...(lacksAfter ? [insert(token.end, ' ')] : []),
      );
    };

    const checkUnary = (token: Token, left: Token | undefined, right: Token | undefined): void => {
      if (!left || !right || left.end === right.start) return;
      if (blankEnd(text, left.end) !== right.start || wouldFuse(left, right)) return;
      const gap = between(left, right);
      const message = `Remove the space between \`${token.text}\` and its operand`;
      respacer.add(token, gap, message, remove(gap));
    };

    const check = (token: Token): void => {
      if (!mayBeAmiss(text, token) || isInTypedCall(c, token)) return;
      const role = operatorRole(c, token);
      if (role === 'binary') checkBinary(token);
      else if (role === 'prefix' && PREFIXES.has(token.text)) checkUnary(token, token, token.next);
      else if (role === 'postfix') checkUnary(token, token.previous, token);
    };

    return {
      tokens: Object.fromEntries(OPERATORS.map((operator) => [operator, check])),
      file: () => respacer.finish(),
    };
  },
});

const isSpace = (code: number): boolean => isBlank(code) || code === 10;

/** A cheap test that lets most operators by without asking what they do. */
function mayBeAmiss(text: string, token: Token): boolean {
  const spaceBefore = isSpace(text.charCodeAt(token.start - 1));
  const spaceAfter = isSpace(text.charCodeAt(token.end));
  const before = token.previous;
  if (spaceBefore && spaceAfter) {
    return PREFIXES.has(token.text) && (before?.kind !== 'name' || token.text.length === 2);
  }
  if (token.text === '!' || token.text === '~') return spaceAfter;
  return spaceAfter || (before?.kind !== 'keyword' && before?.text !== '(' && before?.text !== ',');
}

/** The PMC compiler splits `RETURN(INTVAL n+1)` at its spaces, so a value can hold none. */
function isInTypedCall(c: CFile, { start }: Token): boolean {
  const call = c.type.kind === 'pmc' ? spanAt(rigidRegions(c).calls, start) : undefined;
  return call !== undefined && PMC_TYPED_CALLS.has(spanAt(c.tokens, call.start)?.text ?? '');
}

/** Without the space they would be another token, as `- -x` would. */
function wouldFuse(left: Token, right: Token): boolean {
  const sign = left.text.at(-1) ?? '';
  if (right.kind === 'punct' && /^[),;=]/.test(right.text)) return true;
  return ('+-&'.includes(sign) && right.text.startsWith(sign)) || left.kind === 'number';
}

/** A template's `@name@` may stand for part of a token. */
function touchesPlaceholder({ previous, next }: Token): boolean {
  return !!previous?.text.startsWith('@') || !!next?.text.startsWith('@');
}

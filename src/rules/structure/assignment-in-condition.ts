import { defineRule } from '../../engine/rule.js';
import { ASSIGNMENT_OPERATORS, SPECIFIER_KEYWORDS } from '../../languages/c/keywords.js';
import { isOpener, type Token } from '../../languages/c/token.js';
import { insert, through } from '../../source/span.js';

export const assignmentInCondition = defineRule({
  id: 'assignment-in-condition',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Put extra parentheses around an assignment that is a condition',
    reason:
      'They tell the reader, and the compiler, that `=` is not a slip for `==`. The fix keeps what ' +
      'the code does, so look first whether it is such a slip.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\ndrain(void)\n{\n    while (item = pop())\n        show(item);\n}\n',
        good: 'void\ndrain(void)\n{\n    while ((item = pop()))\n        show(item);\n}\n',
      },
    ],
  },
  create({ report }) {
    const check = (keyword: Token): void => {
      const open = keyword.next;
      if (open?.text !== '(' || keyword.previous?.text === '#' || keyword.branch?.isDead) return;
      const assignment = testedAssignment(open, keyword.text === 'for' ? 1 : 0);
      if (!assignment || isCPlusPlusDeclaration(assignment.first)) return;
      const { first, operator, last } = assignment;
      report({
        at: through(first, last),
        message: `Put this assignment in extra parentheses${operator.text === '=' ? ', or write `==` to compare' : ''}`,
        fix: {
          safety: 'safe',
          edits: [insert(first.start, '('), insert(last.end, ')')],
          changesTokens: true,
        },
      });
    };
    return { tokens: { if: check, while: check, for: check } };
  },
});

interface Assignment {
  readonly first: Token;
  readonly operator: Token;
  readonly last: Token;
}

/** The assignment whose value is tested. `clause` counts the semicolons before it: 1 in a `for`. */
function testedAssignment(open: Token, clause: number): Assignment | undefined {
  const close = open.pair;
  let first = open.next;
  let semicolons = 0;
  let operator: Token | undefined;
  let openTernaries = 0;
  for (let token = first; close && token; token = token.next) {
    // Where `#if` cuts through the condition, the two parentheses may not be compiled together.
    if (token.directive !== open.directive || token.branch !== open.branch) return undefined;
    if (token.kind !== 'punct') continue;
    const { text, previous: last } = token;
    if (token === close || (text === ';' && semicolons === clause)) {
      return operator && semicolons === clause && first && last
        ? { first, operator, last }
        : undefined;
    }
    if (isOpener(token)) {
      token = token.pair ?? token;
    } else if (text === '?' || text === ':') {
      openTernaries += text === '?' ? 1 : -1;
    } else if (openTernaries === 0 && (text === ';' || text === ',')) {
      if (text === ';') semicolons++;
      first = token.next;
      operator = undefined;
    } else if (openTernaries === 0 && ASSIGNMENT_OPERATORS.has(text)) {
      operator ??= token;
    }
  }
  return undefined;
}

/** `if (Node *n = next())` is C++, as under `#ifdef __cplusplus`. More parentheses would break it. */
function isCPlusPlusDeclaration({ kind, text, next }: Token): boolean {
  if (kind !== 'name') return SPECIFIER_KEYWORDS.has(text);
  return next?.kind === 'name' || next?.text === '*' || next?.text === '&';
}

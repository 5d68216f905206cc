import { defineRule } from '../../engine/rule.js';
import { declaredType } from '../../languages/c/scope/declared-types.js';
import { functionScopes, type Variable } from '../../languages/c/scope/variables.js';
import { type CNode, walk, withoutParentheses } from '../../languages/c/syntax/node.js';
import { calleeName, equalityWith, isTested, keepOnly, negationOf } from './shared/conditions.js';

const NULLS = new Set(['NULL', 'PMCNULL']);

export const pmcNullTest = defineRule({
  id: 'pmc-null-test',
  group: 'structure',
  level: 'should',
  optIn: true,
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Test a `PMC *` for null with `PMC_IS_NULL`',
    reason:
      'A missing PMC may be `NULL` or the `PMCNULL` object, and a plain test sees only one of ' +
      'them. Parameters and local variables are checked, unless the same expression also has ' +
      '`PMC_IS_NULL` on them. Some code tells the two apart on purpose, so the fix is unsafe.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'void\nshow(PMC *item)\n{\n    if (!item)\n        return;\n}\n',
        good: 'void\nshow(PMC *item)\n{\n    if (PMC_IS_NULL(item))\n        return;\n}\n',
      },
    ],
  },
  create: ({ c, report }) => ({
    file() {
      const guarded = new Map<CNode, ReadonlySet<string>>();
      const pmcs = functionScopes(c).flatMap(({ variables }) => variables.filter(isPmc));
      for (const use of pmcs.flatMap(({ uses }) => uses)) {
        const test = nullTestOf(use);
        if (!test) continue;
        const name = use.first.text;
        const expression = wholeExpression(test.node);
        if (!guarded.has(expression)) guarded.set(expression, testedByMacro(expression));
        if (guarded.get(expression)?.has(name)) continue;
        const macro = `${test.isForNull ? '' : '!'}PMC_IS_NULL(`;
        const edits = keepOnly(c, test.node, use, [macro, ')']);
        report({
          at: test.node,
          message: `Write \`${macro}${name})\``,
          fix: edits && { safety: 'unsafe', edits },
        });
      }
    },
  }),
});

function isPmc({ declaration, declarator }: Variable): boolean {
  const { base, layers } = declaredType(declaration, declarator);
  return base === 'PMC'
    ? layers.join() === 'pointer'
    : base === 'Parrot_PMC' && layers.length === 0;
}

function nullTestOf(variable: CNode): { node: CNode; isForNull: boolean } | undefined {
  const { parent } = variable;
  const equality = parent && equalityWith(parent, NULLS);
  if (equality) return { node: parent, isForNull: equality.isEqual };
  if (!isTested(variable)) return undefined;
  const negation = negationOf(variable);
  return { node: negation ?? variable, isForNull: negation !== undefined };
}

function wholeExpression(node: CNode): CNode {
  return node.parent?.type.endsWith('_expression') ? wholeExpression(node.parent) : node;
}

function testedByMacro(expression: CNode): Set<string> {
  const names = new Set<string>();
  walk(expression, (node) => {
    const argument = calleeName(node) === 'PMC_IS_NULL' && node.child('arguments')?.children[0];
    if (argument) names.add(withoutParentheses(argument).first.text);
  });
  return names;
}

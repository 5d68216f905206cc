import { defineRule, FIX_STAGE, type RuleContext, safeFix } from '../../engine/rule.js';
import { gridOf, spaces } from '../../format/grid.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import type { Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { replace } from '../../source/span.js';

export const verticalAlignment = defineRule({
  id: 'vertical-alignment',
  group: 'layout',
  level: 'should',
  optIn: true,
  languages: ['c'],
  fixes: ['safe'],
  fixOrder: FIX_STAGE.alignment,
  docs: {
    summary: 'Line up the `=` signs in a run of assignments',
    reason:
      'Parallel statements are easier to compare when their parts line up. A run is assignments, ' +
      'or initialised declarations, of one line each with no line between them. Whether they are ' +
      'truly parallel is a guess, so the rule is opt-in. A run that would pass the line limit is left alone.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nreset(void)\n{\n    x = 1;\n    depth = 2;\n}\n',
        good: 'void\nreset(void)\n{\n    x     = 1;\n    depth = 2;\n}\n',
      },
    ],
  },
  create(context) {
    const check = ({ children }: CNode): void => {
      let run: Token[] = [];
      let type = '';
      for (const statement of children) {
        const sign = context.c.startsLine(statement) ? signOf(statement) : undefined;
        if (!sign || statement.type !== type || sign.line - 1 !== run.at(-1)?.line) {
          checkRun(context, run);
          run = [];
        }
        if (sign) run.push(sign);
        type = statement.type;
      }
      checkRun(context, run);
    };
    return { nodes: { compound_statement: check, case_statement: check } };
  },
});

/** The assignment operator of a statement of one line. */
function signOf(statement: CNode): Token | undefined {
  if (statement.first.line !== statement.last.line) return undefined;
  if (statement.type === 'expression_statement') {
    const [expression] = statement.children;
    return expression?.type === 'assignment_expression' ? expression.operator : undefined;
  }
  const declarators = statement.type === 'declaration' ? statement.childrenOf('declarator') : [];
  const sign =
    declarators.length === 1 ? declarators[0]?.child('value')?.first.previous : undefined;
  return sign?.text === '=' ? sign : undefined;
}

function checkRun({ c, source, report }: RuleContext<unknown>, signs: readonly Token[]): void {
  if (signs.length < 2) return;
  const grid = gridOf(source);
  const rows = signs.map((sign) => {
    const gap = { start: blankStart(source.text, sign.start), end: sign.start };
    const end = grid.column(sign.line, sign.end);
    return { sign, gap, end, least: grid.column(sign.line, gap.start) + 1 + sign.text.length };
  });
  const least = rows.reduce((most, row) => Math.max(most, row.least), 0);
  const [first] = rows;
  if (rows.every((row) => row.end === first?.end)) return;
  // `+=` may line up by its first character as well as by its last.
  if (signs.every((sign) => grid.columnOf(sign) === grid.columnOf(signs[0] ?? sign))) return;
  const column = rows.find((row) => row.end >= least)?.end ?? least;
  if (rows.some(({ sign, end }) => grid.width(sign.line) + column - end > c.style.width)) return;
  for (const { sign, gap, end, least: own } of rows) {
    if (end === column) continue;
    report({
      at: sign,
      message: `Line up this \`${sign.text}\` with those of its neighbours`,
      fix: safeFix(replace(gap, spaces(column - own + 1))),
    });
  }
}

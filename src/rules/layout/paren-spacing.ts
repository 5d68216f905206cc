import { defineRule } from '../../engine/rule.js';
import { gridOf } from '../../format/grid.js';
import { sharesStatementWithConstString } from '../../format/lines.js';
import type { Misspaced } from '../../format/spacing/model.js';
import type { CFile } from '../../languages/c/c-file.js';
import { macroOf } from '../../languages/c/directives.js';
import { PRECEDENCE } from '../../languages/c/recognize/operators.js';
import type { Token } from '../../languages/c/token.js';
import {
  DEFINITIONS_OPTION,
  gapEdit,
  gapView,
  isOnDefinitionLine,
  subjectOf,
} from './shared/gap-view.js';

export const parenSpacing = defineRule<{ definitions: boolean }>({
  id: 'paren-spacing',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  options: { definitions: DEFINITIONS_OPTION },
  docs: {
    summary: 'Put no space just inside parentheses',
    reason:
      'Parentheses hug what they hold. A `(` may end its line. An indented `)` may begin one only ' +
      'where it has to: after a directive, a comment or a backslash. The space beside a macro parameter ' +
      'is fixed only once no operator takes that parameter bare.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int area = ( width + 1 ) * 2;\n', good: 'int area = (width + 1) * 2;\n' }],
  },
  create: ({ c, options, report }) =>
    gapView({ c, report, options: {} }, 'paren-spacing', (fault) => {
      const paren = subjectOf(fault);
      if (!options.definitions && isOnDefinitionLine(c, paren)) return undefined;
      if (paren.text === ')' && c.startsLine(paren)) {
        const edits = mayJoin(c, fault) ? [gapEdit(fault)] : [];
        return { at: paren, message: 'Move `)` up to the end of what it closes', edits };
      }
      return {
        at: fault,
        message: `Remove the space ${paren.text === '(' ? 'after' : 'before'} \`${paren.text}\``,
        edits: hidesBareParameter(paren) ? [] : [gapEdit(fault)],
      };
    }),
});

/**
 * The spaces of `#define HALF( n ) n / 2` hide its bare operand from Parrot's own test. Taking them
 * out before `macro-arg-parens` is fixed would make a tree that passed fail.
 */
function hidesBareParameter(paren: Token): boolean {
  const macro = paren.directive && macroOf(paren.directive);
  const beside = paren.text === '(' ? paren.next : paren.previous;
  if (!beside || !macro?.parameters?.includes(beside)) return false;
  return macro.body.some(
    ({ text, previous, next }) =>
      text === beside.text &&
      (PRECEDENCE.has(previous?.text ?? '') || (!!next?.directive && PRECEDENCE.has(next.text))),
  );
}

function mayJoin(c: CFile, { left, right }: Misspaced): boolean {
  const grid = gridOf(c.source);
  const width = grid.width(left.line) + grid.width(right.line) - grid.columnOf(right);
  return width <= c.style.width && !sharesStatementWithConstString(c, right);
}

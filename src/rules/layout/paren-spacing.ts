import { defineRule, type RuleContext, safeFix } from '../../engine/rule.js';
import { gridOf } from '../../format/grid.js';
import { isLineOver, sharesStatementWithConstString } from '../../format/lines.js';
import { isSurelyC } from '../../format/surely-c.js';
import { widthLimit } from '../../format/width-limit.js';
import { macroOf } from '../../languages/c/directives.js';
import { PRECEDENCE } from '../../languages/c/recognize/operators.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd, blankStart, isBlank } from '../../source/blanks.js';
import { between, remove, type Span } from '../../source/span.js';
import { DEFINITIONS_OPTION, isOnDefinitionLine, Respacer } from './shared/respacer.js';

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
  create(context) {
    const { c, source, options } = context;
    const { text } = source;
    const respacer = new Respacer(context);
    const isChecked = (paren: Token): boolean =>
      options.definitions || !isOnDefinitionLine(c, paren);
    const report = (paren: Token, gap: Span, side: string): void => {
      const edits = hidesBareParameter(paren) ? [] : [remove(gap)];
      respacer.add(paren, gap, `Remove the space ${side} \`${paren.text}\``, ...edits);
    };
    return {
      tokens: {
        '('(open) {
          if (!isBlank(text.charCodeAt(open.end)) || open.next?.line !== open.line) return;
          if (isLineOver(text, open.end) || !isChecked(open)) return;
          report(open, { start: open.end, end: blankEnd(text, open.end) }, 'after');
        },
        ')'(close) {
          if (!isBlank(text.charCodeAt(close.start - 1))) return;
          const start = blankStart(text, close.start);
          if (text[start - 1] === '(' || !isChecked(close)) return;
          if (c.startsLine(close)) checkStranded(context, close);
          else report(close, { start, end: close.start }, 'before');
        },
      },
      file: () => respacer.finish(),
    };
  },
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

/** An indented `)` at the start of a line belongs at the end of the line above. */
function checkStranded({ c, report }: Pick<RuleContext, 'c' | 'report'>, close: Token): void {
  const last = close.previous;
  if (!last || last.directive || close.directive || !isSurelyC(c, close)) return;
  const gap = between(last, close);
  if (c.source.slice(gap).trim() !== '') return;
  const grid = gridOf(c.source);
  const width = grid.width(last.line) + grid.width(close.line) - grid.columnOf(close);
  const mayJoin = width <= widthLimit(c.source) && !sharesStatementWithConstString(c, close);
  report({
    at: close,
    message: 'Move `)` up to the end of what it closes',
    fix: mayJoin ? safeFix(remove(gap)) : undefined,
  });
}

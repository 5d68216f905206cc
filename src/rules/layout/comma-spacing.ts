import { defineRule } from '../../engine/rule.js';
import { isLineOver } from '../../format/lines.js';
import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import { blankStart, isBlank } from '../../source/blanks.js';
import { insert, remove, replace, type Span, through } from '../../source/span.js';
import { Respacer } from './shared/respacer.js';

export const commaSpacing = defineRule<{ before: boolean }>({
  id: 'comma-spacing',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  options: {
    before: {
      default: true,
      description: "Report a space before a comma, which Parrot's own test allows",
    },
  },
  docs: {
    summary: 'Put a space after a comma and none before it',
    reason:
      'Commas are spaced as in prose. More than one space after a comma passes, as does a comma ' +
      'that begins its line or marks an empty macro argument.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int sum = add(1,2 , 3);\n', good: 'int sum = add(1, 2, 3);\n' }],
  },
  create(context) {
    const { c, source, options } = context;
    const { text } = source;
    const respacer = new Respacer(context);
    return {
      tokens: {
        ','(comma) {
          if (options.before && isBlank(text.charCodeAt(comma.start - 1)) && !c.startsLine(comma)) {
            const gap = { start: blankStart(text, comma.start), end: comma.start };
            const isEmptyArgument = ',('.includes(text.charAt(gap.start - 1));
            const startsMacro =
              comma.directive?.name === 'define' && comma === comma.directive.tokens[3];
            if (!isEmptyArgument && !startsMacro) {
              const edit = isInColumn(c, comma, gap)
                ? replace(through(gap, comma), `,${source.slice(gap)}`)
                : remove(gap);
              respacer.add(comma, gap, 'Remove the space before `,`', edit);
            }
          }
          const after = text.charCodeAt(comma.end);
          if (isBlank(after) || after === 10 || isLineOver(text, comma.end)) return;
          if (',)'.includes(text.charAt(comma.end))) return;
          respacer.add(comma, comma, 'Put a space after `,`', insert(comma.end, ' '));
        },
      },
      file: () => respacer.finish(),
    };
  },
});

/** Whether the space before a comma pads a table, whose next column should then stay put. */
function isInColumn({ source }: CFile, { line, start, end, next }: Token, gap: Span): boolean {
  const { text } = source;
  if (next?.line !== line || text[end] !== ' ') return false;
  const column = start - source.lineStart(line);
  return [line - 1, line + 1].some((other) => {
    const at = source.lineStart(other) + column;
    if (other < 1 || other > source.lineCount || at >= source.lineEnd(other)) return false;
    return text[at] === ',' && (start - gap.start > 1 || at - blankStart(text, at) !== 1);
  });
}

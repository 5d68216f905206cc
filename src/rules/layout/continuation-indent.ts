import { defineRule } from '../../engine/rule.js';
import { gridOf } from '../../format/grid.js';
import { driftOf, type Placement } from '../../format/indentation/placer.js';
import type { CFile } from '../../languages/c/c-file.js';
import { columns, reportMisplaced } from './shared/report-indent.js';

export const continuationIndent = defineRule({
  id: 'continuation-indent',
  group: 'layout',
  level: 'must',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Indent a continued line by at least one more level',
    reason:
      'A continued line must not look like a new statement. It passes with less when it lines up ' +
      'with an open bracket, or when its operator hangs out so that its operand lines up with the ' +
      'one above. A string is not moved past the line limit.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'int total = first_part\n+ second_part;\n',
        good: 'int total = first_part\n    + second_part;\n',
      },
    ],
  },
  create: (context) => ({
    file: () =>
      reportMisplaced(context, {
        role: 'continuation',
        message: ({ expected, actual }) =>
          `Indent this continued line at least ${columns(expected)}, not ${actual}`,
        isFixable: ({ moved }) => !moved.some((line) => pushesStringOut(context.c, line)),
      }),
  }),
});

/** A long string has no place to break, so moving it would make its line too long. */
function pushesStringOut({ source, style }: CFile, line: Placement): boolean {
  const { token } = line;
  if (token.kind !== 'string') return false;
  const end =
    token.next?.line === token.line && token.next.text === ','
      ? token.next.end
      : source.lineEnd(token.line);
  const width = gridOf(source).column(token.line, end);
  return width <= style.width && width + driftOf(line) > style.width;
}

import { defineRule } from '../../engine/rule.js';
import type { Misspaced } from '../../format/spacing/model.js';
import type { Token } from '../../languages/c/token.js';
import { gapView, subjectOf, type Wording } from './shared/gap-view.js';

export const punctuationSpacing = defineRule({
  id: 'punctuation-spacing',
  group: 'layout',
  level: 'may',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Space braces, semicolons, brackets, colons and `->` as Parrot does',
    reason:
      'pdd07 does not name these gaps, so they follow most of Parrot. There is a space before `{`, ' +
      'inside braces, after `;` and a label, between joined strings, and between a keyword or a `)` ' +
      'and what follows it. There is none before `;` and the colon of a label, inside or before ' +
      'square brackets, and around `.`, `->` and the colon of a bit-field. Spaces that line up a ' +
      'column pass, and so does `while (busy()) ;`.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nfill(void)\n{\n    for (i = 0;i < n;i++){\n        row [ i ] = p -> next ;\n    }\n}\n',
        good: 'void\nfill(void)\n{\n    for (i = 0; i < n; i++) {\n        row[i] = p->next;\n    }\n}\n',
      },
    ],
  },
  create: (context) => gapView(context, 'punctuation-spacing', word),
});

function word(fault: Misspaced): Wording {
  const { gap, start, end } = fault;
  const subject = subjectOf(fault);
  const place = `${gap.subject === 'left' ? 'after' : 'before'} ${nameOf(subject)}`;
  if (start === end) return { at: subject, message: `Put a space ${place}` };
  return {
    at: fault,
    message: `${gap.width === 'one' ? 'Put only one' : 'Remove the'} space ${place}`,
  };
}

const nameOf = ({ kind, text }: Token): string =>
  kind === 'string' ? 'the string' : `\`${text}\``;

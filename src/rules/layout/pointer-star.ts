import { defineRule } from '../../engine/rule.js';
import { AFTER_STAR, BEFORE_STAR } from '../../format/spacing/gaps.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd } from '../../source/blanks.js';
import { type Edit, insert, replace, spanAt, through } from '../../source/span.js';
import { extendedOption, gapView } from './shared/gap-view.js';

export const pointerStar = defineRule<{ extended: boolean }>({
  id: 'pointer-star',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  options: {
    extended: extendedOption('what follows a star: `PMC *p`, `char **s`, `PMC * const p`'),
  },
  docs: {
    summary: 'Separate the star of a pointer from its base type',
    reason:
      'The star belongs to the name: `char* a, b` declares one pointer. Casts are checked too. ' +
      "The star touches the name, unless the names are in a column or the name is a function's, and " +
      'stands apart from `const`. ' +
      'The return type of a PMC member is reported but not fixed, because older PMC compilers ' +
      'need the star on the type there.',
    section: 'pdd07, Code Formatting',
    examples: [
      { bad: 'Interp* parent = (Interp*)data;\n', good: 'Interp *parent = (Interp *)data;\n' },
    ],
  },
  create: (context) =>
    gapView(context, 'pointer-star', (fault, previous) => {
      const { gap, left, right } = fault;
      if (gap === AFTER_STAR) {
        // The fix of `Cell* a` moves the star over this gap.
        const isMoved =
          previous?.gap === BEFORE_STAR &&
          /^\*+$/.test(context.source.text.slice(previous.end, fault.start));
        return isMoved && right.kind === 'name'
          ? undefined
          : { at: fault, message: 'Remove the space after `*`' };
      }
      const at = through(left, right);
      const message = `Put a space between \`${left.text}\` and \`${right.text}\``;
      if (gap !== BEFORE_STAR) return { at, message };
      const isRigid = spanAt(rigidRegions(context.c).returnTypes, right.start);
      return { at, message, edits: isRigid ? [] : [separated(context.source.text, right)] };
    }),
});

/** Moves the stars over to the name, which keeps its column; with no name there, adds a space. */
function separated(text: string, star: Token): Edit {
  let last = star;
  while (last.next?.text === '*' && last.next.start === last.end) last = last.next;
  const end = blankEnd(text, last.end);
  const name = last.next?.start === end ? last.next : undefined;
  if (end === last.end || (name?.kind !== 'name' && name?.text !== '('))
    return insert(star.start, ' ');
  const moved = text.slice(last.end, end) + text.slice(star.start, last.end);
  return replace({ start: star.start, end }, moved);
}

import { defineRule } from '../../engine/rule.js';
import { operatorRole } from '../../languages/c/recognize/operators.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd } from '../../source/blanks.js';
import { type Edit, insert, replace, spanAt, through } from '../../source/span.js';
import { Respacer } from './shared/respacer.js';

export const pointerStar = defineRule({
  id: 'pointer-star',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Separate the star of a pointer from its base type',
    reason:
      'The star belongs to the name: `char* a, b` declares one pointer. Casts are checked too. ' +
      'The return type of a PMC member is reported but not fixed, because older PMC compilers ' +
      'need the star on the type there.',
    section: 'pdd07, Code Formatting',
    examples: [
      { bad: 'Interp* parent = (Interp*)data;\n', good: 'Interp *parent = (Interp *)data;\n' },
    ],
  },
  create(context) {
    const { c, source } = context;
    const respacer = new Respacer(context);
    return {
      tokens: {
        '*'(star) {
          const type = star.previous;
          if (type?.end !== star.start || (type.kind !== 'name' && type.kind !== 'keyword')) return;
          if (operatorRole(c, star) !== 'pointer') return;
          const isRigid = spanAt(rigidRegions(c).returnTypes, star.start);
          respacer.add(
            star,
            through(type, star),
            `Put a space between \`${type.text}\` and \`*\``,
            ...(isRigid ? [] : [separated(source.text, star)]),
          );
        },
      },
      file: () => respacer.finish(),
    };
  },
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

import { defineRule } from '../../engine/rule.js';
import { declaredName } from '../../languages/c/declarations.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import { entitiesOf } from './shared/entities.js';
import { toSnakeCase } from './shared/patterns.js';

export const memberPrefix = defineRule({
  id: 'member-prefix',
  group: 'naming',
  level: 'should',
  optIn: true,
  languages: ['c'],
  docs: {
    summary: "Begin a member's name with its structure's, or with an abbreviation of that",
    reason:
      'Such a member can be searched for. The first part of its name passes if it holds a word of ' +
      "the structure's tag or typedef, or if its letters come in that order from the start of " +
      'such a word, as `sf` and `frm` do in `Stack_frame`. Unions are left alone.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        bad: 'typedef struct Stack {\n    int depth;\n} Stack;\n',
        good: 'typedef struct Stack {\n    int stk_depth;\n} Stack;\n',
      },
    ],
  },
  create: ({ c, report }) => ({
    file() {
      for (const { kind, name, node } of entitiesOf(c)) {
        const structure = kind === 'member' ? node.parent?.parent : undefined;
        const names = structure?.type === 'struct_specifier' ? namesOf(structure) : [];
        if (names.length === 0 || names.some((own) => beginsWithName(name.text, own))) continue;
        report({
          at: name,
          message: `Begin \`${name.text}\` with \`${names[0]}_\` or an abbreviation of it`,
        });
      }
    },
  }),
});

/** The typedef and the tag, in lower case and without `parrot_` and `_t`. */
function namesOf(structure: CNode): string[] {
  const typedef = structure.parent?.type === 'type_definition' ? structure.parent : undefined;
  return [declaredName(typedef?.child('declarator')), structure.child('name')].flatMap((name) =>
    name ? toSnakeCase(name.first.text).replace(/^_*(?:parrot_)?|_t$/g, '') : [],
  );
}

function beginsWithName(member: string, structure: string): boolean {
  const [first = '', second] = member.toLowerCase().split('_').filter(Boolean);
  const words = structure.split('_');
  if (words.some((word) => word.length > 2 && first.includes(word))) return true;
  if (second === undefined) return false;
  return words.some((_, index) => abbreviates(first, words.slice(index).join('')));
}

function abbreviates(short: string, full: string): boolean {
  let matched = 0;
  for (const letter of full) if (letter === short[matched]) matched++;
  return short[0] === full[0] && matched === short.length;
}

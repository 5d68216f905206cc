import { defineRule } from '../../engine/rule.js';
import { type Entity, entitiesOf } from './shared/entities.js';
import { isDefinition, isReadOnly } from './shared/globals.js';

export const globalVariable = defineRule<{ static: boolean }>({
  id: 'global-variable',
  group: 'naming',
  level: 'should',
  optIn: true,
  languages: ['c'],
  options: {
    static: { default: true, description: 'Also report variables that only their own file sees' },
  },
  docs: {
    summary: "Keep a subsystem's global variables in one `*_globals` structure",
    reason:
      'State that lies in one place can later be made private to an interpreter or a thread. ' +
      'Constants pass, and so does a variable whose name or type ends in `_globals`. A variable ' +
      'is reported where it is defined, not where it is declared `extern`.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        bad: 'int stack_depth;\n',
        good: 'struct stack_globals {\n    int depth;\n} stack_globals;\n',
      },
    ],
  },
  create: ({ c, options, report }) => ({
    file() {
      for (const entity of entitiesOf(c)) {
        const { kind, name, isStatic } = entity;
        if (kind !== 'variable' || (isStatic && !options.static)) continue;
        if (!isDefinition(entity) || isReadOnly(entity) || holdsGlobals(entity)) continue;
        report({
          at: name,
          message: `Move \`${name.text}\` into its subsystem's \`*_globals\` structure, or make it \`const\``,
        });
      }
    },
  }),
});

function holdsGlobals({ name, node }: Entity): boolean {
  const type = node.child('type');
  const typeName = (type?.child('name') ?? type)?.last.text ?? '';
  return [name.text, typeName].some((text) => /(?:^|_)globals(?:_t)?$/i.test(text));
}

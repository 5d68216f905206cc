import { defineRule } from '../../engine/rule.js';
import { definesAtOnce } from '../../languages/c/recognize/own-macros.js';
import type { Directive, Token } from '../../languages/c/token.js';

export const noDoubleNegative = defineRule<{ words: readonly string[] }>({
  id: 'no-double-negative',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  options: {
    words: {
      default: ['NO', 'DISABLE', 'WITHOUT'],
      description: "The parts of a macro's name that negate what follows them",
    },
  },
  docs: {
    summary: 'Do not test that a negative macro is not set',
    reason:
      '"If not no threads" makes the reader stop and count. A test that only gives the macro its ' +
      'default, or guards a header, is left alone.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: '#ifndef NO_THREADS\n#  include <pthread.h>\n#endif\n',
        good: '#ifdef PARROT_HAS_THREADS\n#  include <pthread.h>\n#endif\n',
      },
    ],
  },
  create: ({ options, report }) => ({
    directive(directive) {
      if (!directive.conditional || directive.branch?.isDead) return;
      for (const name of negatedNames(directive)) {
        const leading = name.text.split('_').slice(0, -1);
        if (!leading.some((part) => options.words.includes(part))) continue;
        if (name.text.endsWith('_GUARD') || definesAtOnce(directive, name)) continue;
        report({
          at: name,
          message: `Test a macro with a positive name in place of "not \`${name.text}\`"`,
        });
      }
    },
  }),
});

function negatedNames({ name, tokens }: Directive): Token[] {
  if (name === 'ifndef') return tokens.slice(2, 3);
  const names: Token[] = [];
  for (const not of tokens) {
    if (not.text !== '!') continue;
    let operand = not.next;
    while (operand?.text === '(' || operand?.text === 'defined') operand = operand.next;
    if (operand?.kind === 'name' && operand.directive === not.directive) names.push(operand);
  }
  return names;
}

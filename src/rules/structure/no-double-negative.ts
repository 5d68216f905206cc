import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { includeOf } from '../../languages/c/directives.js';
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
      'default, or guards a header, is left alone. So is a macro of the compiler or of a library, ' +
      'such as `__STDC_NO_ATOMICS__`.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: '#ifndef NO_THREADS\n#  include <pthread.h>\n#endif\n',
        good: '#ifdef PARROT_HAS_THREADS\n#  include <pthread.h>\n#endif\n',
      },
    ],
  },
  create: ({ c, options, report }) => ({
    directive(directive) {
      if (!directive.conditional || directive.branch?.isDead) return;
      for (const name of negatedNames(directive)) {
        const leading = name.text.split('_').slice(0, -1);
        if (!leading.some((part) => options.words.includes(part))) continue;
        if (name.text.endsWith('_GUARD') || definesAtOnce(directive, name)) continue;
        if (isForeign(name.text, c)) continue;
        report({
          at: name,
          message: `Test a macro with a positive name in place of "not \`${name.text}\`"`,
        });
      }
    },
  }),
});

/** A reserved name, or one such as `OPENSSL_NO_EC` beside `#include <openssl/ssl.h>`. */
function isForeign(name: string, { directives }: CFile): boolean {
  const owner = name.slice(0, name.indexOf('_')).toLowerCase();
  if (owner === '') return true;
  return directives.some((directive) => {
    const include = includeOf(directive);
    return include?.isSystem && include.path.toLowerCase().split(/[/.]/)[0] === owner;
  });
}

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

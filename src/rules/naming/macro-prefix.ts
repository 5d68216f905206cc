import { defineRule } from '../../engine/rule.js';
import { type Macro, macroOf } from '../../languages/c/directives.js';
import { SPECIFIER_KEYWORDS } from '../../languages/c/keywords.js';
import type { Token } from '../../languages/c/token.js';

const LOCATION = /(?:^|_)(?:INSIDE|WITHIN|COMPILING|BUILDING)_/;
const SWITCH = /^(?:PARROT_)?(?:ENABLE|WITH|USING|WANT)_|_ENABLED$/;

export const macroPrefix = defineRule({
  id: 'macro-prefix',
  group: 'naming',
  level: 'should',
  optIn: true,
  languages: ['c'],
  docs: {
    summary: 'Mark the purpose of a macro with `DECL_`, `HAS_`, `IN_` or `USE_`',
    reason:
      '`DECL_` warns that a macro declares a variable and so must come at the start of a block. ' +
      '`HAS_` marks what Configure found, `IN_` where code is being compiled, and `USE_` a ' +
      'compilation switch; `PARROT_` may come first. The last three are guessed from names such as ' +
      '`HAVE_X`, `BUILDING_X` and `ENABLE_X` on a macro that is empty, 0 or 1.',
    section: 'pdd07, Naming Conventions',
    examples: [
      { bad: '#define HAVE_FLOCK 1\n', good: '#define HAS_FLOCK 1\n' },
      {
        bad: '#define SAVE_DEPTH int saved = depth\n',
        good: '#define DECL_DEPTH int saved = depth\n',
      },
    ],
  },
  create: ({ report }) => ({
    directive(directive) {
      const macro = directive.branch?.isDead ? undefined : macroOf(directive);
      const message = macro && adviceFor(macro);
      if (message) report({ at: macro.name, message });
    },
  }),
});

function adviceFor(macro: Macro): string | undefined {
  const { name, parameters, body } = macro;
  const has = (word: string): boolean => `_${name.text}`.includes(`_${word}_`);
  if (declaresVariable(macro)) {
    return has('DECL')
      ? undefined
      : `Begin \`${name.text}\` with \`DECL_\`: it declares a variable`;
  }
  const isOnOrOff = !parameters && body.length <= 1 && /^[01]?$/.test(body[0]?.text ?? '');
  if (!isOnOrOff || name.text.endsWith('_GUARD')) return undefined;
  if (has('HAVE')) return `Write \`${name.text.replace('HAVE_', 'HAS_')}\``;
  if (LOCATION.test(name.text) && !has('IN')) return 'Mark where code is compiled with `IN_`';
  if (SWITCH.test(name.text) && !has('USE')) return 'Mark a compilation switch with `USE_`';
  return undefined;
}

/** A type and a name, then `=`, `[` or `;`. Without one of those it may be a parameter. */
function declaresVariable({ body }: Macro): boolean {
  const isWord = ({ kind, text }: Token): boolean =>
    kind === 'name' || SPECIFIER_KEYWORDS.has(text);
  const end = body.findIndex(
    (token) => !isWord(token) && token.text !== '*' && token.text !== '##',
  );
  const head = body.slice(0, Math.max(end, 0));
  const words = head.filter((token) => isWord(token) && token.previous?.text !== '##');
  const [first] = head;
  if (!first || !isWord(first) || first.text === 'typedef' || words.length < 2) return false;
  return head.at(-1)?.kind === 'name' && /^[=[;]$/.test(body[end]?.text ?? '');
}

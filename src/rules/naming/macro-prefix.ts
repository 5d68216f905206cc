import { defineRule } from '../../engine/rule.js';
import { isParameterOf, type Macro, macroOf } from '../../languages/c/directives.js';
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
    summary: 'Mark the purpose of a macro with `DECL_`, `GLOBAL_`, `HAS_`, `IN_` or `USE_`',
    reason:
      '`DECL_` warns that a macro declares a variable and so must come at the start of a block; ' +
      'as a `may`, it should take the name as a parameter. `GLOBAL_` marks a member of a `*_globals` ' +
      'structure or of `GLOBALS_BASE`. ' +
      '`HAS_` marks what Configure found, `IN_` where code is being compiled, and `USE_` a ' +
      'compilation switch; `PARROT_` may come first. The last three are guessed from names such as ' +
      '`HAVE_X`, `BUILDING_X` and `ENABLE_X` on a macro that is empty, 0 or 1.',
    section: 'pdd07, Naming Conventions',
    examples: [
      { bad: '#define HAVE_FLOCK 1\n', good: '#define HAS_FLOCK 1\n' },
      {
        bad: '#define SAVE_DEPTH(saved) int saved = depth\n',
        good: '#define DECL_DEPTH(saved) int saved = depth\n',
      },
    ],
  },
  create: ({ report }) => ({
    directive(directive) {
      const macro = directive.branch?.isDead ? undefined : macroOf(directive);
      if (!macro) return;
      const message = adviceFor(macro);
      if (message) return report({ at: macro.name, message });
      const variable = declaredVariable(macro);
      if (variable && !isParameterOf(macro, variable.text)) {
        const message = `Take the name \`${variable.text}\` as a parameter, so that users see it declared`;
        report({ at: variable, level: 'may', message });
      }
    },
  }),
});

function adviceFor(macro: Macro): string | undefined {
  const { name, parameters, body } = macro;
  const has = (word: string): boolean => `_${name.text}`.includes(`_${word}_`);
  if (declaredVariable(macro) && !has('DECL'))
    return `Begin \`${name.text}\` with \`DECL_\`: it declares a variable`;
  if (!parameters && namesGlobal(body) && !has('GLOBAL') && !has('GLOBALS'))
    return `Begin \`${name.text}\` with \`GLOBAL_\`: it stands for a global variable`;
  const isOnOrOff = !parameters && body.length <= 1 && /^[01]?$/.test(body[0]?.text ?? '');
  if (!isOnOrOff || name.text.endsWith('_GUARD')) return undefined;
  if (has('HAVE')) return `Write \`${name.text.replace('HAVE_', 'HAS_')}\``;
  if (LOCATION.test(name.text) && !has('IN')) return 'Mark where code is compiled with `IN_`';
  if (SWITCH.test(name.text) && !has('USE')) return 'Mark a compilation switch with `USE_`';
  return undefined;
}

/** `GLOBALS_BASE.pmc.count` or `(gc_globals->count)`. */
function namesGlobal(body: readonly Token[]): boolean {
  const text = body.map((token) => token.text).join('');
  return /^\(?(?:GLOBALS_BASE|\w+_globals)(?:(?:\.|->)\w+)+\)?$/.test(text);
}

/** The `n` of `int n = 0`, `int n[2]` or `int n;`. A bare `int n` may be meant as a parameter. */
function declaredVariable({ body }: Macro): Token | undefined {
  const isWord = ({ kind, text }: Token): boolean =>
    kind === 'name' || SPECIFIER_KEYWORDS.has(text);
  const end = body.findIndex(
    (token) => !isWord(token) && token.text !== '*' && token.text !== '##',
  );
  const head = body.slice(0, Math.max(end, 0));
  const words = head.filter((token) => isWord(token) && token.previous?.text !== '##');
  const [first] = head;
  if (!first || !isWord(first) || first.text === 'typedef' || words.length < 2) return undefined;
  const isDeclared = head.at(-1)?.kind === 'name' && /^[=[;]$/.test(body[end]?.text ?? '');
  // Of `saved_ ## name`, the last part.
  return isDeclared ? head.at(-1) : undefined;
}

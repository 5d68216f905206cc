import { defineRule } from '../../engine/rule.js';
import type { Parameter } from '../../languages/pir/sub.js';
import { shown } from '../../languages/pir/token.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';
import { visitPrograms } from './shared/visit.js';

export const pirParameterOrder = defineRule({
  id: 'pir-parameter-order',
  group: 'pir',
  level: 'must',
  languages: PIR_HOSTS,
  docs: {
    summary: 'Declare parameters in the order that calls fill them',
    reason:
      'Required positional parameters come first, then optional and slurpy ones, then named ' +
      'ones, and an `:opt_flag` is an `int` directly after the `:optional` that it tells of. The ' +
      'compiler lets most other orders through, and the call fails or binds the wrong values ' +
      'when it runs.',
    section: 'pdd03, Ordering of named targets',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'pad'\n    .param int width :optional\n    .param string text\n.end\n",
        good: ".sub 'pad'\n    .param string text\n    .param int width :optional\n.end\n",
      },
    ],
  },
  create: (context) =>
    visitPrograms(context, ({ subs }, report) => {
      for (const { parameters, opener, isOpaque } of subs) {
        /** The first parameter that no required positional one may follow. */
        let loose: Parameter | undefined;
        parameters.forEach((parameter, index) => {
          const previous = parameters[index - 1];
          // The parameter before may be out of sight, or left out of an excerpt.
          const maySkipSome = isOpaque || (!opener && !previous);
          const message = has(parameter, ':opt_flag')
            ? faultOfFlag(parameter, previous, maySkipSome)
            : faultOfPlace(parameter, previous, loose);
          // It compiles, so a file that includes it is not held to account.
          if (message && !parameter.name.origin) report({ at: parameter.name, message });
          if (looseFlag(parameter)) loose ??= parameter;
        });
      }
    }),
});

const has = (parameter: Parameter | undefined, flag: string): boolean =>
  parameter?.flags.some(({ text }) => text === flag) ?? false;

const looseFlag = (parameter: Parameter): string | undefined =>
  [':named', ':slurpy', ':optional'].find((flag) => has(parameter, flag));

function faultOfFlag(
  { name, type }: Parameter,
  previous: Parameter | undefined,
  maySkipSome: boolean,
): string | undefined {
  if (type !== 'I' && type !== '?') return `Declare the \`:opt_flag\` ${shown(name)} as an \`int\``;
  if (maySkipSome || (has(previous, ':optional') && !has(previous, ':opt_flag'))) return undefined;
  return `Put the \`:opt_flag\` ${shown(name)} directly after an \`:optional\` parameter`;
}

function faultOfPlace(
  parameter: Parameter,
  previous: Parameter | undefined,
  loose: Parameter | undefined,
): string | undefined {
  const name = shown(parameter.name);
  if (has(parameter, ':invocant')) {
    if (has(parameter, ':optional')) return `Make the invocant ${name} required`;
    if (previous && !has(previous, ':invocant'))
      return `Move the invocant ${name} before all other parameters`;
  }
  if (!loose || looseFlag(parameter) || has(parameter, ':call_sig')) return undefined;
  const looksLikeFlag = parameter.type === 'I' && has(previous, ':optional');
  const otherwise = looksLikeFlag ? ', or mark it `:opt_flag`' : '';
  return `Move the required ${name} before the \`${looseFlag(loose)}\` ${shown(loose.name)}${otherwise}`;
}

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
      'Required positional parameters come first, then optional ones, a slurpy one, named ones ' +
      'and a slurpy named one. An `:opt_flag` is an `int` directly after its `:optional`. The ' +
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
        /** Of the parameters so far, the first that belongs furthest back. */
        let latest: Parameter | undefined;
        parameters.forEach((parameter, index) => {
          const previous = parameters[index - 1];
          // The parameter before may be in a missing include, or left out of an example in POD.
          const maySkipSome = isOpaque || (!opener && !previous);
          const message = has(parameter, ':opt_flag')
            ? faultOfFlag(parameter, previous, maySkipSome)
            : faultOfPlace(parameter, previous, latest);
          // A wrong order compiles, so it is reported only in its own file and not at an `.include`.
          if (message && !parameter.name.origin) report({ at: parameter.name, message });
          if (rankOf(parameter) > (latest ? rankOf(latest) : 0)) latest = parameter;
        });
      }
    }),
});

const has = (parameter: Parameter | undefined, flag: string): boolean =>
  parameter?.flags.some(({ text }) => text === flag) ?? false;

/** The kinds of parameter by their flags, in the order that calls fill them. */
const ORDER = [[], [':optional'], [':slurpy'], [':named'], [':slurpy', ':named']];

const rankOf = (parameter: Parameter): number =>
  ORDER.findLastIndex((flags) => flags.every((flag) => has(parameter, flag)));

function described(parameter: Parameter): string {
  const flags = ORDER[rankOf(parameter)]?.join(' ');
  return `the ${flags ? `\`${flags}\`` : 'required'} ${shown(parameter.name)}`;
}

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
  latest: Parameter | undefined,
): string | undefined {
  const name = shown(parameter.name);
  if (has(parameter, ':invocant')) {
    if (has(parameter, ':optional')) return `Make the invocant ${name} required`;
    if (previous && !has(previous, ':invocant'))
      return `Move the invocant ${name} before all other parameters`;
  }
  const rank = rankOf(parameter);
  if (!latest || rank >= rankOf(latest) || has(parameter, ':call_sig')) return undefined;
  const looksLikeFlag = rank === 0 && parameter.type === 'I' && has(previous, ':optional');
  const otherwise = looksLikeFlag ? ', or mark it `:opt_flag`' : '';
  return `Move ${described(parameter)} before ${described(latest)}${otherwise}`;
}

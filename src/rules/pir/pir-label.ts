import { defineRule } from '../../engine/rule.js';
import { shown } from '../../languages/pir/token.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';
import { type StandaloneOption, standaloneOption, visitPrograms } from './shared/visit.js';

export const pirLabel = defineRule<StandaloneOption>({
  id: 'pir-label',
  group: 'pir',
  level: 'must',
  languages: PIR_HOSTS,
  options: { standalone: standaloneOption('its labels') },
  docs: {
    summary: 'Define each label once, in the sub that jumps to it',
    reason:
      'A label is local to its sub. The compiler refuses a second definition, and a jump to a ' +
      'label that the sub lacks, without saying where the jump is. A macro that is expanded twice ' +
      'needs `.label $name:` for its own labels. The rule is silent about missing labels in a sub ' +
      'with a macro or include that it cannot see.',
    section: 'pdd19, Labels',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'show'\n    unless $I0 goto done\n    say $I0\n  finished:\n.end\n",
        good: ".sub 'show'\n    unless $I0 goto done\n    say $I0\n  done:\n.end\n",
      },
    ],
  },
  create: (context) =>
    visitPrograms(
      context,
      ({ subs }, report) => {
        for (const { labels, repeatedLabels, jumps, isOpaque, opener, end } of subs) {
          for (const at of repeatedLabels) {
            const isFromMacro = labels.get(at.text)?.start === at.start;
            const message = isFromMacro
              ? `Write \`.label $${at.text}:\`, so that each expansion of the macro has its own label`
              : `Rename this label: the sub already has a ${shown(at)}`;
            report({ at, message });
          }
          const mayGoOn = !opener || end === Number.POSITIVE_INFINITY;
          if (isOpaque || (mayGoOn && context.options.standalone === false)) continue;
          for (const [name, uses] of jumps) {
            if (labels.has(name)) continue;
            for (const at of uses)
              report({ at, message: `Define the label ${shown(at)} in this sub` });
          }
        }
      },
      context.options,
    ),
});

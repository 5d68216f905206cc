import { defineRule } from '../../engine/rule.js';
import { unquoted } from '../../languages/pir/token.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';
import { visitPrograms } from './shared/visit.js';

const LETTERS = 'f d N c s i l I S t p O P v';

export const nciSignature = defineRule({
  id: 'nci-signature',
  group: 'pir',
  level: 'must',
  languages: PIR_HOSTS,
  docs: {
    summary: 'Give `dlfunc` a signature that Parrot can read',
    reason:
      `A signature has a letter for the result and one for each argument, out of \`${LETTERS}\`. ` +
      'Earlier Parrots had more, and an unknown one fails only when the `dlfunc` runs. The ' +
      'pointer types `2`, `3` and `4` still work but are discouraged, and are reported as `may`.',
    section: 'pdd16, Function signatures',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'bind'\n    $P1 = dlfunc $P0, 'fill', 'vbi'\n.end\n",
        good: ".sub 'bind'\n    $P1 = dlfunc $P0, 'fill', 'vpi'\n.end\n",
      },
    ],
  },
  create: (context) =>
    visitPrograms(context, ({ nciSignatures }, report) => {
      for (const at of nciSignatures) {
        if (at.origin || at.kind === 'heredoc' || at.text.includes('\\')) continue;
        const signature = unquoted(at);
        const unknown = /[^fdNcsilIStpOPv234]/u.exec(signature)?.[0];
        const discouraged = /[234]/.exec(signature)?.[0];
        if (unknown)
          report({
            at,
            message: `Replace \`${unknown}\` in this signature with one of \`${LETTERS}\``,
          });
        else if (discouraged) {
          report({
            at,
            level: 'may',
            message: `Pass a pointer with \`p\` in place of the discouraged \`${discouraged}\``,
          });
        }
      }
    }),
});

import { defineRule } from '../../engine/rule.js';
import type { Program } from '../../languages/pir/program.js';
import type { Sub } from '../../languages/pir/sub.js';
import type { Token } from '../../languages/pir/token.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';
import { replace } from '../../source/span.js';
import { type Reporter, visitPrograms } from './shared/visit.js';

export const pirRemovedSyntax = defineRule({
  id: 'pir-removed-syntax',
  group: 'pir',
  level: 'must',
  languages: PIR_HOSTS,
  fixes: ['unsafe'],
  docs: {
    summary: 'Replace syntax that Parrot no longer takes',
    reason:
      'PIR changed much before Parrot 1.0, and the compiler answers the old forms with a bare ' +
      'syntax error. The fixes rewrite `.pcc_*` and the other renamed directives, `.return` ' +
      'without parentheses or with a call, unquoted class and method names, old types and sub ' +
      'flags, names with `::`, PASM registers in PIR, `.namespace` without brackets and `.HLL` ' +
      'with a library. They are unsafe because the old code may lean on behaviour that went too, ' +
      'such as arguments passed in fixed registers. In a macro that the file never expands, an ' +
      'old form is reported as `should`, as the file itself compiles. So is `include/` before the ' +
      "name of one of Parrot's includes, which is found only if `-I` names `runtime/parrot`.",
    section: 'pdd19, Directives',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'boxed' @MAIN\n    .sym pmc box\n    box = new .Integer\n    .return box\n.end\n",
        good: ".sub 'boxed' :main\n    .local pmc box\n    box = new 'Integer'\n    .return (box)\n.end\n",
      },
    ],
  },
  create: (context) =>
    visitPrograms(context, (program, report) => {
      for (const form of program.oldForms) report(form);
      for (const sub of program.subs)
        if (sub.pasmRegisters.size > 0) checkRegisters(sub, program, report);
    }),
});

/** One finding renames all uses of a register in a sub, so that no fix renames only some. */
function checkRegisters(sub: Sub, program: Program, report: Reporter): void {
  const start = sub.opener?.start ?? 0;
  const isOwn = (use: Token): boolean =>
    !sub.isShared && program.isWritten(use) && use.start >= start && use.end <= sub.end;
  // `I0` and `$I0` were two registers. Those of PASM end at 99.
  let spare = 100;
  for (const [name, uses] of sub.pasmRegisters) {
    let heir = `$${name}`;
    while (sub.registers.has(heir)) heir = `$${name[0]}${spare++}`;
    const written = new Map(uses.map((use) => [use.start, replace(use, heir)]));
    report({
      at: uses[0] as Token,
      message: `Write \`${heir}\` for \`${name}\` throughout this sub: only PASM has registers without \`$\``,
      edits: uses.every(isOwn) ? [...written.values()] : undefined,
    });
  }
}

// Makes up sources in Parrot's manner, with a sprinkling of faults, for a run with no real tree.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const NOTICE = 'Copyright (C) 2020, Parrot Foundation.';
const OPERATORS = ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '<', '=='];
const OPERANDS = [
  'total',
  'limit',
  'i',
  'list->size',
  'list->items[i]',
  'weigh(interp, i)',
  '(INTVAL)limit',
];

/** Varied, because a parser that remembers statements would be flattered by repeats. */
function expression(seed) {
  let rest = (seed * 2654435761) % 4294967291;
  const pick = (items) => {
    const item = items[rest % items.length];
    rest = Math.floor(rest / items.length);
    return item;
  };
  return `${pick(OPERANDS)} ${pick(OPERATORS)} (${pick(OPERANDS)} ${pick(OPERATORS)} ${pick(OPERANDS)})`;
}

const body = (seed, margin) =>
  `INTVAL total = 0;
INTVAL i;
Gadget_list *spare = list->next;

/* Walk the items, weighing each. */
for (i = 0; i < limit; i++) {
    ${seed % 7 === 0 ? 'if(spare != NULL)' : 'if (spare)'}
        total += ${expression(seed)};
    else {
        Parrot_warn(interp, "item %d is missing", i);
        total = ${expression(seed + 1)};
    }
}
${seed % 11 === 0 ? '  return(total); // done' : 'return total;'}
`.replace(/^(?=.)/gm, margin);

const opening = (name) =>
  `/*\n${NOTICE}\n\n=head1 NAME\n\n${name}\n\n=head1 DESCRIPTION\n\nGadgets.\n\n=cut\n\n*/\n\n`;
const item = (signature) => `/*\n\n=item C<${signature}>\n\nWeighs the items.\n\n=cut\n\n*/\n\n`;

const cFunction = (
  seed,
) => `${item(`INTVAL Parrot_weigh_${seed}(PARROT_INTERP, Gadget_list *list, INTVAL limit)`)}PARROT_EXPORT
INTVAL
Parrot_weigh_${seed}(PARROT_INTERP, ARGIN(Gadget_list *list), INTVAL limit)
{
${body(seed, '    ')}}

`;

const pmcMethod = (seed) =>
  `${item(`INTVAL weigh_${seed}(INTVAL limit)`)}    VTABLE INTVAL weigh_${seed}(INTVAL limit) :no_wb {\n${body(seed, '        ')}    }\n\n`;

const op = (seed) =>
  `=item B<weigh_${seed}>(out INT)\n\nWeighs.\n\n=cut\n\ninline op weigh_${seed}(out INT) {\n${body(seed, '    ')}}\n\n`;

const prototype = (seed) =>
  `#define GADGET_${seed}(a) ((a) + ${seed})\nPARROT_EXPORT\nINTVAL Parrot_weigh_${seed}(PARROT_INTERP, ARGIN(Gadget_list *list), INTVAL limit);\n\n`;

const sub = (seed) => `.sub 'weigh_${seed}'
    .param pmc items
    .local int total, i
    total = 0
    i = elements items
  again:
    unless i goto done   # nothing is left
    dec i
    $I0 = items[i]
    total += $I0
    goto again
  done:
    .return (total)
.end

`;

const perlSub = (seed) =>
  `sub weigh_${seed} {\n    my (@items) = @_;\n    return scalar grep { $_ > ${seed} } @items;\n}\n\n`;

/** Each makes a file of `count` parts, numbered from `first`. */
export const MAKERS = {
  c: (count, first = 0) =>
    `${opening('gadget.c')}#include "gadget_${first}.h"\n\n${times(count, (n) => cFunction(first + n))}`,
  h: (count, first = 0) =>
    `/* ${NOTICE} */\n#ifndef PARROT_G${first}_H_GUARD\n#define PARROT_G${first}_H_GUARD\n\n${times(count, (n) => prototype(first + n))}#endif /* PARROT_G${first}_H_GUARD */\n`,
  pmc: (count, first = 0) =>
    `${opening('gadget.pmc')}pmclass Gadget {\n\n${times(count, (n) => pmcMethod(first + n))}}\n`,
  ops: (count, first = 0) => `${opening('gadget.ops')}${times(count, (n) => op(first + n))}`,
  pir: (count, first = 0) => `# ${NOTICE}\n\n${times(count, (n) => sub(first + n))}`,
  pm: (count, first = 0) => `# ${NOTICE}\n\n${times(count, (n) => perlSub(first + n))}`,
  pod: (count) =>
    `# ${NOTICE}\n\n${times(count, (n) => `=head2 Gadget ${n}\n\nIt is weighed.\n\n=begin PIR\n\n${sub(n)}=end PIR\n\n`)}`,
};

/** About as many files and bytes of each kind as Parrot has. */
const FILES = {
  c: [160, 30],
  h: [160, 30],
  pmc: [100, 25],
  ops: [20, 30],
  pir: [600, 25],
  pm: [650, 50],
  pod: [200, 30],
};

export function writeTree(root) {
  for (const [extension, [files, parts]] of Object.entries(FILES)) {
    for (let index = 0; index < files; index++) {
      const path = join(root, `part_${index % 20}`, `gadget_${index * parts}.${extension}`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, MAKERS[extension](parts, index * parts));
    }
  }
}

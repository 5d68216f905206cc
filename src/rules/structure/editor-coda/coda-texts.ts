import type { Language } from '../../../source/file-type.js';

/** By language, the codas that pass. A fix writes the first. A language left out needs none. */
export type Codas = Readonly<Partial<Record<Language, readonly string[]>>>;

const cCoda = (settings: readonly string[], ending: string): string =>
  `/*\n * Local variables:\n${settings.map((line) => ` *${line}\n`).join('')} * End:\n${ending}`;

const hashCoda = (settings: readonly string[], vim: string, title = 'Local Variables'): string =>
  `# ${title}:\n${settings.map((line) => `#   ${line}\n`).join('')}# End:\n# vim: ${vim}`;

const VIM = 'expandtab shiftwidth=4';
const STYLE = '   c-file-style: "parrot"';
const TESTED_ENDING = ` * vim: ${VIM} cinoptions='\\:2=2' :\n */`;
const C_TESTED = [cCoda([STYLE], TESTED_ENDING), cCoda(['   mode: c', STYLE], TESTED_ENDING)];
const C_STANDARD = cCoda([STYLE], ` * vim: ${VIM}:\n */`);
const C_BSD = cCoda(
  [' c-indentation-style: bsd', ' c-basic-offset: 4', ' indent-tabs-mode: nil'],
  ` *\n * vim: ${VIM}:\n */`,
);

const MAKE_TESTED = hashCoda(['mode: makefile'], 'ft=make:', 'Local variables');
const MAKE_STANDARD = hashCoda(['mode: makefile'], 'ft=make:');
const perlCoda = (width: number): string =>
  hashCoda(['mode: cperl', 'cperl-indent-level: 4', `fill-column: ${width}`], `${VIM}:`);
const PERL = [perlCoda(100), perlCoda(78)];
const pirCoda = (vim: string): string => hashCoda(['mode: pir', 'fill-column: 100'], vim);
const PIR = [pirCoda(`${VIM} ft=pir:`)];

/** Where pdd07 and Parrot's tests differ, `current` takes both and writes what the tests take. */
export const CODAS_BY_EDITION: Readonly<Record<string, Codas>> = {
  current: {
    c: [...C_TESTED, C_STANDARD],
    make: [MAKE_TESTED, MAKE_STANDARD],
    perl: PERL,
    pir: PIR,
  },
  codetest: { c: C_TESTED, make: [MAKE_TESTED], perl: PERL, pir: PIR },
  2007: { c: [C_STANDARD], perl: [perlCoda(100)], pir: [pirCoda(`${VIM}:`)] },
  // The sources of that time have it with the stars in either column.
  2001: { c: [C_BSD, C_BSD.replace(' */', '*/'), C_BSD.replaceAll('\n *', '\n*')] },
};

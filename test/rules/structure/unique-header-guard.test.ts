import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const GUARD = 'PARROT_A_H_GUARD';
const guarded = (body, guard = GUARD) => `#ifndef ${guard}\n#define ${guard}\n${body}\n#endif\n`;
const code = guarded('int a;');
const beside = (name, files, path = 'include/a.h') => ({ name, path, code, files });
const clash = (setup, other) => ({
  ...setup,
  findings: [{ text: GUARD, line: 1, message: expect.stringContaining(other) }],
});
const other = guarded('int b;');

testRule('unique-header-guard', {
  valid: [
    beside('another guard', { 'include/b.h': guarded('int b;', 'PARROT_B_H_GUARD') }),
    beside('a copy', { 'copy/a.h': `/* copied */\n${guarded('int  a;')}` }),
    beside('a guard in a comment', { 'include/b.h': `/*\n${other}*/\n` }),
    beside('a test of the guard', {
      'include/b.h': `#ifndef ${GUARD}\n#  error include a.h\n#endif\n`,
    }),
    beside('a generated copy', { 'build/a.h': `/* GENERATED FILE */\n${other}` }),
    beside('a template', { 'include/a.h': other }, 'config/a_h.in'),
    beside('a source file', { 'include/a.h': other }, 'src/a.c'),
    beside(
      'another project',
      { 'one/Configure.pl': '', 'two/Configure.pl': '', 'two/a.h': other },
      'one/a.h',
    ),
  ],
  invalid: [
    clash(beside('another header', { 'src/b.h': other }), 'src/b.h'),
    clash(beside('a subproject', { 'lang/setup.pir': '', 'lang/a.h': other }), 'lang/a.h'),
    clash(
      beside('#if !defined', {
        'b.h': other.replace(`#ifndef ${GUARD}`, `#if !defined(${GUARD})`),
      }),
      'b.h',
    ),
    clash(
      beside('a long opening comment', { 'b.h': `/*${' words\n'.repeat(999)}*/\n${other}` }),
      'b.h',
    ),
  ],
});

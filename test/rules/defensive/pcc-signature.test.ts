import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const fn = (call) => `void\nf(void)\n{\n${call};\n}\n`;
const ext = (rest) => fn(`Parrot_ext_call(interp, sub, ${rest})`);

testRule('pcc-signature', {
  valid: [
    ext('"->"'),
    ext('"PiSn Pf -> I", self, name(a, b), all[0], &n'),
    ext('"P" "->" "N", p, &n'),
    ext('signature, p'),
    ext('PREFIX "->", p'),
    ext('"PP->", p,\n#ifdef X\na\n#else\nb\n#endif\n'),
    `#define BOTH a, b\n${ext('"PP->", BOTH')}`,
    fn('Parrot_pcc_invoke_method_from_c_args(interp, self, CONST_STRING(interp, "x"), "->P", &p)'),
    fn('puts("Parrot_ext_call(i, s, \\"X\\")") /* Parrot_ext_call(i, s, "X") */'),
    '#define CALL(...) Parrot_ext_call(interp, sub, "PP->", __VA_ARGS__)\n',
    'void Parrot_ext_call(PARROT_INTERP, PMC *sub, const char *signature, ...);\n',
  ],
  invalid: [
    { code: `#define ORIGIN (Point){ 0, 0 }\n${ext('"PP->", ORIGIN')}`, findings: ['"PP->"'] },
    {
      code: ext('"P->S", p'),
      findings: [{ text: '"P->S"', message: expect.stringContaining('has 2, the call has 1') }],
    },
    { code: fn('Parrot_pcc_invoke_sub_from_c_args(interp, sub, "->", p)'), findings: ['"->"'] },
    {
      code: fn('Parrot_pcc_invoke_method_from_c_args(interp, self, name, "I->")'),
      findings: ['"I->"'],
    },
    { code: ext('"PX->", p, x'), findings: ['X'] },
    { code: ext('"P-P", p, &q'), findings: ['-'] },
    { code: ext('"P->fP", p, &q'), findings: ['f'] },
    { code: ext('"->->"'), findings: [{ text: '->', column: 33 }] },
    { code: ext('"P", p'), findings: [{ text: '"P"', level: 'may' }] },
    { code: ext('"PP", p'), findings: [{ text: '"PP"', level: 'must' }] },
    { code: '#define RUN(s) Parrot_ext_call(interp, (s), "I->")\n', findings: ['"I->"'] },
    {
      path: 'a.ops',
      code: 'op go(in PMC) {\nParrot_ext_call(interp, $1, "P->");\n}\n',
      findings: ['"P->"'],
    },
    {
      path: 'a.pmc',
      code: 'pmclass A {\nMETHOD m() {\nParrot_ext_call(INTERP, SELF, "P->");\n}\n}\n',
      findings: ['"P->"'],
    },
  ],
});

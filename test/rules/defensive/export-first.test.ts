import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const fn = (attributes) => `${attributes}\nint\nParrot_f(void)\n{\n}\n`;
const before = (name) => [{ text: 'PARROT_EXPORT', message: expect.stringContaining(name) }];

testRule('export-first', {
  valid: [
    fn('PARROT_EXPORT\nPARROT_PURE_FUNCTION'),
    fn('PARROT_CANNOT_RETURN_NULL\nPARROT_EXPORT'),
    `int g(int *p) __attribute__nonnull__(1);\n${fn('PARROT_EXPORT')}`,
    fn('#ifdef X\nPARROT_INLINE\n#else\nPARROT_EXPORT\n#endif'),
    fn('/* PARROT_HOT PARROT_EXPORT */'),
    '#define FAST PARROT_HOT PARROT_EXPORT\nconst char *s = "PARROT_HOT PARROT_EXPORT";\n',
    `#define FAST PARROT_HOT\n${fn('PARROT_EXPORT')}`,
    { path: 'a.ops', code: `BEGIN_OPS_PREAMBLE\n${fn('PARROT_EXPORT')}END_OPS_PREAMBLE\n` },
  ],
  invalid: [
    {
      code: fn('PARROT_HOT\nPARROT_CAN_RETURN_NULL\nPARROT_EXPORT'),
      findings: before('PARROT_HOT'),
    },
    { code: fn('__attribute__((pure)) PARROT_EXPORT'), findings: before('__attribute__') },
    {
      path: 'a.h',
      code: 'PARROT_MALLOC PARROT_EXPORT void *f(void);\n',
      findings: before('PARROT_MALLOC'),
    },
    {
      path: 'a.pmc',
      code: `${fn('PARROT_COLD\nPARROT_EXPORT')}pmclass A {\n}\n`,
      findings: before('PARROT_COLD'),
    },
  ],
});

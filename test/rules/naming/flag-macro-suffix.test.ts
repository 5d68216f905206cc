import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const wants = (suffix) => [{ message: expect.stringContaining(`\`${suffix}\``) }];

testRule('flag-macro-suffix', {
  valid: [
    '#define A_FLAG (1 << 2)\n#define A_MASK (A_FLAG | B_FLAG)\n#define A_TESTANY(o) ((o)->flags & A_MASK)\n',
    '#define A_SETALL(o) ((o)->flags |= A_MASK)\n#define A_CLEAR(o) ((o)->flags &= ~A_FLAG)\n',
    '#define POOL_SIZE (1 << 12)\n#define LOW_BYTE(n) ((n) & 0xff)\n#define EITHER (a_flag || b_flag)\n',
    '#define RESET(o) do { (o)->flags |= 1; f(o); } while (0)\n#define EMPTY\n',
    '/* #define A (1 << 2) */\n#define B "1 << 2"\n',
  ],
  invalid: [
    { code: '#define LIVE ((UINTVAL)1 << 2)\n', findings: wants('_FLAG') },
    { code: '#define BOTH (A_FLAG | B_FLAG | C_FLAG)\n', findings: wants('_MASK') },
    { code: '#define IS_LIVE(o) (((o)->flags & 4))\n', findings: wants('_TEST') },
    { code: '#define LIVE_CLEAR(o) (o)->bits |= 4;\n', findings: wants('_SET') },
    {
      path: 'a.pmc',
      code: '#define KILL(o) ((o)->bits &= ~4)\npmclass A {\n}\n',
      findings: wants('_CLEAR'),
    },
  ],
});

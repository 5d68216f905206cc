import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const fn = (body, before = '') => `${before}void\nf(int a)\n{\n${body}\n}\n`;
const moves = (code, line, more = {}) => ({
  code,
  findings: [{ text: 'n', message: expect.stringContaining(`line ${line},`) }],
  ...more,
});

testRule('innermost-scope', {
  valid: [
    fn('if (b) {\na = 1;\n}'),
    fn('int n;\nif (a) {\nn = 1;\n}\nuse(n);'),
    fn('int n;\nif (a) {\nn = 1;\n}\nelse {\ng(n);\n}'),
    fn('int n;\nif ((n = a)) {\nuse(n);\n}'),
    fn('int n;\nif (a)\nn = 1;'),
    fn('int n = get();\nif (a) {\nuse(n);\n}'),
    fn('int n = a;\na++;\nif (a) {\nuse(n);\n}'),
    fn('int n = 0;\nwhile (a) {\nuse(n++);\n}'),
    fn('int n = 0;\nwhile (a) {\nn = n + 1;\n}'),
    fn('int n = 0;\nwhile (a) {\nif (b)\nn = 1;\nuse(n);\n}'),
    fn('int n = 0;\nwhile (a) {\nb && (n = 1);\nuse(n);\n}'),
    fn('int n = 0;\nwhile (a) {\n#ifdef X\nn = 0;\n#endif\nuse(n++);\n}'),
    fn('int n = 0;\nagain:\nif (a) {\nuse(n++);\n}\ngoto again;'),
    fn('int n = 0;\ngoto in;\nif (a) {\nin:\nuse(n);\n}'),
    fn('int n = 0;\nEACH(a) {\nuse(n++);\n}'),
    fn('int n = 0;\niterate(a, if (b) { use(n++); });'),
    fn('int n = 0;\nswitch (a) {\ncase 1:\nuse(n);\n}'),
    fn('int n = 0;\nif (a) {\nkept = &n;\n}'),
    fn('char n[4];\nif (a) {\nkept = n;\n}'),
    fn('Buffer n;\nif (a) {\nkept = n;\n}'),
    fn('Foo n;\nif (a) {\nn = get();\nkept = n.buf;\n}'),
    fn('int n = 0;\nif (a) {\nKEEP(n);\n}'),
    fn('static int n = 0;\nif (a) {\nn++;\n}'),
    fn('int n = 0;\nif (a) {\nn = 1;\n}\nSHOW();', '#define SHOW() show(n)\n'),
    fn('int n = 0;\nif (a) {\nn = 1;\n}\n#if 0\nuse(n);\n#endif'),
    fn('Interp *interp = NULL;\nif (a) {\ninterp = get();\n}\nREG_INT(0) = 1;'),
    '#define RUN { int n; if (a) { n = 1; } }\n',
  ],
  invalid: [
    moves(fn('int n;\nif (a) {\nn = 1;\nuse(n, "n"); \n}\n/* n */\nuse(p->n);'), 5),
    moves(fn('int n = -1;\nif (a) {\nif (b) {\nuse(n);\n}\n}'), 6),
    moves(fn('int n;\nwhile (a) {\nn = get();\nuse(n);\n}'), 5),
    moves(fn('int n;\nwhile (a) {\nfor (n = 0; n < 3; n++)\nuse(n);\n}'), 5),
    moves(fn('int n = 0;\nif (a) {\nwhile (b) {\nuse(n++);\n}\n}'), 5),
    moves(fn('int n;\nswitch (a) {\ncase 1: {\nn = 1;\n}\n}'), 6),
    moves(fn('int n = 0;\nif (a) {\nuse(n);\n}\ndone:\nreturn;'), 5),
    moves(
      'pmclass A {\nVTABLE void init() {\nINTVAL n;\nif (a) {\nGET_ATTR_n(INTERP, SELF, n);\n}\n}\n}\n',
      4,
      { path: 'a.pmc' },
    ),
    moves('op go(in INT) {\nINTVAL n;\nif ($1) {\nn = $1;\n}\n}\n', 3, { path: 'a.ops' }),
  ],
});

const branching = (first, second, after = '') =>
  `void\nf(int n)\n{\nint i;\nif (n) {\n${first}\n}\nelse {\n${second}\n}\n${after}\n}\n`;
const LOOP = 'for (i = 0; i < n; i++) g(i);';

testRule('innermost-scope', {
  valid: [
    branching(LOOP, 'g(i);'),
    branching(LOOP, 'if (n > 1) i = 1;\ng(i);'),
    branching(LOOP, LOOP, 'g(i);'),
    branching(LOOP, 'i = 0;\nagain: g(i);'),
    branching(LOOP, 'i = 0;\nkeep(&i);'),
  ],
  invalid: [branching(LOOP, LOOP), branching(LOOP, `if (n < 0) {\n${LOOP}\n}`)].map((code) => ({
    code,
    findings: [{ text: 'i', message: expect.stringContaining('each of the 2 blocks') }],
  })),
});

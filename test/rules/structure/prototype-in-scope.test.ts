import { testRule } from '../../support/rule-tester.js';

const caller = (body = 'late();') => `void\nearly(void)\n{\n${body}\n}\n`;
const EXTERNAL = 'void\nlate(void)\n{\n}\n';
const STATIC = `static ${EXTERNAL}`;
const INCLUDE = '#include "a.h"\n';

testRule('prototype-in-scope', {
  valid: [
    STATIC + caller(),
    `static void late(void);\n${caller()}${STATIC}`,
    caller('void late(void);\nlate();') + EXTERNAL,
    'static void\nagain(void)\n{\nagain();\n}\n',
    caller('elsewhere();'),
    caller('puts("late()"); /* late() */\ntable->late();') + STATIC,
    caller('#if 0\nlate();\n#endif') + STATIC,
    `#define RUN() late()\n${STATIC}`,
    `#define late() 0\n${caller()}#undef late\n${STATIC}`,
    `void\nearly(void (*late)(void))\n{\nlate();\n}\n${STATIC}`,
    `${caller()}#ifndef HAS_LATE\n${EXTERNAL}#endif\n`,
    { name: 'a missing header', code: INCLUDE + caller() + STATIC },
    { name: "a missing header of Parrot's", code: `#include <parrot/a.h>\n${caller()}${EXTERNAL}` },
    ...['src/a.h', 'include/a.h', 'a.h'].map((header) => ({
      name: `a prototype in ${header}`,
      code: INCLUDE + caller() + EXTERNAL,
      files: { [header]: 'void late(void);\n' },
    })),
    {
      name: 'headers that include each other',
      code: INCLUDE + caller() + EXTERNAL,
      files: {
        'include/a.h': '#include "sub/b.h"\n',
        'include/sub/b.h': '#include "../a.h"\nDECLARE(late);\n',
      },
    },
    { path: 'a.pmc', code: 'pmclass A {\nMETHOD a() {\nlate();\n}\nMETHOD late() {\n}\n}\n' },
    {
      path: 'a.ops',
      code: `op go() {\nlate();\n}\nBEGIN_OPS_PREAMBLE\n${STATIC}END_OPS_PREAMBLE\n`,
    },
  ],
  invalid: [
    { code: caller('late();\nlate();') + STATIC, findings: [{ text: 'late', line: 4 }] },
    { code: `#include <stdio.h>\n${caller()}${EXTERNAL}`, findings: ['late'] },
    { code: `${caller()}static void late(void);\n${STATIC}`, findings: ['late'] },
    { code: `#include "parrot/parrot.h"\n${caller()}${STATIC}`, findings: ['late'] },
    {
      code: INCLUDE + caller() + EXTERNAL,
      files: {
        'include/a.h': '/* void late(void); */\nvoid later(void);\n',
        'include/b.h': 'void late(void);\n',
      },
      findings: ['late'],
    },
    {
      path: 'a.pmc',
      code: `pmclass A {\nVTABLE void init() {\nlate();\n}\n}\n${STATIC}`,
      findings: ['late'],
    },
  ],
});

import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

testRule('macro-name', {
  valid: [
    {
      path: 'a.h',
      code: 'int net_open(int);\nint net_close(int);\n#define net_start() net_open(0)\n',
    },
    '#define local static\n#define likely(x) __builtin_expect(!!(x), 1)\n',
    '#define in_core\n#define IN_LIB\n#include "api.h"\n',
    '#undef next_step\n#define next_step() goto again\n',
    '#ifndef HAVE_STRLCPY\n#  define strlcpy(a, b, n) copy(a, b, n)\n#endif\n',
    '#ifdef __APPLE__\n#  define fdatasync fsync\n#endif\n',
    '#define PMC_data_FLAG 1\n#define _POSIX_SOURCE\n#define Parrot_f(a) 0\n#define PObj_live 1\n',
    '#define inline\n#define snprintf other\n#define yyerror fail\n#define __attribute__(a)\n',
    '#define getpid _getpid\n#define step(a) step((a), 0)\n#ifndef lerp\n#  define lerp 0\n#endif\n',
    '#ifdef HAS_TIMER\nvoid stop_timer(int id);\n#else\n#  define stop_timer(id)\n#endif\n',
    '/*\n#define lower 1\n*/\n#undef lower\n',
    { code: '#define mem_new 1\n', options: { families: ['mem_'] } },
    { path: 'a.ops', code: '# define the thing\n' },
  ],
  invalid: [
    {
      path: 'a.h',
      code: 'int net_open(int);\n#define net_start() net_open(0)\n',
      findings: ['net_start'],
    },
    ...[
      ['set_errno(v)', 'SET_ERRNO'],
      ['Item_live_FLAG', 'ITEM_live_FLAG'],
    ].map(([name, wanted]) => ({
      code: `#define ${name} 1\n`,
      findings: [{ message: `Begin the macro's name in upper case: \`${wanted}\`` }],
    })),
    {
      code: '#define LIMIT 2\n#define limit 1\n',
      findings: [{ message: "Begin the macro's name in upper case" }],
    },
    {
      code: '#ifdef A\n#  define depth 1\n#else\n#  define depth 2\n#endif\n',
      findings: [{ line: 2 }],
    },
    {
      code: '#define PackID_new 1\n',
      findings: [{ message: expect.stringContaining('`PACK_ID_NEW`') }],
    },
    { code: '#define twice(n) (2 * (n))\nint f(void) { return twice(1); }\n', findings: ['twice'] },
    { code: '#define size(a) ((a)->size)\n', findings: ['size'] },
    { code: '#define PObj_live 1\n', options: { families: [] }, findings: ['PObj_live'] },
    { path: 'a.y', code: '%{\n#define lower 1\n%}\n%%\n', findings: ['lower'] },
    { path: 'a.pmc', code: '#define lower 1\npmclass A {\n}\n', findings: ['lower'] },
  ],
});

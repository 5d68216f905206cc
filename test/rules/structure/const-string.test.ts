import { expect } from 'vitest';
import { inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

const SPLIT = 'f(a,\n  CONST_STRING(interp, "a"));';
const says = (words) => [{ text: 'CONST_STRING', message: expect.stringContaining(words) }];

testRule('const-string', {
  valid: [
    {
      code: `#include "own.h"\n${inFunction(SPLIT).code}`,
      files: { 'src/own.h': '#define CONST_STRING(vm, text) new_string(vm, text)\n' },
    },
    inFunction(
      'if (a)\n  f(CONST_STRING(interp, "a"));\nelse\n  f(CONST_STRING_GEN(interp, "b"));',
    ),
    inFunction('/* why */\nf(CONST_STRING(interp, "a"), CONST_STRING(interp, "a"));'),
    inFunction('f(a,\n  "CONST_STRING"); /* CONST_STRING(interp, b) */'),
    inFunction('#if 0\nCONST_STRING(interp, b);\n#endif'),
    { path: 'a.pmc', code: `pmclass A dynpmc {\n  VTABLE void init() {\n${SPLIT}\n  }\n}\n` },
    `#define CONST_STRING(i, s) make((i), (s))\n${inFunction(SPLIT).code}`,
    {
      name: 'a release that never read the line above',
      ...inFunction(SPLIT),
      files: { 'tools/build/c2str.pl': '# early\n' },
    },
    { path: 'a.ops', code: '#include "own.h"\nop a() {\n  f(CONST_STRING(interp, "a"));\n}\n' },
  ],
  invalid: [
    {
      code: '#ifdef A\n#define S CONST_STRING(interp, "a")\n#else\n#define S CONST_STRING(interp, "b")\n#endif\n',
      findings: ['CONST_STRING', 'CONST_STRING'],
    },
    {
      code: `#include "a.str"\n${inFunction(SPLIT).code}`,
      files: { 'src/a.str': '#define CONST_STRING(i, s) _CONST_STRING(i, __LINE__)\n' },
      findings: ['CONST_STRING'],
    },
    { ...inFunction(SPLIT), findings: says('Start this statement') },
    { ...inMethod(SPLIT), findings: says('Start this statement') },
    { ...inFunction(`#if 0\n${SPLIT}\n#endif`), findings: says('Start this statement') },
    { ...inFunction('f(); \nCONST_STRING(interp, "a");'), findings: says('Remove the space') },
    {
      ...inFunction('f(CONST_STRING(interp, "a"), CONST_STRING(interp, "b"));'),
      findings: says('each line'),
    },
    { ...inFunction('CONST_STRING(interp,\n  "a");'), findings: says('on one line') },
    { ...inFunction('CONST_STRING(imcc->interp, "a");'), findings: says('plain name') },
    { ...inFunction('CONST_STRING( interp, "a");'), findings: says('plain name') },
    { ...inFunction('CONST_STRING(interp, name);'), findings: says('one string literal') },
    { ...inFunction('CONST_STRING(interp, "a" "b");'), findings: says('one string literal') },
    { code: '#define NAME CONST_STRING(interp, "a")\n', findings: says('not through a macro') },
    { ...inOp('f(CONST_STRING(interp, "a"));'), findings: says('ops have no') },
    {
      code: '#include "a.str"\n/* Callers pass\n   CONST_STRING(interp, "a") here. */\n',
      findings: says('blank line'),
    },
  ],
});

import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

testRule('snake-case', {
  valid: [
    {
      path: 'grid.pmc',
      code: 'static int convert_to_WideGrid2D(void) { }\npmclass WideGrid2D {\n}\n',
    },
    { code: 'static int class_ShortList;\n', files: { 'src/pmc/shortlist.pmc': '' } },
    'int LLVMFuzzerTestOneInput(void) { }\nint JNI_OnLoad(void) { }\n',
    'int netS_open(void) { }\n',
    'int Parrot_PMC_get(int someValue) { int otherValue; }\n',
    'int Parrot_FixedArray_init(void) { }\nint call_v_iP(void) { }\nint live_PMCs;\n',
    'extern int theirName;\nint theirFunction(void);\ntypedef struct FooBar { int n; } FooBar;\n',
    '/* int fooBar; */\n#define M int fooBar;\nconst char *s = "fooBar";\n',
    { code: 'int glBegin(void) { }\n', options: { allow: ['gl*'] } },
    { path: 'a.pmc', code: 'pmclass FooBar {\n    METHOD getName() {\n    }\n}\n' },
    { path: 'a.ops', code: 'op getName(out STR) {\n}\n' },
  ],
  invalid: [
    {
      code: 'static int make_NewThing;\n',
      findings: [{ message: expect.stringContaining('`make_new_thing`') }],
    },
    {
      name: 'names for which it has no good advice',
      code: 'int toWideGrid2D, theHTTPURLName, itemCount, item_count;\n',
      findings: Array(3).fill({ message: 'Separate the words with underscores' }),
    },
    {
      code: 'static int NewFooBar(void) { }\n',
      findings: [{ message: 'Separate the words with underscores: `new_foo_bar`' }],
    },
    {
      code: 'int Parrot_getPMC(void) { }\n',
      findings: [{ message: expect.stringContaining('`Parrot_get_pmc`') }],
    },
    {
      code: 'struct a { union { int (*onExit)(void); } u; } a, *lastA;\n',
      findings: ['onExit', 'lastA'],
    },
    { path: 'a.h', code: 'int fooBar(void);\n', findings: ['fooBar'] },
    {
      code: 'int PackFile_pack(void) { }\n',
      options: { strict: true },
      findings: ['PackFile_pack'],
    },
    {
      path: 'a.pmc',
      code: 'pmclass A {\n    ATTR INTVAL itemCount;\n}\n',
      findings: ['itemCount'],
    },
    { code: 'int fooBar =\n#if A\n1\n#else\n2\n#endif\n;\n', findings: ['fooBar'] },
  ],
});

testRule('snake-case', {
  valid: [
    'int Parrot_depth, MAX_DEPTH;\nint Open_file(void) { int Local; }\n',
    'typedef int Stack;\nStack Stack_bottom;\n',
    { code: 'int Integer_count;\n', files: { 'src/pmc/integer.pmc': '' } },
  ],
  invalid: [
    { code: 'int Upper_var;\n', findings: [{ message: 'Write this in lower case: `upper_var`' }] },
    { code: 'struct a { int Count, last_Arena; };\n', findings: ['Count', 'last_Arena'] },
  ],
});

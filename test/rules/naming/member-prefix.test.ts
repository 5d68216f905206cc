import { testRule } from '../../support/rule-tester.js';

testRule('member-prefix', {
  valid: [
    'struct StackFrame { int stack_frame_size, sf_top, frm_base, frame; };\n',
    'typedef struct { int pool_size; } Parrot_pool_t;\n',
    'union value { int n; };\nstruct { int n; } nameless;\n',
    '/* struct a { int n; }; */\n#define M struct a { int n; }\n',
    { path: 'a.pmc', code: 'pmclass A {\n    ATTR INTVAL size;\n}\n' },
  ],
  invalid: [
    { code: 'struct stack { int size, item_count, s; };\n', findings: ['size', 'item_count', 's'] },
    { code: 'typedef struct { int parrot_size; } Parrot_pool;\n', findings: ['parrot_size'] },
  ],
});

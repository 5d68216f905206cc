import { testRule } from '../../support/rule-tester.js';
import { body, fixes, ops } from './snippets.js';

testRule('keyword-spacing', {
  valid: [
    body('    if (a) return (b);', '    n = sizeof (int) + sizeof n;'),
    '/* if(a) */ char *s = "while(1)";\n',
    '#define sizeof(x) 4\n',
    'int iffy(void);\n',
    ops('inline op if(in INT, in LABEL) {\n}\n'),
    '#pragma if(x)\n',
    '#if 0\nUse it only if(and when) you must.\n#endif\n',
    { code: '#define N sizeof(int)\ntypedef void(*f)(void);\n', options: { definitions: false } },
  ],
  invalid: [
    fixes(body('    while(a) return(b);'), body('    while (a) return (b);'), 'while(', 'return('),
    fixes('#define N(x) sizeof(x)\n', '#define N(x) sizeof (x)\n', 'sizeof('),
    fixes('#if 0\nint n = sizeof(a);\n#endif\n', '#if 0\nint n = sizeof (a);\n#endif\n', 'sizeof('),
    fixes(
      body('    if(a', '       && b)', '        c();'),
      body('    if (a', '        && b)', '        c();'),
      'if(',
    ),
    fixes(
      body('    if(a', '            && b)', '        c();'),
      body('    if (a', '            && b)', '        c();'),
      'if(',
    ),
    fixes(
      { path: 'a.y', code: '%%\na: if(b) { if(c) d(); };\n' },
      '%%\na: if(b) { if (c) d(); };\n',
      'if(',
    ),
  ],
});

import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, ops } from './snippets.js';

testRule('brace-alignment', {
  valid: [
    body('    if (a', '            && b) {', '        c();', '    }'),
    body('    if (a) {', '        b(); }'),
    body('      if (a) {', '          b();', '      }'),
    lines('int a[] = { 1,', '            2', '          };'),
  ],
  invalid: [
    fixes(
      body('    while (a) {', '        b();', '  }'),
      body('    while (a) {', '        b();', '    }'),
      { line: 6, column: 3 },
    ),
    fixes('struct Cell {\n    int a;\n    };\n', 'struct Cell {\n    int a;\n};\n', '}'),
    fixes('int a[] = {\n    1\n    };\n', 'int a[] = {\n    1\n};\n', '}'),
    fixes(ops('op a() {\n    b();\n  }\n'), 'op a() {\n    b();\n}\n', '}'),
  ],
});

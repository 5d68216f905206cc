import { expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';
import { body, fixes, member, pmc } from './snippets.js';

testRule('label-indent', {
  valid: [
    body(
      '    switch (a) {',
      '      case 1:',
      '      default: b();',
      '        c();',
      '    }',
      '  done:',
      '    return;',
    ),
    body('    x = a', '        ? b', '        : c;'),
    body('    switch (a) {', '        case 1: b(); break;', '        default: c();', '    }'),
    body('    switch (a) {', '      case 1: b(); break;', '      default: c();', '    }'),
    'struct Bits {\n    UINTVAL : 3;\n};\n',
    body('    switch (a) {', '          case 1:', '            b();', '    }'),
    pmc(member('MMD_Float: {', '            a();', '        }')),
    { code: body('done:', '    return;'), options: { scope: 'conditionals' } },
  ],
  invalid: [
    fixes(
      body('    switch (a) {', '        case 1: b();', '        case 2:', '        c();', '    }'),
      body('    switch (a) {', '      case 1: b();', '      case 2:', '        c();', '    }'),
      { line: 5 },
      { line: 6 },
    ),
    fixes(
      body('    switch (a) {', '        case 1: b(); break;', '      default: c();', '    }'),
      body('    switch (a) {', '        case 1: b(); break;', '        default: c();', '    }'),
      'default',
    ),
    fixes(
      body('    switch (a) {', '    case 1:', '        case 2:', '        b();', '    }'),
      body('    switch (a) {', '      case 1:', '      case 2:', '        b();', '    }'),
      { line: 5 },
      { line: 6 },
    ),
    fixes(
      body('    if (a) {', 'again:', '        b();', '    }'),
      body('    if (a) {', '      again:', '        b();', '    }'),
      'again',
    ),
    fixes(
      body('    switch (a) {', '    case 1: {', '        b();', '    }', '    }'),
      body('    switch (a) {', '      case 1: {', '        b();', '      }', '    }'),
      'case',
    ),
  ],
});

test('a label that a macro makes is placed like any other', () => {
  const code = (label) =>
    `void\nf(void)\n{\n    switch (op) {\n${label}CASE(ADD):\n        push(a + b);\n        break;\n    }\n}\n`;
  expect(runFix(code('        '), 'layout').text).toBe(code('      '));
});

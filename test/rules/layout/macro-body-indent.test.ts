import { testRule } from '../../support/rule-tester.js';
import { fixes, lines, ops, pmc } from './snippets.js';

/** Lines joined by backslashes. */
const macro = (...texts) => `${texts.join(' \\\n')}\n`;

const LOOP = [
  '#define LOOP(n)',
  'do {',
  'for (i = 0; i < (n); i++) {',
  'work(i);',
  '}',
  '} while (0)',
];
const TIDY_LOOP = [
  '#define LOOP(n)',
  '    do {',
  '        for (i = 0; i < (n); i++) {',
  '            work(i);',
  '        }',
  '    } while (0)',
];

testRule('macro-body-indent', {
  valid: [
    macro(...TIDY_LOOP),
    macro('#define A', '        if (a)', '            b()'),
    macro('#define A do {', '    a();', '} while (0)'),
    macro('#define A do {', '              a();', '          } while (0)'),
    macro('#define A { a();', '            b(); }'),
    macro('#define A', '  { a();', '    b(); }'),
    macro('#define A', '    if (a)', '        { b(); }'),
    macro('#define A(X)', '    X(a)', '    X(b)'),
    macro('#define A', '    "one"', '    "two"'),
    macro('#define A', '    B,', '    C |', '    D'),
    macro('#define A', '    (a', '     && b)'),
    macro('#define A(code)', '    if (a)', '        code', '    b();'),
    macro('#define A', '      case 1:', '        a();'),
    macro('#define BEGIN', 'do {', 'a();'),
    lines('#if A \\', '&& B', '#endif'),
    '#define A STRINGIFY((a,\\\nb))\n',
    '#define A lo\\\nng\n',
    '#define A \\\n"one\\\ntwo"\n',
  ],
  invalid: [
    fixes(macro(...LOOP), macro(...TIDY_LOOP), {
      line: 2,
      level: 'should',
      message: 'Indent this line of `LOOP` 4 columns, not 0',
    }),
    fixes(pmc(macro(...LOOP)), macro(...TIDY_LOOP), 'do'),
    fixes(ops(macro(...LOOP)), macro(...TIDY_LOOP), 'do'),
    fixes(
      macro('#define A', '        if (a) {', '          b();', '          }'),
      macro('#define A', '        if (a) {', '            b();', '        }'),
      'b',
    ),
    fixes(
      macro('#define A do {', '  /* why */', '  a(b,', '    c);', '} while (0)'),
      macro('#define A do {', '    /* why */', '    a(b,', '      c);', '} while (0)'),
      'a',
    ),
    fixes(macro('#define A {', '     a();', '   }'), macro('#define A {', '    a();', '}'), 'a'),
    fixes(macro('#define A a();', 'b()'), macro('#define A a();', '    b()'), 'b'),
    fixes(macro('#define A f(a,', 'b)'), macro('#define A f(a,', '    b)'), 'b'),
    fixes(macro('#define A', 'B,', 'C'), macro('#define A', '    B,', '    C'), 'B'),
    fixes(
      macro('#define A', '    switch (a) {', '    case 1:', '    b();', '    }'),
      macro('#define A', '    switch (a) {', '      case 1:', '        b();', '    }'),
      'case',
    ),
    fixes(
      lines(
        '#define A       \\',
        'if (a) {        \\',
        'b();            \\',
        '                \\',
        '}',
      ),
      lines(
        '#define A       \\',
        '    if (a) {    \\',
        '        b();    \\',
        '                \\',
        '    }',
      ),
      'if',
    ),
    fixes(
      lines('#define A \\', 'if (a) {  \\', 'b();      \\', '}'),
      lines('#define A    \\', '    if (a) { \\', '        b(); \\', '    }'),
      'if',
    ),
  ],
});

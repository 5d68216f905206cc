import { testRule } from '../../support/rule-tester.js';
import { fixes, lines, ops } from './snippets.js';

testRule('directive-indent', {
  valid: [
    lines('#if A', '#  if B', '#    define C', '#  else', '#  endif', '#endif'),
    {
      path: 'a.h',
      code: lines(
        '#ifndef PARROT_A_H_GUARD',
        '#define PARROT_A_H_GUARD',
        '#ifdef PARROT_IN_CORE',
        '#define B',
        '#endif',
        '#endif',
      ),
    },
    lines('#if A', '#ifdef __cplusplus', '#  define B', '#endif', '#endif'),
    lines('#if A && !defined(__cplusplus)', '#  define B', '#else', '#  undef B', '#endif'),
    lines('#ifdef __cplusplus', '#else', '#  define B', '#endif'),
    lines('#if defined(PARROT_IN_CORE) || A', '#  define B', '#endif'),
    { path: 'a.h', code: lines('#ifndef A_H', '#  define A_H', '#  define B', '#endif') },
    { path: 'a.h', code: lines('#ifndef A_H', '#define A_H', '#define B', '#endif') },
    { code: lines('    #if A', '    #  define B', '    #endif'), options: { extended: false } },
    { path: 'a.l', code: lines('%%', '    #define A', 'a  { b(); }') },
    ops(lines('#   a remark', 'op a() {', '#if A', '#  if B', '#else', '#endif', '#endif', '}')),
    '/*\n#   define A\n*/\n',
  ],
  invalid: [
    fixes(
      lines('#if defined(PARROT_IN_CORE)', '#  define B', '#endif'),
      lines('#if defined(PARROT_IN_CORE)', '#define B', '#endif'),
      '#  define',
    ),
    fixes(
      lines('#ifdef __cplusplus', '#  define B', '#define C', '#endif'),
      lines('#ifdef __cplusplus', '#  define B', '#  define C', '#endif'),
      '#define',
    ),
    fixes(
      lines('# if A', '#define B', '#   else', '#\tendif'),
      lines('#if A', '#  define B', '#else', '#endif'),
      '# if',
      '#define',
      '#   else',
      '#\tendif',
    ),
    fixes(
      lines('#ifndef LIMIT', '#define LIMIT 4', '#endif', 'int a;'),
      lines('#ifndef LIMIT', '#  define LIMIT 4', '#endif', 'int a;'),
      { message: 'Put 2 spaces between `#` and `define`, not 0' },
    ),
    fixes(
      lines('#if A', '#define B(x)     \\', '    f(x);        \\', '    g(x)', '#endif'),
      lines('#if A', '#  define B(x)   \\', '    f(x);        \\', '    g(x)', '#endif'),
      '#define',
    ),
    fixes(
      lines('#if A', '#define B (C \\', '           | D)', '#endif'),
      lines('#if A', '#  define B (C \\', '             | D)', '#endif'),
      '#define',
    ),
    fixes(
      lines('    #if A', '    #define B 1', '\t#endif'),
      lines('#if A', '#  define B 1', '#endif'),
      { text: '#', level: 'may', message: 'Put `#` at the margin' },
      { text: '#define', level: 'must' },
      { text: '#', level: 'may' },
    ),
    fixes(
      lines('    #define A do { \\', '        a(); \\', '    } while (0)'),
      lines('#define A do { \\', '    a(); \\', '} while (0)'),
      '#',
    ),
    fixes(lines('    #define A \\', '    a()'), lines('#define A \\', '    a()'), '#'),
    fixes(
      lines('#if A', '# define B \\', '  do { \\', '      a(); \\', '  } while (0)', '#endif'),
      lines('#if A', '#  define B \\', '   do { \\', '       a(); \\', '   } while (0)', '#endif'),
      '# define',
    ),
    fixes(
      lines('#if A', '#define B { \\', '              1 \\', '          }', '#endif'),
      lines('#if A', '#  define B { \\', '                1 \\', '            }', '#endif'),
      '#define',
    ),
  ],
});

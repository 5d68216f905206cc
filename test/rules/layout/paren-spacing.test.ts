import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, stays } from './snippets.js';

testRule('paren-spacing', {
  valid: [
    body('    f(', '        a);'),
    body('    f( /* why */', '        a);'),
    '#define A f( \\\n    1 \\\n    )\n',
    body('    f(a', '#ifdef B', '        , b', '#endif', '        );'),
    body('    f(a /* last */', '        );'),
    'char *s = "( a )"; /* ( b ) */\n',
    '#pragma mark tables ( old )\n',
    'int a[ 2 ];\n',
    '#define S(x) #x\nchar *s = S(a( b));\n',
  ],
  invalid: [
    stays('#define HALF( n ) (n / 2)\n', ' ', ' '),
    fixes('#define HALF( n ) ((n) / 2)\n', '#define HALF(n) ((n) / 2)\n', ' ', ' '),
    fixes('#pragma warning( disable: 1 )\n', '#pragma warning(disable: 1)\n', ' ', ' '),
    fixes('int f( int a );\n', 'int f(int a);\n', { column: 7 }, { column: 13 }),
    fixes('int f(  );\n', 'int f();\n', '  '),
    fixes('#define F( x ) ( x )\n', '#define F(x) (x)\n', ' ', ' ', ' ', ' '),
    fixes(body('    f(a,', '        b', '    );'), body('    f(a,', '        b);'), ')'),
    fixes(lines('int n = f( a,', '           b);'), lines('int n = f(a,', '          b);'), ' '),
  ],
});

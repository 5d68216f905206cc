import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, pmc } from './snippets.js';

testRule('pointer-star', {
  valid: [
    lines('Cell *a;', 'Cell * const b;', 'Cell * c(void);', 'char **d;'),
    { code: 'Cell * a;\nCell *const b;\n', options: { extended: false } },
    lines('Cell * const a;', 'Cell *       b;'),
    lines('char * RESTRICT a;'),
    body('    f(delta_t * x);'),
    pmc('pmclass Box {\n    METHOD f() {\n        RETURN(PMC *const p);\n    }\n}\n'),
    body('    n = a*b + delta_t*2;', '    f(a*b);'),
    '#define AREA(w, h) w*h\n',
    '/* char* a */ char *s = "int* b";\n',
  ],
  invalid: [
    fixes(
      'Cell* a;\nchar** b;\nint*c;\n',
      'Cell *a;\nchar **b;\nint *c;\n',
      'Cell*',
      'char*',
      'int*',
    ),
    fixes(
      'Cell * a;\nchar * * b;\nCell *const c;\n',
      'Cell *a;\nchar **b;\nCell * const c;\n',
      { level: 'may', message: 'Remove the space after `*`' },
      ' ',
      ' ',
      '*const',
    ),
    fixes(lines('Cell * a;', 'int    b;'), lines('Cell  *a;', 'int    b;'), ' '),
    fixes(lines('Cell * a;', 'Box  * b;'), lines('Cell *a;', 'Box  *b;'), ' ', ' '),
    fixes('Cell* const a;\n', 'Cell * const a;\n', 'Cell*'),
    fixes(lines('Cell*   a;', 'int     b;'), lines('Cell   *a;', 'int     b;'), 'Cell*'),
    fixes('Cell*\nf(ARGIN(Cell* a));\n', 'Cell *\nf(ARGIN(Cell *a));\n', 'Cell*', 'Cell*'),
    fixes('#define GET(p) ((Cell*)(p))\n', '#define GET(p) ((Cell *)(p))\n', 'Cell*'),
    fixes(
      { path: 'a.y', code: '%%\na: b { Cell* c = $1; };\n' },
      '%%\na: b { Cell *c = $1; };\n',
      'Cell*',
    ),
    fixes(
      pmc('pmclass Box {\n    VTABLE PMC* get(PMC* key) {\n    }\n}\n'),
      'pmclass Box {\n    VTABLE PMC* get(PMC *key) {\n    }\n}\n',
      { fix: null },
      { fix: 'safe' },
    ),
  ],
});

const grammar = (code) => ({ path: 'a.y', code: `%{\n${code}\n%}\n%%\n` });

testRule('pointer-star', {
  valid: [grammar('struct list a;\nvoid f(void) { walk(list * items); }')],
  invalid: [
    'typedef struct { int n; } list;\nvoid walk(list * items);',
    'void walk(list * items) {\n}',
  ].map((code) => ({
    ...grammar(code),
    findings: [' '],
    output: grammar(code.replace('* ', '*')).code,
  })),
});

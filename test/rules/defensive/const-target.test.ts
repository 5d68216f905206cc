import { change, inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

const BOX = 'typedef struct Box { int n; char name[8]; } Box;\n';
const withBox = (statements) => ({
  ...inFunction(statements),
  code: BOX + inFunction(statements).code,
});

testRule('const-target', {
  valid: [
    'int f(int *p) { return *p; }\n',
    inFunction('const char *p = g();\nreturn *p;'),
    inFunction('char a[4], *b[2];\nreturn a[0] + *b[0];'),
    inFunction('char *p = g();\nreturn p != NULL;'),
    inFunction('char *p = g();\n*p = 0;'),
    inFunction('char *p = g();\nif (*p)\nfree(p);'),
    inFunction('char *p = g(), **q = &p;\nh(q);\nreturn *p;'),
    inFunction('char *p = g();\nchar *q = p;\n*q = *p;'),
    inFunction('volatile char *p = g();\nreturn *p;'),
    withBox('Box *p = g();\nclear(p->name);'),
    `#define BUMP() p[0]++\n${inFunction('char *p = g();\nBUMP();\nreturn *p;').code}`,
    `typedef int Step(void);\n${inFunction('Step *p = g();\nreturn (*p)();').code}`,
    inFunction('extern char *p;\nreturn *p;'),
    inFunction('char *p = g();\n0[p] = *p;'),
    inOp('PMC *p = g();\nif (p->flags)\n$1 = p;'),
  ],
  invalid: [
    {
      ...change('char *p;\nfor (p = g(); *p; p++) ;', 'const char *p;\nfor (p = g(); *p; p++) ;'),
      findings: [{ text: 'p', level: 'may', fix: 'unsafe' }],
    },
    {
      ...change(
        'static Box * const p = g();\nreturn p->n;',
        'static const Box * const p = g();\nreturn p->n;',
        withBox,
      ),
      findings: ['p'],
    },
    {
      ...change('char **p = g();\nreturn !p[0];', 'char * const *p = g();\nreturn !p[0];'),
      findings: ['p'],
    },
    {
      ...change(
        'char *p = g();\nchar *q = p;\nreturn *q;',
        'const char *p = g();\nconst char *q = p;\nreturn *q;',
      ),
      findings: ['q'],
    },
    {
      ...change('int *p = g();\nif (*p) h();', 'const int *p = g();\nif (*p) h();', inMethod),
      findings: ['p'],
    },
    { ...inFunction('char *p = g(), *q = g();\n*q = *p;'), findings: ['p'] },
  ],
});

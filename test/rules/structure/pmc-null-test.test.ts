import { change, inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('pmc-null-test', {
  valid: [
    inFunction('PMC *p;\nif (PMC_IS_NULL(p) || p->data || p == q) g(p);'),
    inFunction('PMC *p;\nif (p && !PMC_IS_NULL(p)) g();'),
    inFunction('PMC **p, *q[2];\nSTRING *s;\nif (p && q && s) g();'),
    inFunction('PMC *p;\n{ int p; if (p) g(); }'),
    inFunction('PMC *p;\nputs("if (p)"); /* if (p) */'),
    '#define M PMC *p; if (p) g()\n',
  ],
  invalid: [
    {
      ...change(
        'PMC * const p = f();\nif (p) g();',
        'PMC * const p = f();\nif (!PMC_IS_NULL(p)) g();',
      ),
      findings: ['p'],
    },
    {
      ...change('Parrot_PMC p;\nn = p == PMCNULL;', 'Parrot_PMC p;\nn = PMC_IS_NULL(p);'),
      findings: ['p == PMCNULL'],
    },
    {
      code: 'int f(ARGIN(PMC *p)) { return NULL != p; }\n',
      findings: ['NULL != p'],
      output: 'int f(ARGIN(PMC *p)) { return !PMC_IS_NULL(p); }\n',
    },
    {
      ...change('PMC *p;\nif (!p) g();', 'PMC *p;\nif (PMC_IS_NULL(p)) g();', inMethod),
      findings: ['!p'],
    },
    {
      ...change('PMC *p;\nif (!p) g();', 'PMC *p;\nif (PMC_IS_NULL(p)) g();', inOp),
      findings: ['!p'],
    },
  ],
});

import { testRule } from '../../support/rule-tester.js';

const fn = (body, before = '') => `${before}void\nf(void)\n{\n${body}\n}\n`;
const withP = (rest, before = '') => fn(`Foo *p = get();\n${rest}`, before);
const header = (text) => ({ 'include/m.h': text });
const INCLUDE = '#include "m.h"\n';
const fixed = (code, more = {}) => ({
  code,
  findings: ['p'],
  output: code.replace('Foo *p', 'Foo * const p'),
  ...more,
});

testRule('const-pointer', {
  valid: [
    fn('Foo * const p = get();'),
    fn('Foo *p;\np = get();'),
    fn('Foo * volatile p = get();'),
    fn('Foo_ptr p = get();'),
    fn('Foo *all[] = { 0 };'),
    'Foo *global = 0;\n',
    fn('puts("Foo *p = get();"); /* Foo *q = get(); */'),
    '#define START { Foo *p = get(); use(p); }\n',
    ...['p = 0;', '(p) += 2;', 'p++;', '--p;', '*p++ = 1;', 'use(&p);', '(char *)p = 0;'].map(
      (use) => withP(use),
    ),
    withP('#ifdef X\np = 0;\n#endif'),
    withP('#if 0\np = 0;\n#endif'),
    withP('#ifdef X\nif (a) {\n#else\nif ((p = b)) {\n#endif\n}'),
    withP('#include "rest.inc"'),
    withP('asm("" : "=r"(p));'),
    withP('p = @ 1;'),
    fn('#ifdef X\nFoo *p = a;\n#else\nFoo *p = b;\n#endif\np++;'),
    withP('{\n#ifdef X\nFoo *p;\n#endif\np = 0;\n}'),
    withP('GET_ATTR_next(INTERP, SELF, p);'),
    withP('GETATTR_Foo_next(interp, self, p);'),
    withP('UNKNOWN_MACRO(p);'),
    withP('advance(p);', '#define advance(x) ((x) = (x)->next)\n'),
    withP('outer(1, p);', '#define inner(x) fill(&(x))\n#define outer(n, x) inner((x))\n'),
    withP('step(p);', '#define bump(x) x++\n#define step bump\n'),
    withP('same(p) = 0;', '#define same(x) (x)\n'),
    withP('get(next, p);', '#define get(what, x) GET_ ## what(x)\n'),
    withP('each(1, p);', '#define each(...) assign(__VA_ARGS__)\n'),
    withP('NEXT;', '#define SKIP() p++\n#define NEXT SKIP()\n'),
    withP('current = 0;', '#define current p\n'),
    { code: withP('release(p);', INCLUDE), files: header('#define release(x) \\\n  (x) = 0\n') },
    { code: withP('POP();', INCLUDE), files: header('#define POP() (p = p->next)\n') },
    { name: 'a macro that may be in a missing header', code: withP('release(p);', INCLUDE) },
    { name: 'a missing macro that may name it', code: withP('POP();', INCLUDE) },
    {
      path: 'a.pmc',
      code: 'pmclass A {\nMETHOD m() {\nPMC *p = get();\n(PMC *p) = PCCINVOKE(interp, SELF, "m");\n}\n}\n',
    },
  ],
  invalid: [
    fixed(withP('p->n = 1;\n*p = other;\np[1].n++;\nuse(p, &p->n, q->p = 0);')),
    fixed(withP('PMC_data(p) = 0;\nPObj_live_SET(p);\nVTABLE_push_pmc(interp, p, p);')),
    fixed(withP('GET_ATTR_next(INTERP, p, q);')),
    fixed(withP('{\nFoo *p;\np = 0;\n}')),
    fixed(withP('struct p *q;\np: goto p;')),
    fixed(withP('TOUCH(p);', '#define TOUCH(x) if (x) ++count, (x)->n = 1\n')),
    fixed(withP('SHOW();', '#define SHOW() show(p)\n#define UNUSED_HERE p++\n')),
    fixed(withP('again(p);', '#define again(x) again(x)\n')),
    fixed(withP('use(p);', '#include "parrot/parrot.h"\n')),
    fixed(withP('TOUCH(p);', INCLUDE), {
      files: header('/*\n#define TOUCH(x) x++\n*/\n#define TOUCH(x) touch(x)\n'),
    }),
    fixed('pmclass A {\nMETHOD m() {\nFoo *p = SELF.get();\nRETURN(PMC *p);\n}\n}\n', {
      path: 'a.pmc',
    }),
    fixed('op go(out PMC) {\nFoo *p = $1;\ngoto ADDRESS(p);\n}\n', { path: 'a.ops' }),
    {
      code: fn('char* a = x, **b = y, *c;\nint (*d)(void) = z;'),
      findings: ['a', 'b', 'd'],
      output: fn('char* const a = x, ** const b = y, *c;\nint (* const d)(void) = z;'),
    },
  ],
});

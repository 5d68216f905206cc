import { testRule } from '../../support/rule-tester.js';

const pod = (item, text = 'Text.\n\n') => `/*\n\n=item ${item}\n\n${text}=cut\n\n*/\n\n`;
const F = 'int\nf(int a)\n{\n}\n';
const pmc = (code) => ({ path: 'a.pmc', code: `pmclass A {\n${code}}\n` });
const LONG = `int ${'f'.repeat(48)}(const char *first, int second)`;
const WRAPPED = LONG.replace(' int second', '\nint second');
const exact = { match: 'exact' };

testRule('function-docs', {
  valid: [
    pod('C<int f(int a)>') + F,
    pod('C<int\nf(int a)>') + F,
    pod('C<< int f(int a) >>') + F,
    pod('int f(int a);') + F,
    F + pod('C<int f(int a)>'),
    `${pod('C<int f(PARROT_INTERP, PMC *a, int b)>')}PARROT_EXPORT\nint\nf(SHIM_INTERP,\n    ARGIN_NULLOK(PMC *a), SHIM(int b) /* unused */) {}\n`,
    `${pod('C<int f(ARGIN(PMC *a))>')}PARROT_EXPORT int f(ARGIN(PMC *a)) {}\n`,
    `${pod('C<int f(int a)>\n\n=item C<int g(void)>')}${F}int g(void) {}\n`,
    pod('C<int f(int a)>\nText.', '') + F,
    `${pod('C<int f(int a)>')}int f(\n#if A\nint a\n#else\nlong a\n#endif\n) {}\n`,
    'int f(int a);\n#define G(a) int g(a) {}\nchar *s = "int h(void) {}";\n/* int i(void) {} */\n',
    `#if 0\n${F}#endif\n`,
    `/* HEADERIZER STOP */\n${F}`,
    `/* HEADERIZER SKIP */\n${F}`,
    { path: 'a_c.in', code: F },
    { path: 'a.ops', code: 'inline op a(in INT) {\n}\n' },
    pmc(`${pod('C<void init(PMC *)>')}    VTABLE void init(PMC *a) :no_wb {}\n`),
    pmc(`${pod('C<PMC *"name"()>')}    METHOD name() {}\n`),
    pmc(`${pod('name')}    METHOD name() {}\n`),
    { ...pmc('    METHOD name() {}\n'), options: { members: false } },
    { code: pod('C<f(a)>') + F, options: { match: 'name' } },
    { code: `${pod(`C<${WRAPPED}>`)}${LONG} {}\n`, options: exact },
  ],
  invalid: [
    { code: `/* Does a thing. */\n${F}`, findings: ['f'] },
    { code: `/* HEADERIZER SKIP */\nint g(void) {}\n${F}/* HEADERIZER STOP */\n`, findings: ['f'] },
    { code: `${pod('C<f>')}int option;\n${F}`, findings: ['f'] },
    { code: 'int f(a) int a; {}\n', findings: ['f'] },
    { code: pod('C<int f(int a)>', '') + F, findings: ['=item C<int f(int a)>'] },
    { code: pod('C<int f(int a)>', '=back\n\nText.\n\n') + F, findings: [{ line: 3 }] },
    { ...pmc('    VTABLE void init() {}\n'), findings: ['init'] },
    { path: 'a.ops', code: `BEGIN_OPS_PREAMBLE\n${F}END_OPS_PREAMBLE\n`, findings: ['f'] },
    ...['C<int f(long a)>', 'C<f>', 'C<int  f( int a )>', 'C<int old_name(int a)>'].map((item) => ({
      code: pod(item) + F,
      findings: [`=item ${item}`],
      output: pod('C<int f(int a)>') + F,
    })),
    {
      name: 'but keeps the item of a macro',
      code: `#define g(a) f(a)\n${pod('C<int g(int a)>')}${F}`,
      findings: ['f'],
    },
    {
      name: 'but keeps the item of a function that takes a callback',
      code: `${pod('C<int g(int (*f)(int))>')}int g(int (*f)(int)) {}\n${F}`,
      findings: ['f'],
    },
    {
      name: 'but keeps the item of a namesake',
      code: `${pod('C<int f(int a)>')}#if A\nint f(long a) {}\n#else\n${F}#endif\n`,
      findings: [{ text: 'f', line: 12 }],
    },
    {
      name: 'one stale item of two definitions once',
      code: `${pod('C<f>')}#if A\n${F}#else\n${F}#endif\n`,
      findings: ['=item C<f>'],
      output: `${pod('C<int f(int a)>')}#if A\n${F}#else\n${F}#endif\n`,
    },
    {
      code: `${pod(`C<${LONG}>`)}${LONG} {}\n`,
      options: exact,
      findings: [{ message: 'Lay out this `=item` as `make headerizer` does' }],
      output: `${pod(`C<${WRAPPED}>`)}${LONG} {}\n`,
    },
  ],
});

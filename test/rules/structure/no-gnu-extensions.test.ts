import { inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

const should = (text) => ({ text, level: 'should' });

testRule('no-gnu-extensions', {
  valid: [
    {
      path: 'fast.h',
      code: '#define NEXT goto *table[op]\n',
      files: { 'a.c': '#if USE_TABLE\n#  include "fast.h"\n#endif\n' },
    },
    {
      code: '#include "compat.h"\nint a __attribute__((unused));\n',
      files: { 'src/compat.h': '#ifndef __GNUC__\n#  define __attribute__(a)\n#endif\n' },
    },
    inFunction('EACH({ f(); });\na = b ? c : d && e;'),
    inFunction('puts("a ?: typeof(b)"); /* goto *p */'),
    'int f(int n, ...) __attribute__nonnull__(1);\n#define M(rest...) 0\n',
    '#ifdef __GNUC__\n#  define PURE __attribute__((pure))\n#endif\n',
    '#define __attribute__(x)\nint a __attribute__((unused));\n',
    { path: 'config/auto/cgoto/test_c.in', code: 'int main(void) { goto *p; }\n' },
    { path: 'a.ops', code: 'inline op typeof(out STR, invar PMC) {\n    goto NEXT();\n}\n' },
    {
      path: 'a.pmc',
      code: 'pmclass A {\n    METHOD typeof() {\n        SELF.typeof();\n    }\n}\n',
    },
  ],
  invalid: [
    {
      path: 'fast.h',
      code: '#define NEXT goto *table[op]\n',
      files: { 'a.c': '#include "fast.h"\n' },
      findings: ['goto *'],
    },
    { code: 'void f(void) { static void *table[] = { &&a, &&b }; a: b: ; }\n', findings: ['&&a'] },
    { ...inFunction('a = ({ f(); 1; });'), findings: ['({'] },
    { code: '#define ONE ({ 1; })\n#define TWO(a) ({ (a); })\n', findings: ['({', '({'] },
    { ...inFunction('typeof(a) b;\n__typeof__(a) c;'), findings: ['typeof', '__typeof__'] },
    { ...inFunction('switch (a) { case 1 ... 3: break; }'), findings: ['...'] },
    { ...inFunction('p = &&done;\ngoto *p;\ndone: ;'), findings: ['&&done', 'goto *'] },
    { code: 'int f(void) __attribute__((pure));\n', findings: ['__attribute__'] },
    { ...inMethod('a = b ? : c;'), findings: ['? :'] },
    { ...inOp('$1 = b ?: c;'), findings: ['?:'] },
  ],
});

testRule('no-gnu-extensions', {
  valid: [
    'struct a { unsigned n : 1; int m : 2; Flags k : 3; char s[10]; };\n',
    'void *f(void) { return 0; }\nvoid g(void) { return; }\nvoid (*h(void))(void) { return g; }\n',
    'int f(int asm) { return asm + "a"[0]; }\n',
    'int asm;\n#ifdef A\n#warning old\n#endif\n#define __inline\n__inline int f(void);\n',
    { path: 'a.pmc', code: 'pmclass A {\n    METHOD f() {\n    };\n}\n' },
  ],
  invalid: [
    {
      ...inFunction('puts(__FUNCTION__);\nasm("nop");\nreturn __builtin_expect(a, 0);'),
      findings: ['__FUNCTION__', 'asm', '__builtin_expect'],
    },
    { code: '#warning old\n', findings: ['warning'] },
    { code: 'struct a { char s[0]; };\nstruct b {};\n', findings: ['s[0]', '{}'] },
    {
      code: 'typedef unsigned char Byte;\nstruct a { Byte n : 1; long m : 2; };\n',
      findings: ['Byte', 'long'].map(should),
    },
    {
      code: 'void f(void) { return g(); };\nint a;;\n',
      findings: ['return g();', ';', ';'].map(should),
    },
    { code: '#define TABLE(p) ((p) = &&done)\n', findings: ['&&done'] },
    { code: '#if A\nint a = b ?: 1;\n#else\nint a = b ?: 2;\n#endif\n', findings: ['?:', '?:'] },
  ],
});

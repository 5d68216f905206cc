import { testRule } from '../../support/rule-tester.js';

testRule('no-double-negative', {
  valid: [
    '#ifndef __STDC_NO_ATOMICS__\nint a;\n#endif\n',
    '#include <openssl/ssl.h>\n#ifndef OPENSSL_NO_EC\nint a;\n#endif\n',
    '#ifdef NO_THREADS\n#endif\n#if defined(NO_A) && !defined(B)\n#endif\n',
    '#ifndef NDEBUG\n#endif\n#ifndef NOTIFY_ALL\n#endif\n#ifndef LINE_NO\n#endif\n',
    '#ifndef NO_THREADS\n#  define NO_THREADS 0\n#endif\n',
    '#ifndef PARROT_NO_OP_H_GUARD\n#endif\n',
    '/*\n#ifndef NO_A\n*/\n#define B !NO_A\n',
    { path: 'a.ops', code: '=pod\n\n#ifndef NO_A\n\n=cut\n' },
  ],
  invalid: [
    { code: '#if A\n#elif B && !defined(PARROT_NO_C)\n#endif\n', findings: ['PARROT_NO_C'] },
    { code: '#if ! DISABLE_GC || !defined NO_A\n#endif\n', findings: ['DISABLE_GC', 'NO_A'] },
    { code: '#ifndef SKIP_A\n#endif\n', options: { words: ['SKIP'] }, findings: ['SKIP_A'] },
    { path: 'a.pmc', code: '#ifndef NO_A\n#endif\npmclass A {\n}\n', findings: ['NO_A'] },
  ],
});

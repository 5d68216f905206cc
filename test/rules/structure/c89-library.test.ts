import { inFunction, inMethod } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

const CALL = inFunction('snprintf(a, 4, "a");').code;
const withFile = (name, code, path, text) => ({ name, code, files: { [path]: text } });

testRule('c89-library', {
  valid: [
    '#include <stdio.h>\n#include <unistd.h>\n#include "sys/stdint.h"\n',
    inFunction('strdup(a);\nprintf("%ld %5.2f %Lf %%zu %hd", a);\nscanf("%lf", &d);\nsay("%zu");'),
    inFunction(
      'int round = 1, bool = 0;\np->round(round + bool);\nputs("uint8_t"); /* snprintf() */',
    ),
    '#ifdef HAS_C99\n#include <stdint.h>\nuint8_t a;\n#endif\n',
    'typedef unsigned char uint8_t;\nuint8_t a;\nstatic int round(int n) { return n; }\nint f(void) { return round(1); }\n',
    '#define printf say\nvoid f(void) { printf("%zu", 1); }\n',
    withFile(
      "Parrot's `snprintf`",
      `#include "own.h"\n${CALL}`,
      'src/own.h',
      '#include "parrot/parrot.h"\n',
    ),
    withFile('a macro of a header', CALL, 'src/compat.h', '#define snprintf my_snprintf\n'),
    withFile('its own definition', CALL, 'src/compat.c', 'int\nsnprintf(char *a)\n{\n}\n'),
    withFile("Configure's probe", CALL, 'config/auto/snprintf/test_c.in', CALL),
    withFile("autoconf's macro", CALL, 'src/b.c', '#ifndef HAVE_SNPRINTF\n#endif\n'),
    withFile('a probed header', '#include <stdint.h>\n', 'a.h', '#ifdef HAVE_STDINT_H\n#endif\n'),
    withFile('a name of one', 'int8_t a;\n', 'a.h', '#if PARROT_HAS_HEADER_STDINT\n#endif\n'),
    withFile('its own header', '#include <stdint.h>\n', 'include/stdint.h', 'typedef int a;\n'),
    withFile(
      'a typedef of a header that its includer has',
      'bool f(void);\n',
      'a.h',
      'typedef int bool;\n',
    ),
    'enum { NAN };\nint a = NAN;\nstruct bool { int n; };\n#define NOT(bool) (!bool)\n',
    inFunction('scanf("%[^%z]a %[]%a]", a, b);'),
    { path: 'src/platform/win32/io.c', code: CALL },
  ],
  invalid: [
    {
      code: '#include <stdint.h>\nuint8_t a = UINT8_MAX;\nbool b;\n',
      findings: [{ text: '<stdint.h>', level: 'should' }, 'bool'],
    },
    { code: 'int64_t a, f(int64_t b);\nlong c = LLONG_MAX;\n', findings: ['int64_t', 'LLONG_MAX'] },
    {
      ...inFunction('snprintf(a, 4, "a");\nsnprintf(a, 4, "b");\nreturn sqrtf(round(sqrt(2)));'),
      findings: ['snprintf', 'sqrtf', 'round'],
    },
    {
      ...inFunction('fprintf(f, "%-8zu " "%lld %zu %a %lf", a);\nsscanf(s, "%hhd", &c);'),
      findings: ['%-8zu', '%lld', '%a', '%lf', '%hhd'],
    },
    { ...inMethod('return strtoll(a, NULL, 10);'), findings: ['strtoll'] },
    { ...inFunction('scanf("%[a-z] %zu", a, &n);'), findings: ['%zu'] },
    { code: 'bool a;\n', files: { 'a.h': 'bool f(void);\nextern bool b;\n' }, findings: ['bool'] },
    { code: '#define COPY(a, b) va_copy(a, b)\n', findings: ['va_copy'] },
    { code: '#if A\nuint8_t a;\n#else\nuint8_t b;\n#endif\n', findings: [{ line: 2 }] },
  ],
});

import { expect, test } from 'vitest';
import { Dialect } from '../../src/languages/c/dialect.js';
import { Document } from '../../src/languages/document.js';
import { detectFileType } from '../../src/source/file-type.js';
import { SourceText } from '../../src/source/source-text.js';
import { foreignText } from '../../src/workspace/discovery/foreign-text.js';

const reasonFor = (path, text) =>
  foreignText(new Document(path, detectFileType(path, text), new SourceText(text), new Dialect()));

test.each([
  'class Shape { public: int sides; };',
  '#ifndef A_CPP_H\n#define A_CPP_H\nclass API Shape\n    : Base\n{\n};\n#endif',
  'struct Square : public Shape {};',
  'struct Box {\nprivate:\n    int a;\n};',
  'namespace geo::flat {\n}',
  'template <typename T> T least(T a, T b);',
  'using namespace geo;',
  'enum class Side { left };',
  'void greet(const std::string &name);',
  '#include <vector>',
  '#ifndef __cplusplus\n#error C++ only\n#endif\nclass Shape {};',
])('%j is a C++ header', (text) => {
  expect(reasonFor('a.h', `${text}\n`)).toBe('a C++ header');
});

test.each([
  '/*\nclass Shape {\npublic:\n*/\nconst char *s = "std::string";',
  '#ifdef __cplusplus\nextern "C" {\n#endif',
  '#ifdef __cplusplus\n#  include <cstdio>\n#  if A\nclass Shape {};\n#  endif\n#endif',
  '#ifndef __cplusplus\nint a;\n#else\nnamespace geo {}\n#endif',
  '#if 0\nclass Shape {};\n#endif',
  '#define OPEN \\\n    namespace geo {',
  'struct class { int namespace; int private : 1; PMC *template; };',
  'typedef int class;\nclass f(void);\nclass g;',
  'static int f(int a) { switch (a) { case public: return a ? private : template < a; } }',
])('%j is C', (text) => {
  expect(reasonFor('a.h', `${text}\n`)).toBeUndefined();
});

const sub = (head, body = '') => `.sub ${head}\n${body}    .return ()\n.end\n`;
const COMPILED = sub('"f" :subid("cuid_3_1400000000.5")');

test.each([
  COMPILED,
  `# Copyright\n${sub('load')}${sub('"a" :subid("10_1300000000.25")').repeat(2)}`,
  sub('"_block11" :anon'),
  sub('"f"', '.annotate \'file\', "src/x.nqp"\n'),
  sub('"f"', '.annotate "file", "lib/x.pm"\n'),
  `## <Sum::term>\n.namespace ["Sum"]\n      ${sub('"term" :method')}`,
])('a compiler wrote %j', (text) => {
  expect(reasonFor('a.pir', text)).toBe('PIR written by a compiler');
});

test.each([
  sub("f :subid('outer')"),
  sub('main') + sub('helper') + COMPILED,
  sub('main', `    $S0 = <<'END'\n${COMPILED}${COMPILED}.annotate 'file', "x.nqp"\nEND\n`),
  `=pod\n\n${COMPILED}${COMPILED}\n=cut\n\n${sub('main')}`,
  sub('main', '.annotate "file", "a.pir"\n'),
  sub('main', '    .annotate "file", "made-up.p6"\n'),
  `# Copyright (C) 2010\n${sub('main', '.annotate "file", "made-up.nqp"\n')}`,
])('a person wrote %j', (text) => {
  expect(reasonFor('a.pir', text)).toBeUndefined();
});

import { expect, test, vi } from 'vitest';
import { check } from '../../src/engine/check.js';
import { defaultOptions } from '../../src/engine/rule.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { documentOf, memoryProject } from '../support/engine.js';

const ACROSS_FILES = /^(?:unique-header-guard|prototype-in-scope|parameter-names-match)$/;
const rules = BUILT_IN_RULES.filter(
  ({ id, group }) => group === 'defensive' || ACROSS_FILES.test(id),
).map((rule) => ({ rule, level: undefined, options: defaultOptions(rule) }));

function rulesFound(project, path, code) {
  const checks = { rules, known: BUILT_IN_RULES, lowestLevel: 'may', project };
  return check(documentOf(code, path, {}, project), checks).map(({ rule }) => rule.id);
}

const user = (header) =>
  `#include "${header}"\nstatic void\nf(void)\n{\nFoo *p = get();\nstep(p);\n}\n`;

test('a headerized file with no candidate reads only its own header', () => {
  const project = memoryProject({
    'include/a.h': '#include "b.h"\nint f(int n);\n',
    'include/b.h': '',
  });
  const [read, files] = [vi.spyOn(project, 'read'), vi.spyOn(project, 'files')];
  const code =
    '/* HEADERIZER HFILE: include/a.h */\n#include "a.h"\nint\nf(int n)\n{\nreturn n;\n}\n';
  expect(rulesFound(project, 'src/a.c', code)).toEqual([]);
  expect(read.mock.calls).toEqual([['include/a.h']]);
  expect(files).not.toHaveBeenCalled();
});

test('a header is read once, and counts only for the files that include it', () => {
  const project = memoryProject({
    'include/a.h': '#define step(x) x++\n',
    'include/b.h': 'void step(Foo *p);\n',
  });
  const read = vi.spyOn(project, 'read');
  expect(rulesFound(project, 'src/a.c', user('a.h'))).toEqual([]);
  expect(rulesFound(project, 'src/b.c', user('b.h'))).toEqual(['const-pointer']);
  expect(rulesFound(project, 'src/c.c', user('a.h'))).toEqual([]);
  expect(read).toHaveBeenCalledTimes(2);
});

test('each project below a root finds its own headers', () => {
  const project = memoryProject({
    'one/include/a.h': '#define step(x) x++\n',
    'two/include/a.h': 'void step(Foo *p);\n',
  });
  expect(rulesFound(project, 'one/src/a.c', user('a.h'))).toEqual([]);
  expect(rulesFound(project, 'two/src/a.c', user('a.h'))).toEqual(['const-pointer']);
});

test('the text being checked counts, not its copy on disk', () => {
  const project = memoryProject({
    'include/a.h': '#define step(x) x++\n',
    'include/b.h': '#include "a.h"\n',
  });
  expect(rulesFound(project, 'include/a.h', user('b.h'))).toEqual(['const-pointer']);
});

test('no include leads out of the root', () => {
  const project = memoryProject({ 'src/a.h': '' });
  const list = vi.spyOn(project, 'list');
  rulesFound(project, 'src/a.c', user('../../a.h'));
  expect(list.mock.calls.flat().sort()).toEqual(['', 'src']);
});

test('a header past the limits of the parser does not stop the check', () => {
  const project = memoryProject({
    'include/a.h': `#define DEEP ${'('.repeat(5000)}\nvoid step(Foo *p);\n`,
  });
  const code = user('a.h').replace('get()', 'DEEP');
  expect(rulesFound(project, 'src/a.c', code)).toEqual(['const-pointer']);
});

test('a type is found among the other contents of a header', () => {
  const project = memoryProject({
    'include/a.h': [
      '#ifdef __cplusplus\nextern "C" {\n#endif',
      "static int brace(void)\n{\n  return '{';\n}",
      '#define OPEN { \\\n  ;',
      'typedef struct {\n#ifdef WIDE\n  long size;\n#endif\n  char *name;\n} Foo;',
      '#ifdef __cplusplus\n}\n#endif\n',
    ].join('\n'),
  });
  const code = '#include "a.h"\nstatic void\nf(Foo *p)\n{\nshow(p->name);\n}\n';
  expect(rulesFound(project, 'src/a.c', code)).toEqual(['const-parameter']);
});

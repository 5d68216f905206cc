// Files that are searched for a name, but not checked.
import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';

const TABLE = 'ENTRY(peek)\n';

test('a table or a C++ file counts as it is on disk, with the cache too', () => {
  const box = sandbox({
    '.gitignore': 'build/\n',
    'build/old.cpp': TABLE,
    'src/a.c': 'int\npeek(int *box)\n{\n    return *box;\n}\n',
  });
  const isReported = (...paths) => {
    const { stdout } = box.run(['--cache', '--select', 'const-parameter', ...paths]);
    return stdout.includes('point to `const`');
  };
  expect(isReported()).toBe(true);
  box.write('bindings/all.cpp', TABLE);
  expect([isReported(), isReported('src/a.c')]).toEqual([false, false]);
  box.write('bindings/all.cpp', '#include "all.txt"\n');
  box.write('bindings/all.txt', '');
  expect(isReported()).toBe(true);
  box.write('bindings/all.txt', TABLE);
  expect(isReported()).toBe(false);
});

import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { checkFiles } from '../../src/index.js';
import { sandbox } from '../support/cli.js';
import { repository } from '../support/git.js';

const PARROT = {
  '.parrotlintrc': '{ "ignore": ["ignored.c"] }',
  '.gitattributes': 'marked.c linguist-vendored\n',
  'lib/Parrot/Distribution.pm': 'sub is_c_exemption {\n qw{ src/gc/malloc.c };\n}\n',
  't/codingstd/trailing_space.t': '__DATA__\nsrc/gc/spaced.c\n',
  'include/show.h': '#define SHOW(x) puts(#x)\n',
  'src/gc/malloc.c': 'int a=1;\n',
  'src/gc/ignored.c': 'int a=1;\n',
  'src/gc/marked.c': 'int a=1;\n',
  'src/gc/spaced.c': 'int a; \n',
  'src/gc/own.c': '#include "show.h"\nvoid f(void)\n{\n    SHOW(a+b);\n    g(a+b);\n}\n',
};
const select = ['operator-spacing', 'no-trailing-space'];

test.each([
  ['cone', ['--cone', 'src/gc']],
  ['sparse index', ['--cone', '--sparse-index', 'src/gc']],
  ['pattern', ['--no-cone', '/src/gc/']],
])('a %s checkout is checked as a full one is', async (_, how) => {
  const box = repository(PARROT);
  const check = () => checkFiles(['src/gc'], { cwd: box.root, select });
  const full = await check();
  const places = full.files.flatMap(({ path, diagnostics }) =>
    diagnostics.map(({ line }) => `${path}:${line}`),
  );
  expect(new Set(places)).toEqual(new Set(['src/gc/own.c:5']));
  box.git('sparse-checkout', 'set', ...how);
  expect(existsSync(box.path('include'))).toBe(false);
  expect(await check()).toEqual(full);
});

test('the cache sees a change to a header that is not checked out', async () => {
  const box = repository(PARROT);
  box.commit({ 'include/show.h': '#define SHOW(x) use(x)\n' });
  box.git('sparse-checkout', 'set', '--cone', 'src/gc');
  const lines = async () => {
    const { files } = await checkFiles(['src/gc/own.c'], { cwd: box.root, select, cache: true });
    return [...new Set(files[0].diagnostics.map(({ line }) => line))];
  };
  expect(await lines()).toEqual([4, 5]);
  box.git('checkout', '-q', 'HEAD~');
  expect(await lines()).toEqual([5]);
});

test('nothing is fixed in a partial clone that has not fetched the exemptions', () => {
  const origin = repository(PARROT);
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const box = sandbox();
  const url = pathToFileURL(origin.root).href;
  origin.git('clone', '-q', '--filter=blob:none', '--sparse', url, box.root);
  origin.git('-C', box.root, 'sparse-checkout', 'set', 'src/gc');
  const { status, stderr } = box.run(['--fix', 'src/gc']);
  expect([status, box.read('src/gc/malloc.c')]).toEqual([2, PARROT['src/gc/malloc.c']]);
  expect(stderr).toMatch(/^[^\n]*run `git sparse-checkout add lib\/Parrot t\/codingstd`\n$/);
});

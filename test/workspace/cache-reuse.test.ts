// Which files a run checks again. That the output is right is for the other tests of the cache.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { blockText } from '../../src/project/c/headerizer/layout.js';
import { functionsFor } from '../../src/project/c/headerizer/stale.js';
import { openCache } from '../../src/workspace/cache/cache.js';
import { Dependencies } from '../../src/workspace/cache/dependencies.js';
import { Staleness } from '../../src/workspace/cache/staleness.js';
import { cacheFolderIn } from '../../src/workspace/cache/store.js';
import { discover } from '../../src/workspace/discovery/discover.js';
import { run } from '../../src/workspace/run/run.js';
import { sandbox } from '../support/cli.js';
import { documentOf } from '../support/engine.js';

const SOURCE =
  '/* HEADERIZER HFILE: a.h */\n\n/* Reads a cell. */\nint\npeek(int *cell)\n{\n    ASSERT_ARGS(peek)\n    return *cell;\n}\n';
const BLOCK = blockText(functionsFor('a.c', documentOf(SOURCE).c));
const HEADER = `#ifndef PARROT_A_GUARD\n#define PARROT_A_GUARD\n/* HEADERIZER BEGIN: a.c */\n${BLOCK}/* HEADERIZER END: a.c */\n#endif\n`;

beforeEach(() => {
  vi.stubGlobal('BUILD_ID', 'test');
});

async function countChecked({ root }) {
  const options = { cwd: root, jobs: 1 };
  const cache = openCache(cacheFolderIn(root), options, []);
  let count = 0;
  await run(await discover([], root), { ...options, cache, onProgress: () => count++ });
  return count;
}

test.each([
  ['a body', '*cell;', 'cell[1];', 1],
  ['a comment between functions', 'a cell', 'one cell', 1],
  ['a heading', 'int *cell', 'long *cell', 2],
  ['a comment for the headerizer', 'Reads a cell.', 'HEADERIZER SKIP', 2],
])('after an edit to %s', async (_, before, after, count) => {
  const box = sandbox({ 'a.c': SOURCE, 'a.h': HEADER });
  expect(await countChecked(box)).toBe(2);
  box.write('a.c', SOURCE.replace(before, after));
  expect(await countChecked(box)).toBe(count);
  expect(await countChecked(box)).toBe(0);
});

test('edit after edit, each is checked once and the cache does not go on growing', async () => {
  const box = sandbox({ 'a.c': SOURCE, 'a.h': HEADER, 'b.c': 'int b;\n' });
  const folder = cacheFolderIn(box.root).path;
  const sizes = [];
  await countChecked(box);
  for (let edit = 10; edit < 40; edit++) {
    if (edit % 2) box.write('a.c', SOURCE.replace('*cell;', `cell[${edit}];`));
    else box.write('b.c', `int b${edit};\n`);
    expect([await countChecked(box), await countChecked(box)]).toEqual([1, 0]);
    const [name] = readdirSync(folder).filter((one) => one !== '.gitignore');
    sizes.push(statSync(join(folder, name)).size);
  }
  // A file's stamp is stored only once the file is old enough, so sizes differ a little.
  expect(Math.max(...sizes.slice(-10))).toBeLessThan(sizes[3] + 1000);
});

test('a `#` in a comment does not tie a file to the macros of headers', async () => {
  const box = sandbox({
    'a.h': '#ifndef PARROT_A_GUARD\n#define PARROT_A_GUARD\n#define NEXT STEP(1+2)\n#endif\n',
    'b.c': '/* See #note. */\nint b;\n',
  });
  await countChecked(box);
  box.write('b.c', '/* See #note. */\nint c;\n');
  expect(await countChecked(box)).toBe(1);
});

test('a file that the settings leave out is not judged again until they change', async () => {
  const box = sandbox({ 'a.c': SOURCE, '.parrotlintrc': '{ "ignore": ["a.c"] }' });
  expect([await countChecked(box), await countChecked(box)]).toEqual([1, 0]);
  box.write('.parrotlintrc', '{}');
  expect(await countChecked(box)).toBe(1);
});

test('a search that an edit did not change is stored with the new digest of the file', () => {
  const dependencies = new Dependencies();
  const inputs = dependencies.add({ kind: 'file', root: '/', path: 'a.c', digest: 'old' });
  const search = dependencies.add({
    kind: 'search',
    root: '/',
    word: 'peek',
    found: ['a.c'],
    inputs,
  });
  const disk = (digest, text) => ({
    hasChanged: (input) => input.digest !== digest,
    versionOf: vi.fn(() => ({ digest, text })),
  });
  const isStale = (id, state) => new Staleness(dependencies, state).isStale(id);
  expect(isStale(search, disk('new', 'peek(1);'))).toBe(false);

  const unchanged = disk('new', 'peek(1);');
  expect([isStale(search, unchanged), isStale(inputs, unchanged)]).toEqual([false, true]);
  expect(unchanged.versionOf).not.toHaveBeenCalled();
  expect(isStale(search, disk('newer', 'poke(1);'))).toBe(true);
});

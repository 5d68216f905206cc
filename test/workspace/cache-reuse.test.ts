// Which files a run checks again. That the output is right is for the other tests of the cache.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { blockText } from '../../src/project/c/headerizer/layout.js';
import { functionsFor } from '../../src/project/c/headerizer/stale.js';
import { openCache } from '../../src/workspace/cache/cache.js';
import { Dependencies } from '../../src/workspace/cache/dependencies.js';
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
  expect(Math.min(...sizes.slice(-10))).toBeLessThan(sizes[3]);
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

test('a search that outlasts an edit rests on the edited file from then on', () => {
  const [READ, SEARCH] = [0, 1];
  const dependencies = new Dependencies();
  dependencies.addStored([
    ['read', '/', 'a.c', 'old'],
    ['extract', READ, ['search', '/', 'peek', ['a.c']]],
  ]);
  const disk = (mark, text) => ({
    confirms: (answer) => answer[3] === mark,
    textOf: vi.fn(() => text),
  });
  expect(dependencies.judge(disk('new', 'peek(1);'))(SEARCH)).toBe(true);
  dependencies.renew(() => 'new');

  const unchanged = disk('new', 'peek(1);');
  expect([SEARCH, READ].map(dependencies.judge(unchanged))).toEqual([true, false]);
  expect(unchanged.textOf).not.toHaveBeenCalled();
  expect(dependencies.judge(disk('newer', 'poke(1);'))(SEARCH)).toBe(false);
});

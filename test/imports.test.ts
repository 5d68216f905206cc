import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from './support/cli.js';

/** Each imports only from those before it. Biome refuses circles within a folder. */
const LAYERS = [
  ...['source', 'languages', 'project', 'format', 'engine', 'rules', 'config', 'report'],
  ...['workspace', 'lsp', 'cli', 'api', 'index'],
];

const layerOf = (path) => LAYERS.indexOf(path.split(/[./]/, 1)[0]);

const SOURCES = readdirSync(join(REPOSITORY, 'src'), { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts'));

const IMPORTS = SOURCES.flatMap((from) =>
  Array.from(
    readFileSync(join(REPOSITORY, 'src', from), 'utf8').matchAll(/(?:from |import\()'(\..*)\.js'/g),
    ([, path]) => ({ from, to: posix.join(posix.dirname(from), path) }),
  ),
);

test('every source file is in a known layer', () => {
  expect(SOURCES.filter((path) => layerOf(path) < 0)).toEqual([]);
});

test('no import runs the wrong way', () => {
  expect(IMPORTS).toContainEqual({ from: 'index.ts', to: 'api' });
  expect(IMPORTS.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

import { expect, test } from 'vitest';
import { ownCopy } from '../editors/vscode/src/own-copy.js';
import manifest from '../package.json' with { type: 'json' };
import { sandbox } from './support/cli.js';

const SCRIPT = `node_modules/${manifest.name}/${manifest.bin['parrot-lint']}`;

test("the extension finds the nearest installed copy of the package's command", () => {
  const box = sandbox({ [`a/${SCRIPT}`]: '', [`a/b/${SCRIPT}`]: '' });
  expect(ownCopy(box.path('a/b'))).toBe(box.path(`a/b/${SCRIPT}`));
  expect(ownCopy(box.path('a/c/d'))).toBe(box.path(`a/${SCRIPT}`));
  expect(ownCopy(box.root)).toBeUndefined();
});

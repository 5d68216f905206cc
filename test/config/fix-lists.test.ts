import { expect, test } from 'vitest';
import { checkFiles, fixText } from '../../src/index.js';
import { sandbox } from '../support/cli.js';

const CODE = 'int\nf(char *p)\n{\n    if(p == NULL) return 1; // none\n}\n';
const select = ['keyword-spacing', 'no-cpp-comments', 'boolean-test'];

async function fixed(config, path = 'a.c', unsafeFixes = false) {
  const { root: cwd } = sandbox({ '.parrotlintrc': JSON.stringify(config) });
  const { text, diagnostics } = await fixText(CODE, { cwd, path, select, unsafeFixes });
  return [text.split('\n')[3].trim(), ...diagnostics.map(({ rule, fix }) => `${rule} ${fix}`)];
}

test('`unfixable` takes rules and groups, and holds under --unsafe-fixes', async () => {
  expect(await fixed({ unfixable: ['layout', 'boolean-test'] }, 'a.c', true)).toEqual([
    'if(p == NULL) return 1; /* none */',
    'keyword-spacing null',
    'boolean-test null',
  ]);
});

test('`safeFixes` makes --fix apply an unsafe fix, unless it is unfixable too', async () => {
  expect(await fixed({ safeFixes: ['structure'] })).toEqual(['if (!p) return 1; /* none */']);
  expect(await fixed({ safeFixes: ['boolean-test'], unfixable: ['boolean-test'] })).toContain(
    'boolean-test null',
  );
});

test('a fix under `safeFixes` may change a comment', async () => {
  const { root: cwd } = sandbox({ '.parrotlintrc': '{ "safeFixes": ["copyright"] }' });
  const options = { cwd, path: 'a.c', select: ['copyright'] };
  expect((await fixText('/* Copyright 2009 Parrot Foundation */\n', options)).text).toBe(
    '/* Copyright (C) 2009, Parrot Foundation. */\n',
  );
});

test('an override adds to the lists, for its files only', async () => {
  const config = {
    unfixable: ['no-cpp-comments'],
    overrides: [{ files: ['old/'], unfixable: ['layout'], safeFixes: ['boolean-test'] }],
  };
  expect((await fixed(config, 'old/a.c'))[0]).toBe('if(!p) return 1; // none');
  expect((await fixed(config, 'new/a.c'))[0]).toBe('if (p == NULL) return 1; // none');
});

test('a fix does not reach a file in which its rule is unfixable', async () => {
  const files = {
    'a.h': 'int size(char *p);\n',
    'a.c': '#include "a.h"\n\nint\nsize(char *p)\n{\n    return *p;\n}\n',
  };
  const changed = async (overrides) => {
    const config = JSON.stringify({ safeFixes: ['const-parameter'], overrides });
    const box = sandbox({ ...files, '.parrotlintrc': config });
    await checkFiles(['.'], { cwd: box.root, select: ['const-parameter'], fix: true });
    return Object.keys(files).filter((name) => box.read(name) !== files[name]);
  };
  expect(await changed([])).toEqual(['a.h', 'a.c']);
  expect(await changed([{ files: ['*.h'], unfixable: ['const-parameter'] }])).toEqual([]);
});

test('an unknown name is an error', async () => {
  await expect(fixed({ unfixable: ['layuot'] })).rejects.toThrow(
    '.parrotlintrc:1: unknown rule or group "layuot"; did you mean "layout"?',
  );
});

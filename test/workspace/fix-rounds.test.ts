// A fix runs the rules that only report once, at the end, and brings headers up to date afterwards.
import { chmodSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { checkFiles } from '../../src/index.js';
import { blockText } from '../../src/project/c/headerizer/layout.js';
import { functionsFor } from '../../src/project/c/headerizer/stale.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { sandbox } from '../support/cli.js';
import { documentOf } from '../support/engine.js';

const source = (name, star) =>
  `/* HEADERIZER HFILE: all.h */\n#include "all.h"\n\nint\n${name}(char${star}text)\n{\n    return *text;\n}\n\n#ifndef NO_TEXT\n#endif\n`;
const block = (name, star) => {
  const entries = blockText(functionsFor(`${name}.c`, documentOf(source(name, star)).c));
  return `/* HEADERIZER BEGIN: ${name}.c */\n${entries}/* HEADERIZER END: ${name}.c */\n`;
};
const tree = (star) => ({
  'one.c': source('one', star),
  'two.c': source('two', star),
  'all.h': `extern char${star}name;\n${block('one', star)}${block('two', star)}`,
});
const [UNFIXED, FIXED] = [tree('* '), tree(' *')];
const select = ['pointer-star', 'no-double-negative', 'headerizer-block'];
const textsIn = (box) =>
  Object.fromEntries(Object.keys(FIXED).map((name) => [name, box.read(name)]));

test.each(['1', '3'])('with --jobs %s, what is reported is a check of the fixed tree', (jobs) => {
  const box = sandbox(UNFIXED);
  const args = ['--select', select.join(), '--format', 'compact', '--jobs', jobs];
  const { stdout } = box.run([...args, '--fix']);
  expect(textsIn(box)).toEqual(FIXED);
  expect(stdout.match(/no-double-negative/g)).toHaveLength(2);
  expect(box.run(args).stdout).toBe(stdout);
});

test('a rule with no fix sees a changed file once', async () => {
  const box = sandbox(UNFIXED);
  const create = vi.spyOn(
    BUILT_IN_RULES.find(({ id }) => id === 'no-double-negative'),
    'create',
  );
  await checkFiles(['.'], { cwd: box.root, select, fix: true });
  const seen = create.mock.calls.filter(([{ path }]) => path === 'one.c');
  create.mockRestore();
  expect(seen.map(([{ source }]) => source.text)).toEqual([FIXED['one.c']]);
});

test('a suppression of a rule with no fix is not removed as unused', async () => {
  const line = (star) =>
    `#ifndef NO_TEXT /* parrot-lint-disable-line no-double-negative */\nchar${star}s;\n#endif\n`;
  const box = sandbox({ 'a.c': line('* ') });
  await checkFiles(['.'], { cwd: box.root, select: [...select, 'unused-suppression'], fix: true });
  expect(box.read('a.c')).toBe(line(' *'));
});

describe('a signature keeps its layout where the header', () => {
  const fixIn = async (box, paths) => {
    const { files } = await checkFiles(paths, { cwd: box.root, select, fix: true });
    expect(box.read('one.c')).toBe(UNFIXED['one.c']);
    return files.find(({ path }) => path === 'one.c').diagnostics[0].message;
  };

  test('is outside the run', async () => {
    expect(await fixIn(sandbox(UNFIXED), ['one.c'])).toContain('is not part of this run');
  });

  test('is read-only', async () => {
    const box = sandbox(UNFIXED);
    chmodSync(box.path('all.h'), 0o444);
    expect(await fixIn(box, ['.'])).toContain('is read-only');
  });

  test('has the rule turned off', async () => {
    const config = '{ "overrides": [{ "files": ["all.h"], "rules": { "pointer-star": "off" } }] }';
    const box = sandbox({ ...UNFIXED, '.parrotlintrc': config });
    expect(await fixIn(box, ['.'])).toContain('has the rule turned off there');
  });
});

test('what --diff leaves in the cache does not hide findings from a check', () => {
  const box = sandbox(FIXED);
  const args = ['--cache', '--select', select.join(), '--format', 'compact'];
  expect(box.run([...args, '--diff'])).toMatchObject({ status: 0, stdout: '' });
  expect(box.run(args).stdout).toContain('no-double-negative');
});

test('--diff does not call the findings of a baseline gone', () => {
  const box = sandbox(FIXED);
  const args = ['--select', select.join()];
  box.run([...args, '--write-baseline', 'old.json']);
  expect(box.read('old.json')).toContain('no-double-negative');
  box.write('.parrotlintrc', '{ "baseline": "old.json" }');
  expect(box.run([...args, '--diff'])).toMatchObject({ status: 0, stderr: '' });
});

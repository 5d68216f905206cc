import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { fixText } from '../../src/index.js';
import { sandbox } from '../support/cli.js';
import { repository } from '../support/git.js';

const CODE = 'int a;\n';
const notice = (holder) => `/* Copyright (C) 2009, ${holder}. */\n`;
const [PARROT, OTHER] = [notice('Parrot Foundation'), notice('Example Group')];

/** The notice that the fix adds, or why it adds none. */
async function outcome(cwd, path = 'src/a.c') {
  const options = { cwd, path, select: ['copyright'], unsafeFixes: true };
  const { text, diagnostics } = await fixText(CODE, options);
  return (
    /Copyright.*/.exec(text)?.[0] ?? /\(not fixed, because (.*)\)/.exec(diagnostics[0].message)?.[1]
  );
}

describe('a new notice', () => {
  const OWN_HOLDER = JSON.stringify({ rules: { copyright: ['should', { holder: 'Ours' }] } });
  test.each([
    [{ 'lib/b.c': OTHER }, 'other files name Example Group'],
    [{ LICENSE: OTHER }, 'other files name Example Group'],
    [{ 'lib/b.c': PARROT, 'lib/c.c': PARROT, 'src/d.c': OTHER }, 'other files name Example Group'],
    [{ 'lib/b.c': OTHER, 'lib/c.c': OTHER, 'src/d.c': PARROT }, 'other files name Example Group'],
    [{ 'lib/b.c': OTHER, 'src/c.c': PARROT, 'src/d.c': PARROT }, 'Parrot Foundation.'],
    [{ 'vendor/b.c': OTHER }, 'Parrot Foundation.'],
    [
      { '.parrotlintrc': OWN_HOLDER, 'lib/b.c': OTHER, 'lib/c.c': OTHER },
      'other files name Example Group',
    ],
    [{ '.parrotlintrc': OWN_HOLDER, 'lib/b.c': OTHER, 'src/c.c': CODE }, 'Ours.'],
  ])('among %j: %s', async (files, expected) => {
    expect(await outcome(sandbox({ ...files, 'src/a.c': CODE }).root)).toContain(expected);
  });
});

describe('the years', () => {
  const UNKNOWN = 'git cannot tell the years of this file';

  function shallowClone() {
    const origin = repository();
    const commitIn = (year, files) => {
      origin.stage(files);
      origin.git('commit', '-qm', 'change', '--date', `${year}-06-01T12:00:00`);
    };
    commitIn(2004, { README: '' });
    commitIn(2005, { 'a.c': CODE });
    commitIn(2008, { README: 'a' });
    commitIn(2009, { 'b.c': 'long b;\n' });
    origin.git('clone', '-q', '--depth', '2', pathToFileURL(origin.root).href, 'clone');
    return origin;
  }

  test('are known in a shallow clone only for a file that began after the cut', async () => {
    const cwd = shallowClone().path('clone');
    expect(await outcome(cwd, 'a.c')).toBe(UNKNOWN);
    expect(await outcome(cwd, 'b.c')).toBe('Copyright (C) 2009, Parrot Foundation.');
  });

  test('are asked for again when the clone is deepened', () => {
    const box = shallowClone();
    const args = ['--select', 'copyright', '--cache', '--format', 'sarif', 'a.c'];
    const report = () => box.run(args, { cwd: 'clone' }).stdout;
    expect(report()).not.toContain('"fixes"');
    box.git('-C', 'clone', 'fetch', '-q', '--deepen', '2');
    expect(report()).toContain('Copyright (C) 2005,');
  });

  test('are not known where git refuses the repository', async () => {
    const box = repository({ 'src/a.c': CODE });
    box.git('config', 'core.repositoryFormatVersion', '99');
    expect(await outcome(box.root)).toBe(UNKNOWN);
  });
});

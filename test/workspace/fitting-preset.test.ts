import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';

const HEADER = '#ifndef TALLY_H\n#define TALLY_H\nint tallyUp(void);\n#endif /* TALLY_H */\n';
const PLAIN = {
  'tally.h': HEADER,
  'README.md': 'Counts. Checked by parrot-lint.\n',
  Makefile: 'all:\n',
};
const WHOLE = ['copyright', 'editor-coda', 'header-guard', 'snake-case'];

const rulesIn = (box, ...args) =>
  box
    .json([...args, 'tally.h'])
    .files.flatMap(({ diagnostics }) => diagnostics.map(({ rule }) => rule))
    .sort();

test.each([
  ['plain C', PLAIN, []],
  ['a language on Parrot', { ...PLAIN, 'README.md': 'Runs on Parrot.\n' }, ['editor-coda']],
  ['a library with a setup.pir', { ...PLAIN, 'setup.pir': '' }, ['editor-coda']],
  ['Parrot', { ...PLAIN, 'include/parrot/parrot.h': '' }, WHOLE],
  ['a folder that says too little', { 'tally.h': HEADER, README: '' }, WHOLE],
])('with no preset named, %s gets the rules that fit it', (_, files, rules) => {
  expect(rulesIn(sandbox(files))).toEqual(rules);
});

test('a preset, a rule or an option that is named wins', () => {
  const box = sandbox(PLAIN);
  expect(rulesIn(box, '--preset', 'pdd07')).toEqual(WHOLE);
  expect(rulesIn(box, '--select', 'editor-coda')).toEqual(['editor-coda']);
  box.write('.parrotlintrc', '{ "rules": { "copyright": ["should", { "holder": "Tally" }] } }');
  expect(rulesIn(box)).toEqual(['copyright']);
});

test('the cache, `rules` and `init` follow the choice', () => {
  const box = sandbox(PLAIN);
  expect(rulesIn(box, '--cache')).toEqual([]);
  expect(box.run(['rules']).stdout).toMatch(/editor-coda +off/);
  box.write('setup.pir', '');
  expect(rulesIn(box, '--cache')).toEqual(['editor-coda']);
  box.run(['init']);
  expect(box.read('.parrotlintrc')).toContain('"preset": "extension"');
});

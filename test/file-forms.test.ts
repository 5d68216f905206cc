// Every rule's own examples, saved as people save files, against their clean twins.
import { describe, expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../src/rules/index.js';
import { sandbox } from './support/cli.js';
import { DEFAULT_PATH, lint, runFix } from './support/engine.js';

const ABOUT_THE_FORM = ['file-encoding', 'line-endings', 'final-newline'];
const RULES = BUILT_IN_RULES.filter(({ id }) => !ABOUT_THE_FORM.includes(id));
const EXAMPLES = RULES.flatMap(({ id, docs }) =>
  docs.examples.map(({ path = DEFAULT_PATH, bad, files }) => ({ id, bad, setup: { path, files } })),
);

const utf16 = (text) => Buffer.from(text, 'utf16le');
const FORMS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

const places = (findings) =>
  findings.map(({ rule, line, column, endLine, endColumn }) => [
    rule,
    line,
    column,
    endLine,
    endColumn,
  ]);
const findingsOf = (code, setup) => places(lint(code, RULES, setup));

describe.each(Object.entries(FORMS))('%s', (form, save) => {
  const examples = EXAMPLES.filter(({ bad }) => form !== 'Latin-1' || !/[^\0-\xff]/.test(bad));

  test('gives the same findings', () => {
    for (const { id, bad, setup } of examples)
      expect(findingsOf(save(bad), setup), id).toEqual(findingsOf(bad, setup));
  });

  test('gets the same fixes, saved in its own form', () => {
    for (const { id, bad, setup } of examples) {
      const { bytes } = runFix(save(bad), RULES, setup);
      expect(Buffer.from(bytes), id).toEqual(save(runFix(bad, RULES, setup).text));
    }
  });
});

test('mixed line ends give the same findings', () => {
  for (const { id, bad, setup } of EXAMPLES) {
    let count = 0;
    const mixed = bad.replaceAll('\n', () => (count++ % 2 === 0 ? '\r\n' : '\n'));
    expect(findingsOf(mixed, setup), id).toEqual(findingsOf(bad, setup));
  }
});

test('a missing final newline moves no finding', () => {
  // The coda is missed at the very end, wherever that is, and Parrot wants the newline itself.
  const starts = (code, setup) =>
    lint(code, RULES, setup)
      .filter(({ rule, message }) => rule !== 'editor-coda' && !message.includes('with a newline'))
      .map(({ rule, line, column }) => [rule, line, column]);
  for (const { id, bad, setup } of EXAMPLES)
    expect(starts(bad.replace(/\n$/, ''), setup), id).toEqual(starts(bad, setup));
});

test('an upper-case extension changes only what is said of the name', () => {
  const apartFromName = (code, setup) =>
    findingsOf(code, setup).filter(([rule]) => !rule.startsWith('filename'));
  for (const { id, bad, setup } of EXAMPLES) {
    const path = setup.path.replace(/\.\w+$/, (extension) => extension.toUpperCase());
    expect(apartFromName(bad, { ...setup, path }), id).toEqual(apartFromName(bad, setup));
  }
});

test.each([
  ['a.c', 'int a;\n\f\nvoid\nf(void)\n{\n\f\n    if(a)\n        g();\n}\n'],
  ['a.pir', '.sub a\n.end\n\f\n.sub b\n    goto c\n.end\n'],
])('form feeds in %s are blank lines, and stay', (path, code) => {
  expect(findingsOf(code, { path })).toEqual(findingsOf(code.replaceAll('\f', ''), { path }));
  expect(runFix(code, RULES, { path }).text.split('\f')).toHaveLength(code.split('\f').length);
});

test('Windows-1252 bytes survive a fix of their own line', () => {
  const line = (comment) => Buffer.from(`int a; ${comment}\n`, 'latin1');
  const { bytes } = runFix(line('// \x80 \x85 \x93caf\xe9\x94\xa0'), 'no-cpp-comments');
  expect(Buffer.from(bytes)).toEqual(line('/* \x80 \x85 \x93caf\xe9\x94\xa0 */'));
});

test('empty files of every kind are checked, and left empty by layout fixes', () => {
  const names = ['a.c', 'b.h', 'c.pmc', 'd.ops', 'e.y', 'f.l', 'g.pir', 'h.pasm', 'i.pod', 'j.pm'];
  const box = sandbox(Object.fromEntries(names.map((name) => [name, ''])));
  expect(box.json([]).files.map(({ path }) => path)).toEqual(names);
  expect(box.run(['--fix', '--select', 'layout'])).toMatchObject({ status: 0, stderr: '' });
  expect(names.map((name) => box.read(name)).join('')).toBe('');
});

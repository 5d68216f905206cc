import { expect, test } from 'vitest';
import { checkText, fixText } from '../../src/index.js';
import { sandbox } from '../support/cli.js';

/** The source of a rule that reports one word. Later `fields` win. */
const rule = (fields = '') => `{
  id: 'no-word', group: 'own', level: 'should', languages: ['c'], docs: { summary: 'Avoid a word' },
  options: { word: { default: 'goto', description: 'The word' } },
  create: ({ options, report }) => ({ tokens: { [options.word]: (at) => report({ at, message: 'Avoid this' }) } }),
  ${fields} }`;
const reporting = (fields) =>
  rule(`create: ({ report }) => ({ token: (at) => report({ at, message: 'm', ${fields} }) })`);

function project(exported, config = {}, files = {}) {
  const box = sandbox({
    '.parrotlintrc': JSON.stringify({ plugins: ['./own.mjs'], ...config }),
    'own.mjs': `export default ${exported};`,
    ...files,
  });
  return { ...box, options: { cwd: box.root, path: 'src/a.c', select: ['own'] } };
}

test('a rule is configured and suppressed like any other', async () => {
  const { options } = project(`[${rule()}]`, { rules: { 'no-word': ['must', { word: 'auto' }] } });
  const code = 'auto int a; /* parrot-lint-disable-line no-word */\nauto int b;\n';
  expect((await checkText(code, options)).diagnostics).toMatchObject([
    { rule: 'no-word', level: 'must', line: 2, endColumn: 5 },
  ]);
});

test('a rule from a package is listed and explained', () => {
  const files = { 'node_modules/house-rules/index.js': `module.exports = ${rule()};` };
  const box = project('[]', { plugins: ['house-rules'] }, files);
  expect(box.run(['rules', '--select', 'own']).stdout).toMatch(
    /^own\n {2}no-word +should +Avoid a word\n\n/,
  );
  expect(box.run(['explain', 'no-word']).stdout).toContain('`word` (default `"goto"`): The word');
});

test('a fix that claims to be safe is refused if it changes tokens', async () => {
  const fix = `fix: { safety: 'safe', edits: [{ start: at.start, end: at.end, text: 'b' }] }`;
  expect(await fixText('a\n', project(reporting(fix)).options)).toMatchObject({
    text: 'a\n',
    diagnostics: [{ fix: null }],
  });
});

test("a plugin's safe fix may reword a comment", async () => {
  const fix = `{ safety: 'safe', edits: [{ start: at.start, end: at.end, text: '/* new */' }] }`;
  const comment = `(at) => at.text === '/* old */' && report({ at, message: 'm', fix: ${fix} })`;
  const { options } = project(rule(`create: ({ report }) => ({ comment: ${comment} })`));
  expect((await fixText('/* old */\n', options)).text).toBe('/* new */\n');
});

test.each([
  ['1', 'its default export must be a rule or a list of rules'],
  [rule(`id: 'two words'`), 'the id "two words" is not like my-rule'],
  [rule(`id: 'indent'`), 'the id indent is taken'],
  [rule(`id: 'layout'`), 'the id layout is taken'],
  [rule(`level: 'error'`), 'rule no-word has no valid "level"'],
  [rule(`languages: ['C']`), 'rule no-word has no valid "languages"'],
  [rule('options: { word: 1 }'), 'rule no-word has no valid "options"'],
  ['missing', 'missing is not defined'],
])('bad module %# is refused', async (exported, message) => {
  await expect(checkText('', project(exported).options)).rejects.toThrow(
    `.parrotlintrc:1: plugin ./own.mjs: ${message}`,
  );
});

test.each([
  ['./gone.mjs', 'not found'],
  ['own.mjs', 'no such package; for the file, write ./own.mjs'],
])('%s cannot be loaded', async (name, message) => {
  await expect(checkText('', project('[]', { plugins: [name] }).options)).rejects.toThrow(
    `plugin ${name}: ${message}`,
  );
});

test.each([
  ['at: { line: 1 }', 'at'],
  ['at: { start: 0, end: 99 }', 'at'],
  ['message: undefined', 'message'],
  [`level: 'error'`, 'level'],
  [`fix: { safety: 'safe', edits: [at.start] }`, 'fix'],
])('a report with %s names its rule', async (fields, field) => {
  await expect(checkText('a\n', project(reporting(fields)).options)).rejects.toThrow(
    `src/a.c: rule no-word failed: its report has no valid "${field}"`,
  );
});

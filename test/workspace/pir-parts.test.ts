import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { repository } from '../support/git.js';
import { connect } from '../support/lsp-client.js';

const ONLY = ['--select', 'pir'];
const PART = ".sub 'part'\n    say .LIMIT\n.end\n";
const program = (name) => `.macro_const LIMIT 3\n.include '${name}'\n`;
const FILES = { 'main.pir': program('src/part.pir'), 'src/part.pir': PART };

const standalone = (value) =>
  JSON.stringify({ rules: { 'pir-syntax': ['must', { standalone: value }] } });

test('a part is read as its includer has it: named alone, on standard input, or not yet saved', () => {
  const box = sandbox({ ...FILES, 'more.pir': program('src/new.pir') });
  expect(box.run([...ONLY, 'src/part.pir']).status).toBe(0);
  const given = (path, input) => box.run([...ONLY, '--stdin-filename', path], { input });
  expect(given('src/part.pir', PART).status).toBe(0);
  expect(given('src/new.pir', PART).status).toBe(0);
  expect(given('src/part.pir', PART.replace('LIMIT', 'OTHER')).stdout).toContain('`.OTHER`');
});

test('a staged part is read with the staged includer', () => {
  const box = repository(FILES);
  box.stage({ 'src/part.pir': `# Changed.\n${PART}` });
  box.write('main.pir', ".include 'src/part.pir'\n");
  expect(box.run([...ONLY, '--staged']).status).toBe(0);
  expect(box.run([...ONLY, 'src/part.pir']).status).toBe(1);
});

test('an open part is read as its includer has it', async () => {
  const client = await connect(sandbox(FILES), ONLY);
  const file = await client.open('src/part.pir', PART + PART.replace('LIMIT', 'OTHER'));
  expect(file.diagnostics.map(({ range }) => range.start.line)).toEqual([4]);
});

test('a list of includes that git ignores still leads to the parts', () => {
  const box = repository({
    '.gitignore': 'gen/\n',
    'main.pir': program('gen/all.pir'),
    'a.pir': PART,
  });
  box.write('gen/all.pir', ".include 'a.pir'\n");
  expect(box.run(ONLY).status).toBe(0);
  box.write('gen/all.pir', '');
  box.write('main.pir', '');
  expect(box.run(ONLY).status).toBe(1);
});

test('the cache notices a change to the includer', () => {
  const box = sandbox(FILES);
  const run = () => box.run([...ONLY, '--cache', 'src/part.pir']).status;
  expect(run()).toBe(0);
  box.write('main.pir', ".include 'src/part.pir'\n");
  expect(run()).toBe(1);
});

test('`standalone` takes "auto", true and false, and nothing else', () => {
  const box = sandbox(FILES);
  const runs = ['auto', true, false, 'yes'].map((value) => {
    box.write('.parrotlintrc', standalone(value));
    return box.run([...ONLY, 'src/part.pir']);
  });
  expect(runs.map(({ status }) => status)).toEqual([0, 1, 0, 2]);
  expect(runs[3].stderr).toContain('"standalone" must be one of "auto", true, false');
});

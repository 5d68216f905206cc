import { expect, test } from 'vitest';
import { checkText } from '../../src/index.js';
import { sandbox } from '../support/cli.js';
import { repository } from '../support/git.js';
import { connect } from '../support/lsp-client.js';
import { recorded } from '../support/recorded.js';

const RULE = ['no-cpp-comments'];
const OLD = '// old\n';
const WITH_NEW = `${OLD}int a;\n// new\n`;

test('each .parrotlintrc names its own baseline, from its own folder', async () => {
  const box = await recorded(
    {
      'a.c': OLD,
      'lib/.parrotlintrc': '{ "baseline": "known.json" }',
      'lib/b.c': OLD,
      'bare/.parrotlintrc': '{}',
      'bare/c.c': OLD,
    },
    RULE,
  );
  expect(Object.keys(JSON.parse(box.read('lib/known.json')).files)).toEqual(['b.c']);
  expect(await box.found()).toEqual(['bare/c.c:1 no-cpp-comments']);
  expect(await box.found({ baseline: false })).toHaveLength(3);
  expect(await box.found({ baseline: 'lib/known.json' })).toEqual([
    'a.c:1 no-cpp-comments',
    'bare/c.c:1 no-cpp-comments',
  ]);
});

test('a text is checked against it', async () => {
  const { root: cwd } = await recorded({ 'a.c': OLD }, RULE);
  const { diagnostics } = await checkText(WITH_NEW, { cwd, path: 'a.c', select: RULE });
  expect(diagnostics.map(({ line }) => line)).toEqual([3]);
});

test('an editor shows only the new findings', async () => {
  const client = await connect(await recorded({ 'a.c': OLD }, RULE), ['--select', ...RULE]);
  const file = await client.open('a.c', WITH_NEW);
  expect(file.diagnostics.map(({ range }) => range.start.line)).toEqual([2]);
});

test('--no-baseline shows everything, and --diff every fix', async () => {
  const box = await recorded({ 'a.c': OLD }, RULE);
  const run = (...args) => box.run(['--select', ...RULE, ...args]);
  expect([run().status, run('--no-baseline').status]).toEqual([0, 1]);
  expect(run('--diff')).toMatchObject({
    stdout: expect.stringContaining('+/* old */'),
    stderr: '',
  });
});

test.each([
  [
    {},
    ['--write-baseline'],
    '--write-baseline needs a value, or a "baseline" key in .parrotlintrc',
  ],
  [{ baseline: 'old.json' }, ['--fix'], 'old.json: no such file; make it with --write-baseline'],
  [{ baseline: '' }, [], '.parrotlintrc:1: "baseline" must name a file'],
  [
    {},
    ['--no-baseline', '--write-baseline'],
    '--no-baseline and --write-baseline cannot be used together',
  ],
])('%j with %j is refused', (config, args, message) => {
  const box = sandbox({ '.parrotlintrc': JSON.stringify(config), 'a.c': OLD });
  expect(box.run(args)).toMatchObject({ status: 2, stderr: `parrot-lint: ${message}\n` });
  expect(box.read('a.c')).toBe(OLD);
});

test('init, --write-baseline, install-hook, --fix and a commit succeed', () => {
  const box = repository({
    'a.c': 'void f(int n) { if(n) { int b[n]; n++; int c; g(c, b); } } // f\n',
  });
  for (const command of ['init', '--write-baseline', 'install-hook', '--fix'])
    expect(box.run([command]).status).toBe(0);
  box.git('add', '.');
  box.git('commit', '-qm', 'adopt');
  expect(box.run([])).toMatchObject({ stdout: 'No findings; 1 file checked.\n', stderr: '' });
  expect(box.run(['--no-baseline']).status).toBe(1);
  box.stage({ 'a.c': box.read('a.c').replace('n++;', 'n++; // new') });
  expect(box.tryGit(['commit', '-qm', 'more']).stderr).toContain('[no-cpp-comments');
});

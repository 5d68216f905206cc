// What a released version wrote or accepted keeps working. See fixtures/released.
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND_NAMES, FLAGS } from '../src/cli/flags.js';
import { PRESETS } from '../src/config/presets.js';
import { FORMAT_NAMES } from '../src/report/formats.js';
import { BUILT_IN_RULES } from '../src/rules/index.js';
import { CLI, REPOSITORY, sandbox } from './support/cli.js';
import { repository } from './support/git.js';

const FOLDER = join(REPOSITORY, 'fixtures/released');
const stored = (name) => readFileSync(join(FOLDER, name), 'utf8');
const RELEASED = JSON.parse(stored('interface.json'));
const SELECT = [
  '--select',
  'no-cpp-comments,keyword-spacing,line-length,no-trailing-space,unparsed-code,pir-undeclared,house',
];

function project() {
  const box = sandbox();
  cpSync(join(FOLDER, 'project'), box.root, { recursive: true });
  return box;
}

const missing = (wanted, present) => wanted.filter((name) => !present.includes(name));

describe('a .parrotlintrc with every key, its plugin and suppression comments', () => {
  // A finding may gain a fix.
  const withoutFixes = (text) => text.replace(/"fix":(?:null|"\w+")/g, '"fix"');

  test.each(['compact', 'json', 'gitlab', 'junit', 'tap'])('give the same %s', (format) => {
    const { status, stdout, stderr } = project().run([...SELECT, '--format', format]);
    expect([status, stderr]).toEqual([1, '']);
    expect(withoutFixes(stdout)).toBe(withoutFixes(stored(`output/${format}.txt`)));
  });

  test('keep a rule off', () => {
    const { rules } = JSON.parse(project().run(['rules', '--format', 'json']).stdout);
    expect(rules.find(({ id }) => id === 'todo-ticket').enabled).toBe(false);
  });

  test("apply the plugin's fix, and leave suppressed code alone", () => {
    const box = project();
    box.run([...SELECT, '--fix', '--unsafe-fixes']);
    expect(box.read('src/pool.c')).toContain('return pool_take(size);');
    expect(box.read('src/quiet.c')).toBe(
      stored('project/src/quiet.c').replace('// shown', '/* shown */'),
    );
  });
});

describe('a baseline', () => {
  const USE = [...SELECT, '--baseline', 'baseline.json', '--format', 'compact'];

  test('hides all that it recorded, and nothing else', () => {
    const box = project();
    expect(box.run(USE)).toMatchObject({ status: 0, stdout: '', stderr: '' });
    box.write('src/pool.c', `// TODO: count it\n${box.read('src/pool.c')}`);
    expect(box.run(USE).stdout).toMatch(/^src\/pool\.c:1:1: [^\n]*\[no-cpp-comments\]\n$/);
  });

  test('is written the same, apart from the fields that entries have gained', () => {
    const box = project();
    box.run([...SELECT, '--write-baseline', 'new.json']);
    expect(box.read('new.json').replace(/,"passages":\[.*?\]/g, '')).toBe(
      stored('project/baseline.json'),
    );
  });
});

describe('an installed hook', () => {
  const HOOK = '.git/hooks/pre-commit';

  function hooked() {
    const box = repository();
    const command = 'node_modules/.bin/parrot-lint';
    box.write(HOOK, stored('pre-commit'));
    box.write(command, `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`);
    for (const name of [HOOK, command]) chmodSync(box.path(name), 0o755);
    return box;
  }

  test('fixes what is committed', () => {
    const box = hooked();
    box.commit({ 'a.c': '// a\n' });
    expect(box.git('show', 'HEAD:a.c')).toBe('/* a */\n');
  });

  test('is known as ours, and replaced', () => {
    const box = hooked();
    expect(box.run(['install-hook', '--level', 'must']).status).toBe(0);
    expect(box.read(HOOK)).toContain('--staged --level must');
  });
});

describe('the interface keeps', () => {
  test('its commands, flags, formats and presets', () => {
    expect([
      ...missing(RELEASED.commands, COMMAND_NAMES),
      ...missing(RELEASED.flags, Object.keys(FLAGS)),
      ...missing(RELEASED.formats, FORMAT_NAMES),
      ...missing(RELEASED.presets, [...PRESETS.keys()]),
    ]).toEqual([]);
  });

  test('its rules, each with its group and level', () => {
    const placeOf = ({ group, level }) => ({ group, level });
    expect(
      Object.fromEntries(BUILT_IN_RULES.map((rule) => [rule.id, placeOf(rule)])),
    ).toMatchObject(
      Object.fromEntries(Object.entries(RELEASED.rules).map(([id, rule]) => [id, placeOf(rule)])),
    );
  });

  test('every option of every rule', () => {
    const settings = Object.entries(RELEASED.rules).map(([id, { level, options }]) => [
      id,
      [level, options],
    ]);
    const box = sandbox({
      '.parrotlintrc': JSON.stringify({ rules: Object.fromEntries(settings) }),
      'a.c': '// a\n',
    });
    expect(box.run(['--format', 'compact'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('[no-cpp-comments]'),
      stderr: '',
    });
  });

  test('CI green: no later rule is a must', () => {
    const later = BUILT_IN_RULES.filter(({ id }) => !Object.hasOwn(RELEASED.rules, id));
    expect(later.filter(({ level }) => level === 'must').map(({ id }) => id)).toEqual([]);
  });

  test('its exports and their types', async () => {
    const built = await import(join(REPOSITORY, 'dist/index.js'));
    const types = readFileSync(join(REPOSITORY, 'dist/types/index.d.ts'), 'utf8').split(/\W+/);
    expect(missing(RELEASED.exports, Object.keys(built))).toEqual([]);
    expect(missing(RELEASED.types, types)).toEqual([]);
  });

  test('all that a plugin can reach', () => {
    const box = sandbox({
      'members.mjs': stored('members.mjs'),
      '.parrotlintrc': '{ "plugins": ["./members.mjs"] }',
      'a.c': '#define A 1\nint a; /* b */\n',
    });
    const present = JSON.parse(
      box.json(['--select', 'members', 'a.c']).files[0].diagnostics[0].message,
    );
    const lost = Object.entries(RELEASED.members).flatMap(([object, names]) =>
      missing(names, present[object]).map((name) => `${object}.${name}`),
    );
    expect(lost).toEqual([]);
  });
});

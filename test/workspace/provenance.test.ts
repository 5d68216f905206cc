import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  AttributeFiles,
  attributesFromGit,
  MARKS,
} from '../../src/workspace/discovery/gitattributes.js';
import { REPOSITORY, sandbox } from '../support/cli.js';
import { addSubmodule, repository } from '../support/git.js';
import { bad, search } from '../support/search.js';

const CLASS = 'class Shape {\npublic:\n    int sides; // a\n};\n';
const COMPILED = '.sub "f" :subid("cuid_1_1400000000.5")\n    .return ()\n.end\n';
const MIXED = {
  ...bad('a.c', '3rdparty/zed/zed.c', 'lib/copied.c'),
  '.gitattributes': 'lib/** linguist-vendored\n',
  'shape.h': CLASS,
  'boot.pir': COMPILED,
};
const FOREIGN = ['3rdparty/zed/zed.c', 'boot.pir', 'lib/copied.c', 'shape.h'];
const ALL = ['a.c', ...FOREIGN].sort();
const SKIPS = {
  checked: ['a.c'],
  notes: [
    'skipped 3rdparty/zed/zed.c: vendored in 3rdparty/',
    'skipped boot.pir: PIR written by a compiler',
    'skipped lib/copied.c: marked linguist-vendored in .gitattributes',
    'skipped shape.h: a C++ header',
  ],
};

test.each([
  ['a search without git', sandbox, []],
  ['a search with git', repository, []],
  ['a glob', sandbox, ['**/*']],
  ['--force-exclude', repository, ['--force-exclude', ...ALL]],
])("%s skips other people's code, and leaves it as it is", (_, make, args) => {
  const box = make(MIXED);
  expect(search(box, ['--fix', ...args])).toEqual(SKIPS);
  for (const name of FOREIGN) expect(box.read(name)).toBe(MIXED[name]);
});

test('--staged skips it too, unless it is named', () => {
  const box = repository();
  box.stage(MIXED);
  expect(search(box, ['--staged'])).toEqual(SKIPS);
  expect(search(box, ['--staged', '.'])).toEqual(SKIPS);
  expect(search(box, ['--staged', 'shape.h', '.', '3rdparty']).checked).toEqual([
    '3rdparty/zed/zed.c',
    'a.c',
    'shape.h',
  ]);
});

test.each(['parrot-lint', 'parrot-lint-fix'])('the hook %s of pre-commit skips it', (id) => {
  const manifest = readFileSync(join(REPOSITORY, '.pre-commit-hooks.yaml'), 'utf8');
  const [, entry] = new RegExp(`id: ${id}\\n[^]*?entry: parrot-lint (.*)`).exec(manifest);
  expect(search(repository(MIXED), [...entry.split(' '), ...ALL])).toEqual(SKIPS);
});

test('naming checks it, also beside a search and after a cached one', () => {
  const box = sandbox(MIXED);
  expect(search(box, ['--cache'])).toEqual(SKIPS);
  expect(search(box, ['--cache', '.', ...FOREIGN])).toEqual({ checked: ALL, notes: [] });
  expect(search(box, ['--cache'])).toEqual(SKIPS);
  expect(search(box, ['3rdparty', 'lib']).checked).toEqual(['3rdparty/zed/zed.c', 'lib/copied.c']);
  expect(search(box, ['3rdparty/**/*.c']).checked).toEqual(['3rdparty/zed/zed.c']);
  expect(search(box, [], { cwd: '3rdparty/zed' }).checked).toEqual(['zed.c']);
});

test('ownCode takes it back, and ignore wins over that', () => {
  const box = sandbox({ ...MIXED, ...bad('3rdparty/other/b.c', '3rdparty/zed/old.c') });
  box.write(
    '.parrotlintrc',
    JSON.stringify({ ownCode: ['3rdparty/zed/', 'lib/', '*.h', 'boot.pir'], ignore: ['old.c'] }),
  );
  expect(search(box)).toEqual({
    checked: ALL,
    notes: [
      'skipped 3rdparty/other/b.c: vendored in 3rdparty/',
      'skipped 3rdparty/zed/old.c: ignored by .parrotlintrc',
    ],
  });
});

test('knows the usual names, and takes no others', () => {
  const vendored = ['Third-Party', 'src/third_party', 'vendor', 'src/external', 'deps'];
  const own = ['src/deps', 'vendor_id', 'externalize', 'ext', 'contrib'];
  const box = sandbox(bad('vendor.c', ...[...vendored, ...own].map((folder) => `${folder}/a.c`)));
  expect(search(box).checked).toEqual(['vendor.c', ...own.map((folder) => `${folder}/a.c`)].sort());
});

test('a mark that is unset or false takes a file back', () => {
  const box = sandbox({
    ...bad('vendor/a.c', 'vendor/b.c', 'vendor/c.c'),
    'boot.pir': COMPILED,
    '.gitattributes':
      'a.c -linguist-vendored\nb.c linguist-vendored=false\n*.pir -linguist-generated\n',
  });
  expect(search(box).checked).toEqual(['boot.pir', 'vendor/a.c', 'vendor/b.c']);
});

test('rules still read it', () => {
  const header = (body) => `#ifndef PARROT_A_GUARD\n#define PARROT_A_GUARD\n${body}\n#endif\n`;
  const box = sandbox({ 'a.h': header('int a;'), 'vendor/b.h': header('int b;') });
  const { files } = box.json(['--select', 'unique-header-guard']);
  expect(files).toMatchObject([
    { path: 'a.h', diagnostics: [{ message: expect.stringContaining('vendor/b.h') }] },
  ]);
});

describe('a submodule', () => {
  const withSubmodule = (more = {}) => {
    const box = repository(bad('a.c'));
    addSubmodule(box, 'lib/sub', { ...bad('b.c'), ...more });
    return box;
  };
  const skips = { checked: ['a.c'], notes: ['skipped lib/sub/b.c: in the submodule lib/sub/'] };

  test('is skipped without a look at its configuration', () => {
    const box = withSubmodule({ '.parrotlintrc': '{ "plugins": ["./missing.mjs"] }' });
    expect(search(box)).toEqual(skips);
    expect(search(box, ['--force-exclude', 'a.c', 'lib/sub/b.c'])).toEqual(skips);
  });

  test('is checked when named or taken back, but for what its own git ignores', () => {
    const box = withSubmodule();
    box.write('.git/modules/lib/sub/info/exclude', 'mine.c\n');
    box.write('lib/sub/mine.c', '');
    expect(search(box, ['lib/sub']).checked).toEqual(['lib/sub/b.c']);
    box.write('.parrotlintrc', '{ "ownCode": ["lib/sub/"] }');
    expect(search(box).checked).toEqual(['a.c', 'lib/sub/b.c']);
  });
});

test('.gitattributes is read as git reads it', () => {
  const paths = [
    'a.c',
    'é b.c',
    'x/a.c',
    'x/y/a.c',
    'x/y/b.h',
    'y/a.c',
    'y/z/c.c',
    'w/x/d.c',
    'w/e.c',
    ...['minus', 'bang', 'later', 'inner', 'nested'].map((name) => `m/${name}.c`),
  ];
  const box = repository({
    ...bad(...paths),
    '.gitattributes': [
      '# a.c linguist-generated',
      '[attr]theirs linguist-vendored -diff',
      'x linguist-vendored',
      'w/ linguist-vendored',
      'x/* linguist-generated=true',
      '  y/** text theirs',
      '"\\303\\251 b.c"\tlinguist-generated',
      '*.h linguist-vendored linguist-generated',
      '**/x/d.c -linguist-vendored',
      '/a.c linguist-vendored=false',
      '!e.c linguist-vendored',
      'm/minus.c theirs',
      'm/bang.c theirs',
      'm/later.c later',
      'm/nested.c outer',
      '[attr]outer later',
      '[attr]later linguist-generated',
    ].join('\r\n'),
    'x/y/.gitattributes': 'b.h !linguist-vendored\n',
    'm/.gitattributes':
      'minus.c -theirs\nbang.c !theirs\n[attr]inner linguist-vendored\ninner.c inner\n',
    'y/.gitattributes': 'z/*.c -linguist-vendored\n',
  });
  const values = { set: true, true: true, unset: false, false: false, unspecified: undefined };
  const readers = [new AttributeFiles(box.root), attributesFromGit(box.root, paths.map(box.path))];
  for (const mark of MARKS) {
    const answers = box.git('check-attr', '-z', mark, '--', ...paths).split('\0');
    const byGit = paths.map((path, index) => [path, values[answers[index * 3 + 2]]]);
    expect(byGit.some(([, value]) => value)).toBe(true);
    for (const attributes of readers)
      expect(paths.map((path) => [path, attributes.of(box.path(path))[mark]])).toEqual(byGit);
  }
});

test('attributes outside the working tree count too', () => {
  const box = repository(bad('a.c', 'b.c', 'c.c'));
  box.write('.git/info/attributes', 'b.c linguist-vendored\n');
  box.write('.git/more', 'c.c linguist-generated\n');
  box.git('config', 'core.attributesFile', box.path('.git/more'));
  expect(search(box).checked).toEqual(['a.c']);
});

test('--force-exclude gives standard input back as it came', () => {
  const box = sandbox();
  const args = ['--select', 'no-cpp-comments', '--fix', '--stdin-filename', 'vendor/a.c'];
  expect(box.run(args, { input: '// a\n' }).stdout).toBe('/* a */\n');
  expect(box.run([...args, '--force-exclude'], { input: '// a\n' }).stdout).toBe('// a\n');
});

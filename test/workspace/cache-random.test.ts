// For a long run by hand: CACHE_STEPS=2000 CACHE_SEED=7 npx vitest run test/workspace/cache-random
import { existsSync, mkdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { blockText } from '../../src/project/c/headerizer/layout.js';
import { functionsFor } from '../../src/project/c/headerizer/stale.js';
import { documentOf } from '../support/engine.js';
import { repository } from '../support/git.js';
import { rounds, seeded } from '../support/seeded.js';

const STEPS = Number(process.env.CACHE_STEPS ?? rounds(60));
const SEED = Number(process.env.CACHE_SEED ?? 1);

const guarded = (guard, body) =>
  `#ifndef ${guard}\n#define ${guard}\n${body}#endif /* ${guard} */\n`;
const block = (prototype) =>
  `/* HEADERIZER BEGIN: src/a.c */\n${prototype}\n/* HEADERIZER END: src/a.c */\n`;
const peek = (type) => `int\npeek(${type} *cell)\n{\n    return *cell;\n}\n`;
const writtenFor = (code) => blockText(functionsFor('src/a.c', documentOf(code).c)).trimEnd();

/** The texts that a file of each kind can have. Most of them bear on the findings of other files. */
const TEXTS = {
  c: [
    `#include "a.h"\n${peek('int')}`,
    `#include "a.h"\n/* HEADERIZER HFILE: include/a.h */\n${peek('int')}`,
    `#include "a.h"\n/* HEADERIZER HFILE: include/a.h */\n${peek('int').replace('*cell;', '*cell+1;')}`,
    `#include "a.h"\n/* HEADERIZER HFILE: include/a.h */\n${peek('long')}`,
    `#include "b.h"\n${peek('const int')}`,
    '#include "a.h"\nconst char *name = SHOW(utf-8);\n',
    '#include "b.h"\nconst char *name = SHOW(utf+8);\n',
    '#include "a.h"\nlocal int one(void) { int n = 1; BUMP(n); return n; }\n',
    'int (*hook)(int *) = peek;\n',
    'struct Box { int size; };\n',
    '// a\n',
  ],
  h: [
    guarded('PARROT_A_GUARD', 'int peek(int *cell);\n'),
    guarded('PARROT_A_GUARD', 'int peek(int *slot);\n#define local static\n'),
    guarded('PARROT_A_GUARD', block('int peek(long *cell);')),
    guarded('PARROT_A_GUARD', block(writtenFor(peek('int')))),
    guarded('PARROT_B_GUARD', '#define SHOW(x) #x\n#define BUMP(x) ((x)++)\n'),
    guarded('PARROT_B_GUARD', '#define SHOW(x) (x)\ntypedef struct Box Box;\n'),
    guarded('PARROT_C_GUARD', '#include "b.h"\n'),
  ],
  pir: [
    ".macro greet()\n    say 'hi'\n.endm\n.include 'src/a.pir'\n",
    ".macro_const ONE 1\n.include 'src/b.pir'\n",
    ".loadlib 'math_ops'\n.include 'src/a.pir'\n",
    '.sub a\n    .greet()\n.end\n',
    '.sub b\n    say .ONE\n    $N0 = rand\n.end\n',
  ],
};
const NAMES = {
  c: ['src/a.c', 'src/b.c', 'src/A.c', 'vendor/c.c'],
  h: ['include/a.h', 'include/b.h', 'src/a.h'],
  pir: ['main.pir', 'src/a.pir', 'src/b.pir'],
};
const SETTINGS = {
  '.parrotlintrc': [
    '{}',
    '{ "preset": "codetest" }',
    '{ "ignore": ["b.*"] }',
    '{ "rules": { "layout": "may", "line-length": ["must", { "max": 20 }] } }',
    '{ "macros": { "attributes": ["local"] } }',
  ],
  'src/.parrotlintrc': ['{ "rules": { "docs": "off" } }', '{ "preset": "pdd07-2001" }'],
  '.gitignore': ['b.h\n', 'src/a.*\n'],
  '.gitattributes': ['*.h linguist-generated\n', 'src/** linguist-vendored\n'],
};
const ARGUMENTS = [[], [], [], [], ['src'], ['src/a.c'], ['--diff'], ['--diff', '--unsafe-fixes']];

function change(box, { pick }) {
  const kind = pick(Object.keys(NAMES));
  const [name, other, settings] = [
    pick(NAMES[kind]),
    pick(NAMES[kind]),
    pick(Object.keys(SETTINGS)),
  ];
  const edit = () => box.write(name, pick(TEXTS[kind]));
  const ifThere = (action) => () => (existsSync(box.path(name)) ? action() : edit());
  const editUnseen = () => {
    const { atimeMs, mtimeMs } = statSync(box.path(name));
    box.write(
      name,
      box.read(name).replace(/peek|SHOW|ONE|\.h/, (word) => `x${word.slice(1)}`),
    );
    utimesSync(box.path(name), atimeMs / 1000, mtimeMs / 1000);
  };
  const rename = () => {
    mkdirSync(dirname(box.path(other)), { recursive: true });
    renameSync(box.path(name), box.path(other));
  };
  pick([
    ...Array(5).fill(edit),
    ifThere(editUnseen),
    ifThere(rename),
    () => rmSync(box.path(name), { force: true }),
    () => box.write(settings, pick(SETTINGS[settings])),
    () => rmSync(box.path(settings), { force: true }),
    () => box.git('add', '--all'),
    () => box.run(['--fix']),
  ])();
}

test('after any edits, the output is the same with and without the cache', {
  timeout: 0,
}, async () => {
  const random = seeded(SEED);
  const box = repository();
  for (const [kind, names] of Object.entries(NAMES))
    for (const name of names) box.write(name, random.pick(TEXTS[kind]));
  const outputs = new Set();
  for (let step = 0; step < STEPS; step++) {
    change(box, random);
    // Some steps wait until the stamps are trusted, and the others race with them.
    if (random.below(3) === 0) await setTimeout(110);
    const args = ['--verbose', ...random.pick(ARGUMENTS)];
    const { status, stdout, stderr } = box.run(args);
    expect(box.run(['--no-cache', ...args]), `step ${step}`).toMatchObject({
      status,
      stdout,
      stderr,
    });
    outputs.add(stdout);
  }
  expect(outputs.size).toBeGreaterThan(STEPS / 3);
});

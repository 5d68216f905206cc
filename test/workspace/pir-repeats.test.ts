import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { findingsIn, recorded } from '../support/recorded.js';

const select = ['pir'];
const FAULTY = '.sub part\n    goto nowhere\n.end\n';
const NESTED = {
  'main.pir': ".include 'all.pir'\n",
  'all.pir': "\n.include 'part.pir'\n",
  'part.pir': FAULTY,
};

test.each([
  [['.'], ['part.pir:2']],
  [['main.pir', 'part.pir'], ['part.pir:2']],
  [['main.pir', 'all.pir'], ['all.pir:2']],
  [['main.pir'], ['main.pir:1']],
])('a run of %j reports a fault in a part once', async (paths, places) => {
  expect(await findingsIn(sandbox(NESTED), { select }, paths)).toEqual(
    places.map((place) => `${place} pir-label`),
  );
});

test.each([
  ['a method name', '    $P0.size()', 'pir-removed-syntax'],
  ['a library that two lines need', "    printerr 'a'\n    printerr 'b'", 'pir-unknown-opcode'],
])('%s is reported once', async (_, code, rule) => {
  const box = sandbox({ ...NESTED, 'part.pir': `.sub part\n${code}\n.end\n` });
  expect(await findingsIn(box, { select })).toEqual([`part.pir:2 ${rule}`]);
});

test('an include keeps its finding while one of its faulty parts is outside the run', async () => {
  const box = sandbox({
    ...NESTED,
    'all.pir': ".include 'part.pir'\n.include 'more.pir'\n",
    'more.pir': FAULTY.replace('part', 'more'),
  });
  const found = (...paths) => findingsIn(box, { select }, ['main.pir', ...paths]);
  expect(await found('part.pir')).toContain('main.pir:1 pir-label');
  expect(await found('part.pir', 'more.pir')).not.toContain('main.pir:1 pir-label');
});

test('a part that is at fault in one program only is reported there', async () => {
  const box = sandbox({
    'good.pir': ".macro_const LIMIT 3\n.include 'part.pir'\n",
    'bad.pir': ".include 'part.pir'\n",
    'part.pir': '.sub part\n    say .NEITHER\n    say .LIMIT\n.end\n',
  });
  expect(await findingsIn(box, { select })).toEqual([
    'bad.pir:1 pir-syntax',
    'part.pir:2 pir-syntax',
  ]);
});

test('a macro that its own file only warns of is an error where it is used', async () => {
  const box = sandbox({
    'main.pir': ".include 'part.pir'\n.old()\n",
    'part.pir': '.macro old()\n.sub a\n    .sym pmc p\n.end\n.endm\n',
  });
  expect(await findingsIn(box, { select, level: 'must' })).toEqual([
    'main.pir:2 pir-removed-syntax',
  ]);
});

test('files that include each other do not leave a fault to each other', async () => {
  const box = sandbox({ ...NESTED, 'all.pir': ".include 'main.pir'\n.include 'part.pir'\n" });
  expect(await findingsIn(box, { select }, ['main.pir', 'all.pir'])).toContain(
    'all.pir:2 pir-label',
  );
});

test('with "standalone": true, every file that does not compile is reported', async () => {
  const config = { rules: { 'pir-syntax': ['must', { standalone: true }] } };
  const box = sandbox({ ...NESTED, '.parrotlintrc': JSON.stringify(config) });
  expect(await findingsIn(box, { select })).toHaveLength(3);
});

test('a fault that is recorded in the part is not new when only the includer is checked', async () => {
  const box = await recorded(NESTED, select);
  expect(box.written[0].count).toBe(1);
  expect(await box.found({}, ['main.pir'])).toEqual([]);
});

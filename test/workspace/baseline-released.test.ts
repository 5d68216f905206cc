import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, sandbox } from '../support/cli.js';

const FOLDER = join(REPOSITORY, 'fixtures/released/baseline-563b464');
const stored = (name) => readFileSync(join(FOLDER, name), 'utf8');
const SELECT = [
  '--select',
  'no-cpp-comments,keyword-spacing,prefer-parrot-string,todo-ticket,pir-undeclared,pir-label',
];
const USE = [...SELECT, '--baseline', 'baseline.json'];

function project(version) {
  const box = sandbox({ 'baseline.json': stored('baseline.json') });
  cpSync(join(FOLDER, version), box.root, { recursive: true });
  return box;
}

/** A message may be reworded. */
const findingsIn = (report) => JSON.parse(report).map(({ description, ...rest }) => rest);

test('a baseline of 563b464 gives the findings, fingerprints and note that it gave', () => {
  const { status, stdout, stderr } = project('after').run([...USE, '--format', 'gitlab']);
  expect(findingsIn(stdout)).toEqual(findingsIn(stored('gitlab.txt')));
  expect([status, stderr]).toEqual([1, stored('stderr.txt')]);
});

test('--fix leaves it as it is', () => {
  const box = project('before');
  expect(box.json([...USE, '--fix']).changed).toEqual(['queue.c']);
  expect(box.read('baseline.json')).toBe(stored('baseline.json'));
});

test('--write-baseline upgrades it, so that only the new code is reported', () => {
  const box = project('before');
  box.run([...SELECT, '--write-baseline', 'baseline.json']);
  cpSync(join(FOLDER, 'after'), box.root, { recursive: true });
  const found = box
    .json(USE)
    .files.flatMap(({ path, diagnostics }) => diagnostics.map(({ line }) => `${path}:${line}`));
  expect(found).toEqual(['main.pir:3', 'queue.c:15']);
});

import { expect, test } from 'vitest';
import { lint, runFix } from '../../support/engine.js';
import { inPod, inSub, lines } from './snippets.js';

const fixed = (code, setup = {}) =>
  runFix(code, 'pir', { path: 'a.pir', unsafe: true, ...setup }).text;
const CLOSES = inSub('close $P0');
const LOAD = ".loadlib 'io_ops'";

test.each([
  ['after the notice', lines('#!parrot', '# Copyright', ''), lines(LOAD, ''), CLOSES],
  ['after a comment that tells of the file', lines('# Tools'), lines(LOAD, ''), CLOSES],
  [
    'after POD that tells of the file',
    lines('=head1 NAME', '', '=cut', ''),
    lines(LOAD, ''),
    CLOSES,
  ],
  ["above a sub's comment", lines('# Copyright', ''), lines(LOAD, ''), `# Closes.\n${CLOSES}`],
  ["above a sub's POD", '', lines(LOAD, ''), lines('=item main', '', '=cut') + CLOSES],
  ['above an include', '', lines(LOAD), lines(".include 'stat.pasm'") + CLOSES],
  [
    'like the last one',
    lines('.HLL "a"', '.loadlib "os" # files'),
    lines('.loadlib "io_ops"'),
    CLOSES,
  ],
])('adds a `.loadlib` %s', (_, before, added, after) => {
  expect(fixed(before + after)).toBe(before + added + after);
});

test('reports each library and include once, and adds them all', () => {
  const code = inSub('close $P0', 'seek $P0, .STAT_EXISTS, .STAT_ISDIR', 'say .CCLASS_WORD');
  expect(lint(code, 'pir', { path: 'a.pir' }).map(({ text }) => text)).toEqual([
    'close',
    '.STAT_EXISTS',
    '.CCLASS_WORD',
  ]);
  expect(fixed(code)).toBe(
    lines(".include 'stat.pasm'", ".include 'cclass.pasm'", LOAD, '') + code,
  );
});

test('adds to PASM, and to an example in POD', () => {
  expect(fixed('close P0\n', { path: 'a.pasm' })).toBe(lines(LOAD, '', 'close P0'));
  expect(fixed(inPod('PIR_FRAGMENT', '  say .CCLASS_WORD'), { path: 'a.pod' })).toBe(
    inPod('PIR_FRAGMENT', "  .include 'cclass.pasm'", '', '  say .CCLASS_WORD'),
  );
});

test.each([
  ['inside a sub', inPod('PIR_FRAGMENT', '  close $P0'), { path: 'a.pod' }],
  ['in a part of a sub', 'close $P0\n', { files: { 'main.pir': inSub(".include 'a.pir'") } }],
  ['that would turn a call into an opcode', inSub('close $P0', "open('a')"), {}],
  [
    'that lacks the macro',
    inSub('say .CCLASS_TYPO'),
    { files: { 'runtime/parrot/include/cclass.pasm': '.macro_const CCLASS_WORD 1\n' } },
  ],
])('adds no line %s', (_, code, setup) => {
  const { text, remaining } = runFix(code, 'pir', { path: 'a.pir', unsafe: true, ...setup });
  expect([text, remaining.length]).toEqual([code, 1]);
});

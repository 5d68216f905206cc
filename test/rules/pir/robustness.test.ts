import { describe, expect, test } from 'vitest';
import { lint, runFix } from '../../support/engine.js';
import { pirLines } from '../../support/meaning.js';
import { rounds, seeded } from '../../support/seeded.js';
import { inPod, inSub, lines } from './snippets.js';

const LAYOUT = ['pir-spacing', 'pir-consistent-indent'];
const RULES = ['pir', 'pir-indent', ...LAYOUT];
const files = {
  'shared.pir': lines(
    '.macro_const ONE 1',
    ".include 'a.pir'",
    '.macro show(x)',
    'say .x',
    '.endm',
  ),
};

const SAMPLE = lines(
  ".HLL 'toy', 'toy_group'",
  ".include 'shared.pir'",
  '.macro repeat(count, code)',
  '.label $again:',
  '  .code',
  '  if .count > .ONE goto .$again',
  '.endm',
  ".sub a::b @MAIN, :multi(_, ['A'])",
  "  .param pmc 'k' => list :optional :unique_reg",
  '  .sym str text # é',
  '  text = <<"END"',
  'a \\x{263a}',
  'END',
  '  .repeat(I0, {',
  '    .show(utf8:unicode:"b")',
  '  })',
  '=pod',
  '',
  '=cut',
  '  .pcc_begin',
  '  .arg list :flat',
  '  .pcc_call list',
  '  .pcc_end',
  'done: list[1; text] = new .Hash',
  "  .return list.m('é' => -1.5)",
  '.end',
);

function mutated(random) {
  const pieces = SAMPLE.match(/[.:$]?\w+|./gs);
  for (let changes = 1 + random(6); changes > 0; changes--) {
    const inserted = random(3) === 0 ? [] : [pieces[random(pieces.length)]];
    pieces.splice(random(pieces.length), random(3), ...inserted);
  }
  return pieces.slice(0, random(8) === 0 ? random(pieces.length) : undefined).join('');
}

/** A block in POD is judged as if it were a file. */
const codeIn = (text) => text.replace(/^=(?:begin|end) PIR$/gm, '');

test.each([
  ['a.pir', 1, (code) => code],
  ['a.pasm', 2, (code) => code],
  ['a.pod', 3, (code) => inPod('PIR', code)],
])(
  'mutants of %s are checked and fixed without harm',
  (path, seed, wrap) => {
    const random = seeded(seed).below;
    for (let round = 0; round < rounds(250); round++) {
      const code = wrap(mutated(random));
      const setup = { path, files };
      for (const { line, endLine, message } of lint(code, RULES, setup)) {
        expect(endLine, code).toBeGreaterThanOrEqual(line);
        expect(message, code).not.toMatch(/undefined|\n/);
      }
      const safe = runFix(code, RULES, setup);
      expect(pirLines(codeIn(safe.text)), code).toEqual(pirLines(codeIn(code)));
      expect(
        safe.remaining.filter(({ rule }) => rule === 'pir-indent'),
        code,
      ).toEqual([]);
      // A fix that is refused, or that goes in a circle, would stay as a finding.
      expect(runFix(code, LAYOUT, setup).remaining, code).toEqual([]);
      const { text } = runFix(code, RULES, { ...setup, unsafe: true });
      expect(runFix(text, RULES, { ...setup, unsafe: true }).text, code).toBe(text);
    }
  },
  60_000,
);

describe('input of great size', () => {
  const doubling = Array.from({ length: 40 }, (_, n) =>
    lines(`.macro m${n + 1}`, `.m${n}`, `.m${n}`, '.endm'),
  );

  test.each([
    ['a string that is never closed', inSub(`say "${'a'.repeat(1e6)}`), ['pir-syntax']],
    ['one long call', inSub(`f(${'1, '.repeat(1e5)}1)`), []],
    ['words joined by hyphens', inSub('a-'.repeat(1e5)), ['pir-syntax']],
    ['declarations on one line', inSub('.local int a '.repeat(5e4)), ['pir-syntax']],
    ['macros that are never closed', '.macro m\n'.repeat(2e4), ['pir-syntax']],
    ['argument lists that are never closed', inSub('.m({\n'.repeat(2e4)), ['pir-syntax']],
    [
      'macros that double',
      lines('.macro m0', 'noop', '.endm') + doubling.join('') + inSub('.m40'),
      [],
    ],
  ])(
    '%s',
    (_, code, rules) => {
      const found = lint(code, ['pir', ...LAYOUT], { path: 'a.pir' }).map(({ rule }) => rule);
      expect([...new Set(found)].filter((rule) => !LAYOUT.includes(rule))).toEqual(rules);
    },
    60_000,
  );
});

import { expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { rounds, seeded } from '../../support/seeded.js';
import { lines } from '../pir/snippets.js';

const PIECES = [
  ['a=f(b,c )'],
  ['count   = 10   # note'],
  ['f( 1 , 2)'],
  ['# note'],
  [''],
  ['loop:'],
  ['done: say a'],
  ['if a<b goto loop'],
  ['push_eh done'],
  ['.local int a'],
  ['.annotate "line",1'],
  ['.If(a, {', 'b=1', 'loop:', 'c=2', '})'],
];
const INDENTS = [0, 0, 1, 2, 2, 3, 4, 4, 4, 4, 5, 6, 8, 8, 12];

test('PIR that is indented at random is formatted in one run', () => {
  const { below } = seeded(25);
  const indented = (line) => (line ? ' '.repeat(INDENTS[below(INDENTS.length)]) + line : line);
  const pieces = () => Array.from({ length: below(14) }, () => PIECES[below(PIECES.length)]).flat();
  const sub = () => lines('.sub a', ...pieces().map(indented), '.end');
  for (let round = 0; round < rounds(300); round++) {
    const code = sub() + sub() + sub();
    const { text, remaining } = runFix(code, 'layout', { path: 'a.pir' });
    expect(remaining, code).toEqual([]);
    expect(text.replaceAll(' ', '')).toBe(code.replaceAll(' ', ''));
  }
});

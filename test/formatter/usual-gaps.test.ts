import { expect, test } from 'vitest';
import { LineBreaker } from '../../src/format/spacing/line-breaks.js';
import { Spacer } from '../../src/format/spacing/spacer.js';
import { isUsualGap } from '../../src/format/spacing/usual.js';
import { documentOf } from '../support/engine.js';
import { disturb, fixture } from './disturb.js';

const allows = {
  none: (width) => width === 0,
  one: (width) => width === 1,
  some: (width) => width > 0,
};

test.each(['machine.c', 'text.c', 'box.pmc', 'box.ops'])(
  'the shortcut passes only gaps of %s that the whole model passes',
  (path) => {
    const passed = [];
    const amiss = [];
    for (let seed = 1; seed <= 10; seed++) {
      const { c } = documentOf(disturb(fixture(path), seed), path);
      const [spacer, breaker] = [new Spacer(c), new LineBreaker(c)];
      for (const left of c.tokens) {
        const right = left.next;
        if (!right || !/^[ \t]*$/.test(c.source.text.slice(left.end, right.start))) continue;
        if (!isUsualGap(c.source.text, left, right)) continue;
        const gap = spacer.between(left, right);
        const isRight = !gap || allows[gap.width](right.start - left.end);
        (isRight && !breaker.between(left, right) ? passed : amiss).push(
          `${left.text} ${right.text}`,
        );
      }
    }
    expect(passed.length).toBeGreaterThan(100);
    expect(amiss).toEqual([]);
  },
);

import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const pair = (path, other, more = {}) => ({
  name: `${path} beside ${other}`,
  path,
  code: '\n',
  files: { [other]: '' },
  ...more,
});
const naming = (text) => ({ findings: [{ line: 1, message: expect.stringContaining(text) }] });
const SHORT = { options: { eightDotThree: true } };

testRule('filename-collision', {
  valid: [
    pair('src/a.c', 'src/a.h'),
    pair('src/a.c', 'lib/A.c'),
    pair('src/a.c', 'Src/b.c'),
    pair('src/resizable_a.c', 'src/resizable_b.c'),
    pair('src/resizable_a.c', 'src/resizable_b.h', SHORT),
  ],
  invalid: [
    pair('src/a.c', 'src/A.c', naming('src/A.c')),
    pair('readme.pod', 'README.pod', naming('README.pod')),
    pair('lib/json/a.pir', 'lib/JSON/a.pir', naming('lib/JSON/a.pir')),
    pair('src/resizable_a.c', 'src/resizable_b.c', { ...SHORT, ...naming('resizabl.c') }),
    pair('t/a.pasm', 't/a.past', { ...SHORT, ...naming('a.pas') }),
  ],
});

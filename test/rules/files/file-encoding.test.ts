import { expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';

const MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const TEXT = '/* café */\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

testRule('file-encoding', {
  valid: [TEXT, { code: Buffer.from(TEXT, 'latin1') }, '/* \ufeff */\n'],
  invalid: [
    { code: `\ufeff${TEXT}`, findings: [{ level: 'should', column: 1 }], output: TEXT },
    { path: 'a.pir', code: '\ufeff# a\n', findings: [{ level: 'must' }], output: '# a\n' },
    { name: 'half a pair', code: utf16('\ufeff/* \ud800 */\n'), findings: [{ fix: null }] },
  ],
});

test.each([
  ['UTF-8', Buffer.from(`\ufeff${TEXT}`), Buffer.from(TEXT)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`), Buffer.from(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16(), Buffer.from(TEXT)],
  ['Latin-1', Buffer.concat([MARK, Buffer.from(TEXT, 'latin1')]), Buffer.from(TEXT, 'latin1')],
])('only an unsafe fix saves %s anew', (_, before, after) => {
  expect(runFix(before, 'file-encoding').bytes).toEqual(before);
  expect(runFix(before, 'file-encoding', { unsafe: true }).bytes).toEqual(after);
});

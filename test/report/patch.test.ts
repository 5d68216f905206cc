import { expect, test } from 'vitest';
import { patch } from '../../src/report/patch.js';
import { repository } from '../support/git.js';

test('a file with too many changes to compare is replaced whole', () => {
  const before = `${'int a;\t\r\n'.repeat(10_001)}\nint b;`;
  const after = '\nint b;\n';
  const box = repository({ 'a.c': before });
  box.write('fix.diff', patch('a.c', Buffer.from(before), Buffer.from(after)));
  expect(box.read('fix.diff').match(/^(?:@@.*|[ +].*)/gm)).toEqual([
    '+++ b/a.c',
    '@@ -1,10003 +1,2 @@',
    '+',
    '+int b;',
  ]);
  box.git('apply', 'fix.diff');
  expect(box.read('a.c')).toBe(after);
});

import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';

const FILES = { 'a.c': '// a\n', 'b.c': '/* b */\n' };
const FIX = ['--select', 'no-cpp-comments', '--fix'];

test('--exit-non-zero-on-fix fails only the run that changes a file', () => {
  const box = sandbox(FILES);
  const status = () => box.run([...FIX, '--exit-non-zero-on-fix']).status;
  expect([status(), box.read('a.c'), status()]).toEqual([1, '/* a */\n', 0]);
});

test('--fix names the files that it changed, under --verbose and in JSON', () => {
  expect(sandbox(FILES).run([...FIX, '--verbose']).stderr).toBe('parrot-lint: fixed a.c\n');
  expect(sandbox(FILES).json(FIX).changed).toEqual(['a.c']);
});

test('a skipped file says why if it was named, and not if a search found it', () => {
  const box = sandbox({ ...FILES, '.parrotlintrc': '{ "ignore": ["*.c"] }' });
  expect(box.run(['.', './a.c']).stderr).toBe(
    'parrot-lint: skipped a.c: ignored by .parrotlintrc\n',
  );
});

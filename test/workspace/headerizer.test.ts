import { expect, test } from 'vitest';
import { repository } from '../support/git.js';

const HEADER =
  '/* HEADERIZER BEGIN: src/a.c */\nint one(void);\n/* HEADERIZER END: src/a.c */\n\nint by_hand;\n';
const SOURCE = '/* HEADERIZER HFILE: include/a.h */\n#include "a.h"\n\nint\none(void)\n{\n}\n';
const ADDED = '\n/* Gives the size. */\nint\nsize(ARGIN(Box *box))\n{\n    return box->size;\n}\n';

/** A source with a new function, staged, that its header does not have yet. */
function withNewFunction() {
  const box = repository({ 'include/a.h': HEADER, 'src/a.c': SOURCE });
  box.stage({ 'src/a.c': SOURCE + ADDED });
  const reportedIn = (...args) =>
    JSON.parse(
      box.run(['--select', 'headerizer-block', '--format', 'json', ...args]).stdout,
    ).files.flatMap(({ path, diagnostics }) => diagnostics.map(() => path));
  return { ...box, reportedIn };
}

test.each([
  [[], 'include/a.h'],
  [['include/a.h'], 'include/a.h'],
  [['src/a.c'], 'src/a.c'],
  [['--staged'], 'src/a.c'],
  [['--since', 'HEAD'], 'src/a.c'],
])('a stale block is reported once, given %j', (args, path) => {
  expect(withNewFunction().reportedIn(...args)).toEqual([path]);
});

test('a change to another line of the header does not hide it', () => {
  const box = withNewFunction();
  box.write('include/a.h', HEADER.replace('by_hand', 'renamed'));
  expect(box.reportedIn('--since', 'HEAD')).toEqual(['src/a.c']);
});

test('one run declares, asserts and documents a new function, and makes its input const', () => {
  const box = withNewFunction();
  const rules = 'headerizer-block,assert-args,function-docs,const-parameter';
  box.run(['--select', rules, '--fix', '--unsafe-fixes']);
  expect(box.read('include/a.h')).toContain(
    'int size(ARGIN(const Box *box))\n        __attribute__nonnull__(1);\n',
  );
  expect(box.read('src/a.c')).toContain('=item C<int size(const Box *box)>\n\nGives the size.\n');
  expect(box.read('src/a.c')).toContain('size(ARGIN(const Box *box))\n{\n    ASSERT_ARGS(size)\n');
  expect(box.reportedIn()).toEqual([]);
});

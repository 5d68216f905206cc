import { describe, expect, test } from 'vitest';
import { applyFixes } from '../../src/engine/apply.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { spanAt } from '../../src/source/span.js';
import { documentOf, lint, runFix } from '../support/engine.js';

/** Whether the safety check passes a safe fix that writes one text in place of another. */
function passes(before, after, flags = {}) {
  const edits = [{ start: 0, end: before.length, text: after }];
  return applyFixes(documentOf(before), [{ safety: 'safe', edits, ...flags }]) !== undefined;
}

describe('the safety check', () => {
  test.each([
    ['a lost comment', 'int a; /* one */\n', 'int a;\n'],
    ['a lost word', '/* one two */\n', '/* one */\n'],
    ['joined words', '/* one\n * two */\n', '/* onetwo */\n'],
    ['words in another order', '/* one two */\n', '/* two one */\n'],
    ['a changed word', '// see src/*.c\n', '/* see src/ *.c */\n'],
    ['a split tag', '/* TODO: one two */\n', '/* TODO: one\n * two */\n'],
    [
      'a joined tag',
      '/* one\n * SPDX-License-Identifier: MIT */\n',
      '/* one SPDX-License-Identifier: MIT */\n',
    ],
    ['a split row', '/* a    one two */\n', '/* a    one\n * two */\n'],
    [
      'split code',
      '/** @code\n * a b\n * @endcode */\n',
      '/** @code\n * a\n * b\n * @endcode */\n',
    ],
    ['a marker that covers less', 'int a; int b; /* NOLINT */\n', 'int a;\nint b; /* NOLINT */\n'],
    ['a marker that covers more', 'int a;\nint b; /* NOLINT */\n', 'int a; int b; /* NOLINT */\n'],
    [
      'a marker off its next line',
      '/* NOLINTNEXTLINE */\nint a;\n',
      '/* NOLINTNEXTLINE */\n\nint a;\n',
    ],
    ['a note on another member', 'int a;\nint b; /**< x */\n', 'int a;\n/**< x */\nint b;\n'],
    ['a doc comment that is one no more', '/// x\nint a;\n', '/* x */\nint a;\n'],
  ])('refuses %s', (_, before, after) => expect(passes(before, after)).toBe(false));

  test.each([
    ['refilled prose', '/* one two\n * three */\n', '/* one\n * two three */\n'],
    ['a wrapped list item', '/* - one two */\n', '/* - one\n *   two */\n'],
    [
      'a block made of lines',
      '/// @a x\n/// TODO: y\nint a;\n',
      '/** @a x\n * TODO: y */\nint a;\n',
    ],
    ['a plain comment moved up', 'int a; /* one */\n', '/* one */\nint a;\n'],
    ['a note moved down', 'int a; /**< x */\n', 'int a;\n    /**< x */\n'],
  ])('passes %s', (_, before, after) => expect(passes(before, after)).toBe(true));

  test('lets a fix say that it changes comments', () =>
    expect(passes('/* one */\n', '/* two */\n', { changesComments: true })).toBe(true));
});

const FIXED_EXAMPLES = BUILT_IN_RULES.flatMap(({ id, fixes, languages, docs }) =>
  fixes && languages.includes('c')
    ? docs.examples
        .filter(({ path = 'a.c' }) => /\.(?:[ch]|pmc|ops)$/.test(path))
        .map((example) => [id, example])
    : [],
);

test.each(FIXED_EXAMPLES)('%s keeps a comment wherever it stands in its example', (id, example) => {
  const { bad } = example;
  const { c, generated } = documentOf(bad, example.path);
  for (const { end } of c.code.filter(({ start }) => !spanAt(generated, start))) {
    const code = `${bad.slice(0, end)} /* mind this */${bad.slice(end)}`;
    const { text } = runFix(code, id, { ...example, unsafe: true });
    expect(text, code).toMatch(/mind[\s*]+this/);
    expect(
      lint(text, id, example).filter(({ fix }) => fix),
      code,
    ).toEqual([]);
  }
});

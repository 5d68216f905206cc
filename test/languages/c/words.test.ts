import { describe, expect, test } from 'vitest';
import { isAssertion } from '../../../src/languages/c/macro-names.js';
import { offsetsOfWord, withCWords, wordsIn } from '../../../src/languages/c/words.js';
import { WordFilter } from '../../../src/workspace/run/word-filter.js';
import { documentOf, lint } from '../../support/engine.js';

describe.each(['SHOW_IT', 'SHOW$IT', '$SHOW', 'SHOWÉ'])('the name %s', (name) => {
  test('is one word to the tokenizer and to every search', () => {
    const code = `(${name})`;
    expect(documentOf(code).c.tokens[1].text).toBe(name);
    expect(wordsIn(code)).toEqual([name]);
    expect(withCWords(/\b([\w.]+)\b/).exec(code)[1]).toBe(name);
    expect([...offsetsOfWord(code, name)]).toEqual([1]);
    expect([...offsetsOfWord(code, 'SHOW')]).toEqual([]);
    expect(WordFilter.testFor(name)(new WordFilter(code))).toBe(true);
  });

  test('keeps its spacing where an includer makes it a string', () => {
    const quoting = `#include "a.h"\n#define S(x) #x\n#define XS(x) S(x)\nchar *s = XS(${name});\n`;
    const findings = (files) =>
      lint(`#define ${name} a-b\n`, 'operator-spacing', { path: 'a.h', files });
    expect(findings({ 'a.c': quoting })).toEqual([]);
    expect(findings({})).not.toEqual([]);
  });

  test('keeps its type where another file takes its address', () => {
    const findings = (files) =>
      lint(`int\n${name}(int *p)\n{\n    return *p;\n}\n`, 'const-parameter', { files });
    expect(findings({ 'b.c': `Peek peeks[] = { ${name} };\n` })).toEqual([]);
    expect(findings({})).not.toEqual([]);
  });
});

test('an assertion has `assert` as a word of its name', () => {
  const assertions = ['assert', 'lua_assert', 'PARROT_ASSERT_MSG', 'assertEqual', 'NSAssert'];
  expect(assertions.filter(isAssertion)).toEqual(assertions);
  expect(['DEASSERT', 'deassert_cs', 'ASSERTED'].filter(isAssertion)).toEqual([]);
  const code = '#define DEASSERT(p) puts(#p)\nvoid f(void) { DEASSERT(chip-select); }\n';
  expect(lint(code, 'operator-spacing')).toEqual([]);
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { loadedParser, loadParser } from '../../../src/languages/c/syntax/tree-sitter.js';
import { documentOf } from '../../support/engine.js';

test('the tests run on the parser that was asked for', async () => {
  const wanted =
    process.env.PARROT_LINT_PARSER === 'wasm' ? /^WebAssembly/ : /^native|native failed/;
  expect(await loadParser()).toMatch(wanted);
});

const enumOf = (members) => documentOf(`enum e {\n${members.join(',\n')}\n};\n`);
const MEMBERS = Array.from({ length: 5000 }, (_, index) => `e${index} = ${index}`);

test('a long declaration parses whole', () => {
  const { tree } = enumOf(MEMBERS).c;
  let count = 0;
  tree.walk((node) => {
    if (node.type === 'enumerator') count++;
  });
  expect([count, tree.unparsed]).toEqual([MEMBERS.length, []]);
});

test('a long declaration is read only up to its first error', () => {
  const parse = vi.spyOn(loadedParser(), 'parse');
  onTestFinished(() => parse.mockRestore());
  const { c, source } = enumOf([...MEMBERS.slice(0, 1000), ...MEMBERS.map(() => 'e = 1 2')]);
  expect(c.tree.unparsed.map(({ token }) => source.lineAt(token.start))).toEqual([1002]);
  // tree-sitter asks this function for the text at an index.
  const [[read]] = parse.mock.calls;
  expect(read(10_000)).toBe('');
});

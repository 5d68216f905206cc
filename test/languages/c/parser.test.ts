import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadedParser, loadParser } from '../../../src/languages/c/syntax/tree-sitter.js';
import { documentOf } from '../../support/engine.js';

test('the tests run on the parser that was asked for', async () => {
  const wanted =
    process.env.PARROT_LINT_PARSER === 'wasm' ? /^WebAssembly/ : /^native|native failed/;
  expect(await loadParser()).toMatch(wanted);
});

const enumOf = (members) => documentOf(`enum e {\n${members.join(',\n')}\n};\n`);
const MEMBERS = Array.from({ length: 5000 }, (_, index) => `e${index} = ${index}`);

test.each([
  ['idle', MEMBERS],
  ['too busy for a first try', MEMBERS.slice(1)],
])('a long declaration parses whole when the machine is %s', (load, members) => {
  const parser = loadedParser();
  if (load !== 'idle' && parser.parseWithin) {
    const { parseWithin } = parser;
    const spy = vi.spyOn(parser, 'parseWithin');
    spy.mockImplementation((_, input) => parseWithin(1, input));
    onTestFinished(() => spy.mockRestore());
  }
  const { tree } = enumOf(members).c;
  let count = 0;
  tree.walk((node) => {
    if (node.type === 'enumerator') count++;
  });
  expect([count, tree.unparsed]).toEqual([members.length, []]);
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

describe('a long table, which is parsed in parts', () => {
  const ROWS = ['{ 1, -2, "a" "b" }', '[3] = { .a = (int)x }', 'F(a, b) + 1', "&t[0], 'c'"];
  const tableOf = (rows) => documentOf(`struct s t[] = {\n${rows.join(',\n')}\n};\n`);
  const repeated = (count) => Array.from({ length: count }, () => ROWS).flat();
  const listIn = ({ c }) => c.tree.items[0].child('declarator').child('value');
  const shape = (node) => [node.type, node.field, node.end - node.start, node.children.map(shape)];

  test('has the nodes of a short one', () => {
    const short = listIn(tableOf(ROWS)).children.map(shape);
    const table = tableOf(repeated(200));
    const list = listIn(table);
    expect(list.children.map(shape)).toEqual(Array.from({ length: 200 }, () => short).flat());
    expect(list.children.every(({ parent }) => parent === list)).toBe(true);
    const commas = list.children.slice(0, -1).map(({ last }) => table.c.tree.nodeOf(last.next));
    expect(commas.every((owner) => owner === list)).toBe(true);
  });

  test('loses only the part with an error', () => {
    const table = tableOf([...repeated(100), '1 2', ...repeated(100)]);
    const [{ node, token }, ...others] = table.c.tree.unparsed;
    expect([token.line, node.parent === listIn(table), others]).toEqual([402, true, []]);
    expect(node.last.line - node.first.line).toBeLessThan(100);
  });
});

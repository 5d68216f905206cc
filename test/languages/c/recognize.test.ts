import { describe, expect, test } from 'vitest';
import { splitDeclarations } from '../../../src/languages/c/recognize/declaration-text.js';
import { headingsOf } from '../../../src/languages/c/recognize/headings.js';
import { isOpName, opNamesIn } from '../../../src/languages/c/recognize/ops.js';
import { documentOf, lint } from '../../support/engine.js';

const typesOf = (nodes) => nodes.map(({ type }) => type);

describe('the tree and the indenter agree on where a macro ends its statement', () => {
  test.each([
    ['LOCK(m)\n    *p = 0;', ['macro_statement', 'expression_statement']],
    ['LOCK(m)\n    (void)p;', ['macro_statement', 'expression_statement']],
    ['BEGIN_WORK\n    ++p;', ['macro_statement', 'expression_statement']],
    ['HANDLER(m)\n        (p, 1);', ['expression_statement']],
    ['WIDE\n        p;\n    WIDE q;', ['declaration', 'declaration']],
  ])('%j', (body, statements) => {
    const code = `void\nf(void)\n{\n    ${body}\n}\n`;
    const [definition] = documentOf(code).c.tree.items;
    expect(typesOf(definition.child('body').children)).toEqual(statements);
    expect(lint(code, 'indent')).toEqual([]);
    expect(lint(code, 'continuation-indent')).toEqual([]);
  });
});

describe('the tree and the headings agree on K&R definitions', () => {
  test.each([
    'int f(a) Handler (*a)(); {}',
    'DECLARE(a)\nint f(b) int b, a; {}',
    'int f(a)\n#ifdef WIDE\nlong a;\n#else\nint a;\n#endif\n{}',
  ])('%j', (code) => {
    const { c } = documentOf(code);
    expect(headingsOf(c).map(({ name }) => name.text)).toEqual(['f']);
    expect(c.tree.unparsed).toEqual([]);
    expect(c.tree.items.at(-1).type).toBe('function_definition');
  });
});

test('the name of an op is the same in tokens and in text', () => {
  const code = 'inline op if(in INT) {\n    op = op * (2);\n}\nop end() {\n}\n';
  const { c, type } = documentOf(code, 'a.ops');
  const names = c.code.filter((token) => isOpName(type, token)).map(({ text }) => text);
  expect(names).toEqual(['if', 'end']);
  expect(opNamesIn(code)).toEqual(names);
});

test('a body after an attribute and a tag holds members', () => {
  const [item] = documentOf('struct PACKED Head { int a; };').c.tree.items;
  expect(item.type).not.toBe('function_definition');
});

test('a header is split at the ends of its declarations and functions', () => {
  const code = 'extern "C" { struct a { int b; } c; int f(void) { return 1; } } int d;';
  expect(splitDeclarations(code).map(({ start, end }) => code.slice(start, end).trim())).toEqual([
    'struct a { int b; } c;',
    'int f(void) { return 1; }',
    'int d;',
  ]);
});

test.each(['__attribute__((packed))', '__declspec(x)', 'ALIGNED(8)'])(
  'the name of a struct with %s stays beside its brace',
  (attribute) => {
    expect(lint(`typedef struct ${attribute} Foo {\n    int a;\n} Foo;\n`, 'layout')).toEqual([]);
  },
);

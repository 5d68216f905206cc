import { describe, expect, test } from 'vitest';
import { defineRule } from '../../src/engine/rule.js';
import { lint } from '../support/engine.js';

const part = (name) => `int ${name};\n#define ${name.toUpperCase()}\n`;
const block = (name) => `/* HEADERIZER BEGIN: a */\n${part(name)}/* HEADERIZER END: a */\n`;
const CODE = part('a') + block('b') + part('c') + block('d') + part('e');

describe.each([
  ['tokens', (see) => ({ tokens: { int: see } }), [1, 7, 13], [1, 4, 7, 10, 13]],
  [
    'token',
    (see) => ({ token: (token) => token.text === ';' && see(token) }),
    [1, 7, 13],
    [1, 4, 7, 10, 13],
  ],
  ['nodes', (see) => ({ nodes: { declaration: see } }), [1, 7, 13], [1, 4, 7, 10, 13]],
  ['directive', (see) => ({ directive: see }), [2, 8, 14], [2, 5, 8, 11, 14]],
])('a %s handler', (_, handlers, written, all) => {
  const ruleOf = (id, seesGenerated) =>
    defineRule({
      id,
      group: 'own',
      level: 'must',
      languages: ['c'],
      seesGenerated,
      docs: { summary: '', reason: '', section: '', examples: [] },
      create: ({ report }) => handlers((at) => report({ at, message: 'Seen' })),
    });
  const linesOf = (findings, id) =>
    findings.filter(({ rule }) => rule === id).map(({ line }) => line);

  test('reports all around HEADERIZER blocks', () => {
    expect(linesOf(lint(CODE, ruleOf('plain', false)), 'plain')).toEqual(written);
  });

  test('reports within them too if its own rule asks', () => {
    const findings = lint(CODE, [ruleOf('plain', false), ruleOf('seeing', true)]);
    expect([linesOf(findings, 'plain'), linesOf(findings, 'seeing')]).toEqual([written, all]);
  });
});

test('the code after a HEADERIZER block is indented as if the block were in order', () => {
  const code =
    '/* HEADERIZER BEGIN: a */\n  int f(int a,\nint b);\n/* HEADERIZER END: a */\n  int c;\n';
  expect(lint(code, 'indent').map(({ line }) => line)).toEqual([5]);
});

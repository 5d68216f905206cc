import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkText, fixText } from '../../src/index.js';
import { sandbox } from '../support/cli.js';

const name = 'n'.repeat(45);
const WIDE_BLOCK = `void\nf(void)\n{\n    if (x) { a${name}(); b${name}(); }\n}\n`;

async function fixed(rules, select) {
  const box = sandbox({ '.parrotlintrc': JSON.stringify({ rules }) });
  return (await fixText(WIDE_BLOCK, { path: join(box.root, 'a.c'), select })).text;
}

test.each(['statement-line', 'layout'])(
  'the configured width holds for --select %s',
  async (id) => {
    expect(await fixed({ 'line-length': ['must', { max: 140 }] }, [id])).toBe(WIDE_BLOCK);
    expect(await fixed({}, [id])).toContain('    if (x) {\n');
  },
);

test('a sub does not choose its own indentation where pir-indent is on', async () => {
  const code = '.sub a\n  f()\n   g()\n  h()\n.end\n';
  const fixedPir = async (rules, select) => {
    const box = sandbox({ '.parrotlintrc': JSON.stringify({ rules }) });
    return (await fixText(code, { path: join(box.root, 'a.pir'), select })).text;
  };
  const isOn = { 'pir-indent': 'may' };
  expect(await fixedPir({}, ['layout'])).toBe('.sub a\n  f()\n  g()\n  h()\n.end\n');
  expect(await fixedPir(isOn, ['layout'])).toBe(code);
  expect(await fixedPir(isOn, ['layout', 'pir'])).toBe('.sub a\n    f()\n    g()\n    h()\n.end\n');
});

test('pir-indent alone judges a line when --select turns it on', async () => {
  const { diagnostics } = await checkText('.sub a\n  f()\n   g()\n  h()\n.end\n', {
    path: join(sandbox({}).root, 'a.pir'),
    select: ['pir-consistent-indent', 'pir-indent'],
  });
  expect(diagnostics.map(({ rule }) => rule)).toEqual(['pir-indent', 'pir-indent', 'pir-indent']);
});

import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../src/config/presets.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { sandbox } from '../support/cli.js';

test('there are five presets', () => {
  expect([...PRESETS.keys()]).toEqual([
    'pdd07',
    'codetest',
    'pdd07-2007',
    'pdd07-2001',
    'pdd07-2001-draft',
  ]);
});

test.each([...PRESETS])('%s names only rules, options and values that exist', (_, preset) => {
  const settings = [preset, ...preset.overrides].flatMap(({ rules }) => Object.entries(rules));
  const names = BUILT_IN_RULES.flatMap(({ id, group }) => [id, group]);
  expect(settings.map(([name]) => name).filter((name) => !names.includes(name))).toEqual([]);
  for (const [id, setting] of settings) {
    const specs = BUILT_IN_RULES.find((rule) => rule.id === id)?.options ?? {};
    for (const [name, value] of Object.entries(Array.isArray(setting) ? setting[1] : {})) {
      expect(Object.keys(specs), id).toContain(name);
      expect(value.constructor, `${id} ${name}`).toBe(specs[name].default.constructor);
      for (const one of specs[name].choices ? [value].flat() : []) {
        expect(specs[name].choices).toContain(one);
      }
    }
  }
});

/** Each finding of the given rules as `path rule level`. */
function findings(preset, files, rules) {
  return sandbox(files)
    .json(['--preset', preset])
    .files.flatMap(({ path, diagnostics }) =>
      diagnostics
        .filter(({ rule }) => rules.includes(rule))
        .map(({ rule, level }) => `${path} ${rule} ${level}`),
    );
}

const wide = (columns) => `/* ${'x'.repeat(columns - 6)} */\n`;

describe('codetest', () => {
  test('fails on every check but that of tickets, and runs no others', () => {
    const files = { 'a.c': 'char* a; /* TODO */\n', 'a.pir': '.sub a\n' };
    const rules = ['pointer-star', 'todo-ticket', 'editor-coda', 'pir-syntax', 'file-docs'];
    expect(findings('codetest', files, rules).sort()).toEqual([
      'a.c editor-coda must',
      'a.c todo-ticket may',
      'a.pir editor-coda must',
    ]);
  });

  test('keeps each check to its kinds of file', () => {
    const files = {
      'a.c': wide(101),
      'a.l': `%{\n${wide(101)}// a\n%}\n%%\n`,
      'a.pir': `\t# ${'x'.repeat(101)}\n`,
      'a.pod': `=pod\n\n${'x'.repeat(101)}\n`,
      'docs/book/a.pod': '=over\n',
      'src/dynoplibs/a.ops': 'op a(in INT) {\n}\n',
      'src/ops/a.ops': 'op a(in INT) {\n}\n',
    };
    const rules = ['line-length', 'no-tabs', 'no-cpp-comments', 'op-docs', 'pod-syntax'];
    expect(findings('codetest', files, rules)).toEqual([
      'a.c line-length must',
      'a.pod line-length must',
      'src/ops/a.ops op-docs must',
    ]);
  });
});

test('pdd07-2007 wants the holder and the coda of its time', () => {
  const coda = '# Local Variables:\n#   mode: pir\n#   fill-column: 100\n# End:\n';
  const files = {
    'a.pir': `# Copyright (C) 2007, The Perl Foundation.\n${coda}# vim: expandtab shiftwidth=4:\n`,
  };
  const rules = ['copyright', 'editor-coda'];
  expect(findings('pdd07-2007', files, rules)).toEqual([]);
  expect(findings('pdd07', files, rules)).toEqual([
    'a.pir copyright should',
    'a.pir editor-coda should',
  ]);
});

describe('the editions of 2001', () => {
  const files = {
    'a.c': `${wide(80)}/* XXX */\nint perlio_a(void)\n{\n    if(a) {\n\tb();\n    }\n}\nint io_b(void) {}\n`,
    'a.pir': `# ${'x'.repeat(101)}\n`,
  };
  const rules = [
    ...['line-length', 'todo-ticket', 'keyword-spacing', 'no-tabs', 'indent', 'editor-coda'],
    ...['function-name-line', 'function-prefix', 'copyright'],
  ];
  const common = [
    'a.c function-name-line must',
    'a.c function-name-line must',
    'a.c function-prefix should',
    'a.c keyword-spacing must',
    'a.c line-length should',
  ];

  test('have their own limits, levels and prefix', () => {
    expect(findings('pdd07-2001', files, rules).sort()).toEqual([
      'a.c editor-coda must',
      ...common,
      'a.c no-tabs must',
    ]);
  });

  test('begin with a draft that allows tabs and has no coda', () => {
    expect(findings('pdd07-2001-draft', files, rules).sort()).toEqual(common);
  });
});

test('only the default preset formats PIR', () => {
  const files = { 'a.pir': '.sub a\ni=0\n.end\n' };
  const rules = ['pir-spacing', 'pir-consistent-indent'];
  expect(findings('pdd07', files, rules).sort()).toEqual([
    'a.pir pir-consistent-indent may',
    'a.pir pir-spacing may',
  ]);
  for (const preset of [...PRESETS.keys()].slice(1))
    expect(findings(preset, files, rules)).toEqual([]);
});

describe('what goes beyond the letter of pdd07', () => {
  const code = 'void\nf(void)\n{\n    char * s = (char *) p;g(a?b:c);\n}\n';
  const rules = ['pointer-star', 'operator-spacing', 'punctuation-spacing', 'statement-line'];

  test('is a `may` of the default preset', () => {
    expect(new Set(findings('pdd07', { 'a.c': code }, rules))).toEqual(
      new Set(rules.map((rule) => `a.c ${rule} may`)),
    );
  });

  test.each([...PRESETS.keys()].slice(1))('is not in %s', (preset) => {
    expect(findings(preset, { 'a.c': code }, rules)).toEqual([]);
  });

  test('does not become a `must` with the rule that it was added to', () => {
    const config = JSON.stringify({ rules: { 'operator-spacing': 'must' } });
    const files = { '.parrotlintrc': config, 'a.c': 'int a = (int) b+1;\n' };
    expect(findings('pdd07', files, ['operator-spacing'])).toEqual([
      'a.c operator-spacing should',
      'a.c operator-spacing must',
    ]);
  });
});

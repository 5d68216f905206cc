import { describe, expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { sandbox } from '../support/cli.js';

describe('rules', () => {
  test('lists every rule under its group', () => {
    const { stdout } = sandbox().run(['rules']);
    expect(stdout.match(/^ {2}\S+/gm)).toHaveLength(BUILT_IN_RULES.length);
    expect(stdout).toMatch(/^layout\n {2}line-length +must +both +Keep lines within 100 columns\n/);
    expect(stdout).toMatch(/\n\nstructure\n.*\n {2}pmc-null-test +off +unsafe /s);
  });

  test('shows the levels that the settings give', () => {
    const config = {
      rules: { 'no-tabs': 'off', 'line-length': 'may' },
      overrides: [{ files: ['src/'], rules: { 'pmc-null-test': 'must' } }],
    };
    const box = sandbox({ '.parrotlintrc': JSON.stringify(config) });
    const { rules } = box.json(['rules', '--select', 'no-tabs,line-length,pmc-null-test']);
    expect(rules).toMatchObject([
      { id: 'line-length', level: 'may', enabled: true, fixes: ['safe', 'unsafe'] },
      { id: 'no-tabs', enabled: false },
      { id: 'pmc-null-test', level: 'must', enabled: true, optIn: true },
    ]);
  });
});

test('explain gives the reason, the source and both examples', () => {
  const { stdout } = sandbox().run(['explain', 'no-cpp-comments']);
  expect(stdout).toMatch(/^no-cpp-comments: .*Source: pdd07, Code Structure\n\nC89 has no /s);
  expect(stdout).toMatch(/\nBad:\n\n {4}.*\/\/.*\n\nGood:\n\n {4}.*\*\/\n\nBad:\n/);
  expect(stdout).not.toMatch(/.{81}/);
});

describe('init', () => {
  test('writes settings that load, and never over others', () => {
    const box = sandbox({ 'a.c': '/* Copyright 2009 Example Group */\n' });
    expect(box.run(['init', '--preset', 'codetest']).stdout).toMatch(
      /^Wrote \.parrotlintrc and .*Copyright holder: Example Group\n.*\n {2}parrot-lint --write-baseline /s,
    );
    expect(box.json(['--select', 'no-tabs']).summary.files).toBe(1);
    expect(box.run(['init'])).toMatchObject({
      status: 2,
      stderr: 'parrot-lint: .parrotlintrc: not written: it is there already\n',
    });
    expect(box.read('.parrotlintrc')).toContain('\n  "preset": "codetest",\n');
    expect(box.read('.parrotlintrc')).not.toContain('$schema');
  });

  test('names the schema where the project has installed it', () => {
    const schema = './node_modules/parrot-lint/parrotlintrc.schema.json';
    const box = sandbox({ [schema]: '{}' });
    box.run(['init']);
    expect(box.read('.parrotlintrc')).toContain(`"$schema": "${schema}"`);
  });
});

test.each([
  [['explain'], '`parrot-lint explain` takes the id of a rule'],
  [['explain', 'no-tab'], 'unknown rule "no-tab"; did you mean "no-tabs"?'],
  [['explain', 'pir'], 'pir is a group; list its rules with: parrot-lint rules --select pir'],
  [['rules', '--fix'], '`parrot-lint rules` does not take --fix'],
  [['rules', '--format', 'tap'], '--format must be one of pretty, json, not "tap"'],
  [['lsp', '--preset', 'pdd7'], 'unknown preset "pdd7"; did you mean "pdd07"?'],
  [
    ['init', 'src'],
    '`parrot-lint init` takes no argument; to check a path of that name, write ./init',
  ],
])('%j gets one line and exit 2', (args, message) => {
  expect(sandbox().run(args)).toMatchObject({ status: 2, stderr: `parrot-lint: ${message}\n` });
});

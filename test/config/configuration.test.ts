import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';

const CODE = 'int a; // b\n';
const RULE = 'no-cpp-comments';

/** The level at which each file's `//` is reported, or `off`. */
function levels(box, args = []) {
  const { files } = box.json(args);
  return Object.fromEntries(
    files.map(({ path, diagnostics }) => [
      path,
      diagnostics.find(({ rule }) => rule === RULE)?.level ?? 'off',
    ]),
  );
}

const withConfig = (config, files = { 'a.c': CODE }) =>
  sandbox({ '.parrotlintrc': JSON.stringify(config), ...files });

describe('settings', () => {
  test('name the macros of a library that make strings', () => {
    const files = { 'a.c': 'char *s = quote(a-b);\n' };
    const fixed = (config) => {
      const box = withConfig(config, files);
      box.run(['--fix', '--select', 'operator-spacing']);
      return box.read('a.c');
    };
    expect(fixed({})).toBe('char *s = quote(a - b);\n');
    expect(fixed({ macros: { stringifiers: ['quote'] } })).toBe(files['a.c']);
  });

  test('come from the nearest file, which may hold comments', () => {
    const box = withConfig(
      { rules: { [RULE]: 'should' } },
      {
        'a.c': CODE,
        'old/.parrotlintrc': `// lenient\n{ "rules": { "${RULE}": "may", } }`,
        'old/deep/b.c': CODE,
      },
    );
    expect(levels(box)).toEqual({ 'a.c': 'should', 'old/deep/b.c': 'may' });
    expect(levels(box, ['--no-config'])).toEqual({ 'a.c': 'must', 'old/deep/b.c': 'must' });
    expect(levels(box, ['--config', 'old/.parrotlintrc'])).toEqual({
      'a.c': 'may',
      'old/deep/b.c': 'may',
    });
  });

  test('ignore and override by pattern, even for a file that is named', () => {
    const box = withConfig(
      { ignore: ['vendor/'], overrides: [{ files: ['*.h'], rules: { structure: 'off' } }] },
      { 'a.c': CODE, 'inc/a.h': CODE, 'vendor/b.c': CODE },
    );
    expect(levels(box, ['.', 'vendor/b.c'])).toEqual({ 'a.c': 'must', 'inc/a.h': 'off' });
  });

  test('yield to selecting a rule by id, except in an override', () => {
    const box = withConfig(
      { rules: { [RULE]: 'off' }, overrides: [{ files: ['b.c'], rules: { [RULE]: 'off' } }] },
      { 'a.c': CODE, 'b.c': CODE },
    );
    expect(levels(box, ['--select', 'structure'])).toEqual({ 'a.c': 'off', 'b.c': 'off' });
    expect(levels(box, ['--select', RULE])).toEqual({ 'a.c': 'must', 'b.c': 'off' });
  });

  test("teach the parser a project's macros", () => {
    const box = withConfig({ macros: { attributes: ['own_*'] } }, { 'a.c': 'own_api int a;\n' });
    expect(box.json(['--select', 'unparsed-code']).summary.should).toBe(0);
    expect(box.json(['--select', 'unparsed-code', '--no-config']).summary.should).toBe(1);
  });

  const text = `{\n  // café\n  "rules": { "${RULE}": "may" }\n}\n`;
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', Buffer.from(text, 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
  ])('load from a file with %s', (_, content) => {
    expect(levels(sandbox({ '.parrotlintrc': content, 'a.c': CODE }))).toEqual({ 'a.c': 'may' });
  });

  test('may be empty', () => {
    expect(levels(sandbox({ '.parrotlintrc': '', 'a.c': CODE }))).toEqual({ 'a.c': 'must' });
  });
});

test.each([
  ['{\n"rule": {}}', '2: unknown key "rule"; did you mean "rules"?'],
  [
    '{"rules": {\n\n"no-cpp-coments": "off"}}',
    '3: unknown rule "no-cpp-coments"; did you mean "no-cpp-comments"?',
  ],
  ['{"rules": {"layout": "of"}}', '1: unknown level "of"; did you mean "off"?'],
  ['{"rules": {"layout": 2}}', '1: "layout" must be a level, "off", or [level, { options }]'],
  [
    '{"rules": {"line-length": ["must", {"mx": 9}]}}',
    '1: unknown line-length option "mx"; did you mean "max"?',
  ],
  ['{"rules": {"line-length": ["must", {"max": "9"}]}}', '1: "max" must be a whole number above 0'],
  ['{"preset": "pdd7"}', '1: unknown preset "pdd7"; did you mean "pdd07"?'],
  ['{"ignore": "a"}', '1: "ignore" must be a list'],
  ['{"overrides": [{}]}', '1: an override needs "files"'],
  ['{"ignore": [], "ignore": []}', '1: "ignore" is given twice'],
  ['{\n"rules" {}}', '2: not valid JSON: colon expected'],
  ['[]', '1: the configuration must be an object'],
])('%j is refused before any file is touched', (config, message) => {
  const box = sandbox({ '.parrotlintrc': config, 'a.c': CODE });
  expect(box.run(['--fix'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `parrot-lint: .parrotlintrc:${message}\n`,
  });
  expect(box.read('a.c')).toBe(CODE);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { readConfig } from '../../src/config/config-file.js';
import { JsonReader } from '../../src/config/json-reader.js';
import { PRESETS } from '../../src/config/presets.js';
import { configSchema } from '../../src/config/schema.js';
import { starterConfig } from '../../src/config/starter.js';
import { defaultOptions } from '../../src/engine/rule.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { SourceText } from '../../src/source/source-text.js';
import { REPOSITORY } from '../support/cli.js';

const validate = new Ajv().compile(configSchema(BUILT_IN_RULES));
const meetsSchema = (text) => validate(parse(text, [], { allowTrailingComma: true }));
const read = (text) => readConfig(new JsonReader('rc', new SourceText(text)), BUILT_IN_RULES);

const starter = (preset, schema?) =>
  starterConfig({ preset, schema, baseline: 'old.json' }, { files: 0, copied: [] });

const everyOption = BUILT_IN_RULES.map((rule) => [rule.id, ['may', defaultOptions(rule)]]);

test.each([
  ['the example', readFileSync(join(REPOSITORY, '.parrotlintrc.example'), 'utf8')],
  ...[...PRESETS.keys()].map((name) => [`the starter for ${name}`, starter(name, 'a.json')]),
  ["the starter's suggestions", starter('pdd07').replace(/^ {4}\/\/ /gm, '')],
  ['every option', JSON.stringify({ rules: Object.fromEntries(everyOption) })],
])('the reader and the schema both take %s', (_, text) => {
  expect(() => read(text)).not.toThrow();
  expect(meetsSchema(text)).toBe(true);
});

test.each([
  ['{"rule": {}}', 'unknown key "rule"'],
  ['{"rules": {"no-tab": "off"}}', 'unknown rule "no-tab"'],
  ['{"overrides": [{"files": [], "rules": {"no-tab": "off"}}]}', 'unknown rule "no-tab"'],
  ['{"overrides": [{"rules": {}}]}', 'an override needs "files"'],
  ['{"rules": {"indent": "warn"}}', 'unknown level "warn"; did you mean "should"?'],
  ['{"rules": {"indent": ["off", {}]}}', 'write "indent": "off", without the brackets'],
  ['{"rules": {"indent": [2]}}', 'the level must be a string'],
  ['{"rules": {"indent": []}}', '"indent" must be a level'],
  ['{"rules": {"layout": ["must", {"max": 1}]}}', 'unknown layout option "max"'],
  ['{"rules": {"line-length": ["must", {"max": 1.5}]}}', '"max" must be a whole number'],
  ['{"rules": {"line-endings": ["must", {"style": "LF"}]}}', 'unknown style value "LF"'],
  ['{"rules": {"todo-ticket": ["must", {"words": "XXX"}]}}', '"words" must be a list'],
  ['{"macros": {"attribute": []}}', 'unknown key "attribute"'],
  ['{"unfixable": ["no-tab"]}', 'unknown rule or group "no-tab"'],
  ['{"overrides": [{"files": [], "safeFixes": ["no-tab"]}]}', 'unknown rule or group "no-tab"'],
  ['{"baseline": ""}', '"baseline" must name a file'],
  ['{"typedefs": [1]}', 'each item of "typedefs" must be a string'],
])('the reader and the schema both refuse %s', (text, message) => {
  expect(() => read(text)).toThrow(`rc:1: ${message}`);
  expect(meetsSchema(text)).toBe(false);
});

test('the schema takes any rule id once there are plugins', () => {
  expect(meetsSchema('{"plugins": ["./a.mjs"], "rules": {"own": ["may", {"a": 1}]}}')).toBe(true);
});

test('a file nested past all use is named', () => {
  expect(() => read('['.repeat(100_000))).toThrow('rc:1: nested too deeply to be read');
});

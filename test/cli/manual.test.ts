import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND_NAMES, FLAGS } from '../../src/cli/flags.js';
import { CONFIG_KEYS } from '../../src/config/config-file.js';
import { PRESETS } from '../../src/config/presets.js';
import { fixText } from '../../src/index.js';
import { FORMAT_NAMES } from '../../src/report/formats.js';
import { LIMITS } from '../../src/source/limits.js';
import { REPOSITORY, sandbox } from '../support/cli.js';

const page = (name) => readFileSync(join(REPOSITORY, 'docs', `${name}.md`), 'utf8');
const listing = (name, language) => page(name).split(`\`\`\`${language}\n`)[1].split('\n```')[0];

test('the manual names every command, option, key, preset, format and limit', () => {
  const { fileBytes, ...limits } = LIMITS;
  const wanted = [
    ...COMMAND_NAMES.map((name) => `| \`parrot-lint ${name}`),
    ...Object.entries(FLAGS).flatMap(([name, { help }]) => (help ? `\`--${name}` : [])),
    ...[...CONFIG_KEYS, ...PRESETS.keys(), ...FORMAT_NAMES].map((name) => `| \`${name}\` |`),
    ...[`${fileBytes / 2 ** 20} MiB`, ...Object.values(limits)].map((limit) => `| ${limit} `),
  ];
  const text = (page('configuration') + page('ci')).replace(/ +/g, ' ');
  expect(wanted.filter((words) => !text.includes(words))).toEqual([]);
});

test("the manual's plugin works with the manual's settings for it", async () => {
  const { root: cwd } = sandbox({
    'tools/no-malloc.mjs': listing('api', 'js'),
    '.parrotlintrc': listing('api', 'json'),
  });
  const options = { cwd, path: 'a.c', select: ['house'], unsafeFixes: true };
  expect((await fixText('void *p = malloc(1);\n', options)).text).toBe(
    'void *p = my_allocate(1);\n',
  );
});

// Generates docs/rules.md and the JSON Schema from the rules. --check only fails if one is stale.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const bundle = resolve('node_modules/.cache/parrot-lint/generate.mjs');
const modules = ['rules/index', 'report/reference', 'config/schema'];
await build({
  stdin: {
    contents: modules.map((name) => `export * from './src/${name}.ts';`).join('\n'),
    resolveDir: '.',
  },
  outfile: bundle,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const { BUILT_IN_RULES, reference, configSchema } = await import(pathToFileURL(bundle).href);

const SCHEMA = 'parrotlintrc.schema.json';
const formatter = ['node_modules/@biomejs/biome/bin/biome', 'format', '--stdin-file-path', SCHEMA];
const files = {
  'docs/rules.md': reference(BUILT_IN_RULES),
  [SCHEMA]: execFileSync(process.execPath, formatter, {
    input: JSON.stringify(configSchema(BUILT_IN_RULES), undefined, 2),
    encoding: 'utf8',
  }),
};

for (const [path, text] of Object.entries(files)) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale: run \`npm run generate\``);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    console.log(`Wrote ${path}`);
  }
}

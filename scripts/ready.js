// Installs and builds when needed, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Progress goes to standard error, leaving standard output to the report.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

if (!existsSync('node_modules/esbuild')) run('npm ci --include=dev');

const sources = readdirSync('src', { recursive: true }).map((name) => join('src', name));
const builtAt = modified('dist/types/index.d.ts');
if ([...sources, 'package.json', 'scripts/build.js'].some((path) => modified(path) > builtAt)) {
  run('npm run --silent build');
}

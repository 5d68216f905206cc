// Installs and builds when needed, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { installBuildTools } from './build-tools.js';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

installBuildTools();

const sources = readdirSync('src', { recursive: true }).map((name) => join('src', name));
const builtAt = modified('dist/types/index.d.ts');
if ([...sources, 'package.json', 'scripts/build.js'].some((path) => modified(path) > builtAt)) {
  execSync('npm run --silent build', { stdio: ['ignore', 2, 2] });
}

// `npm start` checks the example tree; `npm start -- PATH` checks PATH, as seen from where it was typed.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const given = process.argv.slice(2);
const { status } = spawnSync(
  process.execPath,
  [resolve('dist/cli.cjs'), ...(given.length > 0 ? given : [resolve('fixtures/example')])],
  { cwd: process.env.INIT_CWD, stdio: 'inherit' },
);
process.exitCode = status ?? 2;

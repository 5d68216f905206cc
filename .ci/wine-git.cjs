// For .ci/wine, which has no Git for Windows: sends the git commands of Windows' Node to the git of
// Linux. Wine can start a Linux program, but cannot wait for it or share a pipe, so files are used.
const childProcess = require('node:child_process');
const fs = require('node:fs');
const { randomUUID } = require('node:crypto');

const { spawnSync } = childProcess;
const PREFIX = process.env.WINEPREFIX;
const DRIVE_C = `${PREFIX}/drive_c`;
const PAUSE_MS = 10;
const MOST_PAUSES = 6000;

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;
const onLinux = (path) =>
  path
    .replace(/^(\w):/, (_, drive) => `${PREFIX}/dosdevices/${drive.toLowerCase()}:`)
    .replaceAll('\\', '/');

function git(args, { cwd, input = '' }) {
  const base = `${PREFIX}/git-${randomUUID()}`;
  const file = (ending) => `Z:${base}.${ending}`;
  const command = `cd ${quoted(onLinux(cwd))} && git ${args.map(quoted).join(' ')}`;
  fs.writeFileSync(file('in'), input);
  fs.writeFileSync(
    file('sh'),
    `(${command}) <${base}.in >${base}.out 2>${base}.err; echo $? >${base}.new; mv ${base}.new ${base}.status`,
  );
  spawnSync('cmd', ['/c', 'start', '/unix', '/bin/sh', `${base}.sh`], { stdio: 'ignore' });
  for (let pauses = 0; pauses < MOST_PAUSES && !fs.existsSync(file('status')); pauses++)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  const output = fs.readFileSync(file('out'));
  return {
    status: Number(fs.readFileSync(file('status'), 'utf8')),
    // Git for Windows writes the top of a repository as `C:/p`.
    stdout: args.includes('--show-toplevel')
      ? Buffer.from(`${output}`.replace(DRIVE_C, 'C:'))
      : output,
    stderr: fs.readFileSync(file('err')),
  };
}

childProcess.spawnSync = (_, args, options) => git(args, options);
childProcess.execFile = (_, args, options, done) => {
  const { status, stdout } = git(args, options);
  done(status === 0 ? null : new Error('git failed'), stdout.toString());
};

import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { sandbox } from './cli.js';

/** Shuts out the user's own git settings, and those of a hook that runs these tests. */
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

/** A sandbox that is a git repository on the branch `main`. Any files given are its first commit. */
export function repository(files?) {
  const box = sandbox(files);
  const tryGit = (args, cwd = '.') =>
    spawnSync('git', args, { cwd: box.path(cwd), encoding: 'utf8', env: ENV });
  const git = (...args) => {
    const { status, stdout, stderr } = tryGit(args);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stdout}${stderr}`);
    return stdout;
  };
  const stage = (more) => {
    for (const [name, content] of Object.entries(more)) box.write(name, content);
    git('--literal-pathspecs', 'add', '--', ...Object.keys(more));
  };
  const commit = (more) => {
    stage(more);
    git('commit', '-qm', 'change');
  };
  git('init', '-qb', 'main');
  if (files) commit(files);
  const run = (args, options = {}) => box.run(args, { env: ENV, ...options });
  return { ...box, run, git, tryGit, stage, commit };
}

/** Makes a submodule of another repository, and commits it. */
export function addSubmodule(box, path, files) {
  box.git(
    '-c',
    'protocol.file.allow=always',
    'submodule',
    'add',
    '-q',
    repository(files).root,
    path,
  );
  box.git('commit', '-qm', 'add a submodule');
}

import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { causeOf, InputError } from '../../source/errors.js';
import { shellWord } from '../../source/shell.js';
import { digest } from '../io/digest.js';
import { pathFrom, realPath } from '../io/paths.js';
import { readTextIfAny } from '../io/read.js';
import { writeAtomically } from '../io/write.js';
import type { Repository } from './repository.js';

/** The digest shows whether anyone has edited the hook since. */
const headingFor = (body: string): string =>
  `#!/bin/sh\n# Written by \`parrot-lint install-hook\` (${digest(body)}).\n`;

function isUnedited(script: string): boolean {
  const body = script.split('\n').slice(2).join('\n');
  return script === headingFor(body) + body;
}

/** Whether the user's or the system's settings send other repositories to the same hooks. */
function isShared(repository: Repository, folder: string): boolean {
  const query = ['config', '--show-scope', '--path', '-z', '--get-all', 'core.hooksPath'];
  const settings = (repository.ask(query) ?? '').matchAll(/([^\0]*)\0([^\0]*)\0/g);
  return [...settings].some(
    ([, scope, path = '']) =>
      (scope === 'global' || scope === 'system') &&
      // Each repository takes a relative path from its own top.
      (isAbsolute(path) || path.startsWith('..')) &&
      realPath(resolve(repository.top, path)) === realPath(folder),
  );
}

/**
 * Writes a pre-commit hook that runs with these arguments, and gives its path and its command.
 * `program` is the script now running, for a git client whose PATH lacks it.
 */
export function installHook(
  repository: Repository,
  args: readonly string[],
  program: string,
  cwd: string,
): { path: string; command: string } {
  const folder = repository.gitPath('hooks');
  const absolute = join(folder, 'pre-commit');
  const path = pathFrom(cwd, absolute);
  const words = args.map(shellWord).join(' ');
  const command = `parrot-lint ${words}`;
  const [node, script] = [process.execPath, program].map(shellWord);
  const body = `# To skip it once: git commit --no-verify
set -- ${words}
if [ -x node_modules/.bin/parrot-lint ] && command -v node >/dev/null; then
    exec node_modules/.bin/parrot-lint "$@"
elif [ -x ${node} ] && [ -f ${script} ]; then
    exec ${node} ${script} "$@"
fi
exec parrot-lint "$@"
`;
  const text = headingFor(body) + body;
  try {
    if (isShared(repository, folder)) {
      const isHere = `[ "$(git rev-parse --show-toplevel)" != ${shellWord(repository.top)} ]`;
      throw new Error(
        `the global core.hooksPath gives this hook to all your repositories; to check only this one, add this line to it: ${isHere} || ${command} || exit`,
      );
    }
    mkdirSync(dirname(absolute), { recursive: true });
    const stats = lstatSync(absolute, { throwIfNoEntry: false });
    if (!stats) writeFileSync(absolute, text, { flag: 'wx', mode: 0o777 });
    else if (stats.isFile() && isUnedited(readTextIfAny(absolute) ?? ''))
      writeAtomically(absolute, Buffer.from(text));
    else throw new Error(`another hook is there; add this line to it: ${command} || exit`);
  } catch (error) {
    throw new InputError(`${path}: not written: ${causeOf(error)}`);
  }
  return { path, command };
}

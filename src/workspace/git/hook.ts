import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, InputError } from '../../source/errors.js';
import { digest } from '../io/digest.js';
import { pathFrom } from '../io/paths.js';
import { readTextIfAny } from '../io/read.js';
import { writeAtomically } from '../io/write.js';
import type { Repository } from './repository.js';

const quoted = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** The digest shows whether anyone has edited the hook since. */
const headingFor = (body: string): string =>
  `#!/bin/sh\n# Written by \`parrot-lint install-hook\` (${digest(body)}).\n`;

function isUnedited(script: string): boolean {
  const body = script.split('\n').slice(2).join('\n');
  return script === headingFor(body) + body;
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
  const folder = resolve(repository.top, repository.line(['rev-parse', '--git-path', 'hooks']));
  const absolute = join(folder, 'pre-commit');
  const path = pathFrom(cwd, absolute);
  const words = args.map(quoted).join(' ');
  const command = `parrot-lint ${words}`;
  const [node, script] = [process.execPath, program].map(quoted);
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

import manifest from '../../package.json' with { type: 'json' };
import { loadParser } from '../languages/c/syntax/tree-sitter.js';
import { causeOf, errorCode } from '../source/errors.js';
import { checkCommand } from './check-command.js';
import { COMMAND_NAMES, type Flags, parseFlags } from './flags.js';
import { help } from './help.js';
import { complain, write } from './output.js';

async function main(args: string[]): Promise<number> {
  const { flags, paths, firstWord } = parseFlags(args);
  if (flags.help || flags.version) {
    await write(process.stdout, flags.help ? help() : await version(flags));
    return 0;
  }
  const name = COMMAND_NAMES.find((candidate) => candidate === firstWord);
  if (!name) return checkCommand(flags, paths);
  await (await import('./commands.js')).runCommand(name, flags, paths.slice(1));
  return 0;
}

async function version({ verbose }: Flags): Promise<string> {
  if (!verbose) return `${manifest.version}\n`;
  const node = `${process.version} on ${process.platform}-${process.arch}`;
  return `${manifest.version}\nNode: ${node}\nC parser: ${await loadParser()}\n`;
}

function fail(message: string): void {
  complain(message);
  process.exitCode = 2;
}

// In `parrot-lint | head` the pipe closes early, and that is no error.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') fail(`the report cannot be written: ${causeOf(error)}`);
});
process.stderr.on('error', () => {});

let isDone = false;

// Exit as soon as all output is written: Node's own clean-up of a large heap is slow.
process.once('beforeExit', () => {
  if (!isDone) fail('stopped early: a plugin may be waiting for something that never comes');
  process.exit();
});

main(process.argv.slice(2))
  .then(
    (status) => {
      process.exitCode ??= status;
    },
    (error: unknown) => fail(causeOf(error)),
  )
  .finally(() => {
    isDone = true;
  });

import { InputError } from '../source/errors.js';
import { type CommandName, type Flags, refuseConflicts, SETTINGS_FLAGS } from './flags.js';
import { installHookCommand } from './hook-command.js';
import { initCommand } from './init-command.js';
import { explainCommand, rulesCommand } from './rule-commands.js';

interface Command {
  readonly flags: readonly (keyof Flags)[];
  /** What its one argument is, if it takes one. */
  readonly argument?: string;
  run(flags: Flags, argument: string): Promise<void>;
}

const SELECTION = [...SETTINGS_FLAGS, 'select', 'ignore'] as const;

const COMMANDS: Readonly<Record<CommandName, Command>> = {
  rules: { flags: [...SELECTION, 'format'], run: rulesCommand },
  explain: { flags: SETTINGS_FLAGS, argument: 'the id of a rule', run: explainCommand },
  init: { flags: ['preset'], run: initCommand },
  'install-hook': {
    flags: [
      ...SELECTION,
      'fix',
      'unsafe-fixes',
      'since',
      'baseline',
      'no-baseline',
      'exit-non-zero-on-fix',
      'level',
      'fail-on',
      'format',
      'max-findings',
    ],
    run: installHookCommand,
  },
  lsp: {
    flags: [
      ...SELECTION,
      'level',
      'baseline',
      'no-baseline',
      'force-exclude',
      'stdio',
      'clientProcessId',
    ],
    run: async (flags) => (await import('./lsp-command.js')).lspCommand(flags),
  },
};

export function runCommand(name: CommandName, flags: Flags, args: string[]): Promise<void> {
  const { argument, ...command } = COMMANDS[name];
  const stray = Object.keys(flags).find((flag) => !command.flags.some((own) => own === flag));
  if (stray) throw new InputError(`\`parrot-lint ${name}\` does not take --${stray}`);
  if (args.length !== (argument ? 1 : 0)) {
    const wanted = argument ?? `no argument; to check a path of that name, write ./${name}`;
    throw new InputError(`\`parrot-lint ${name}\` takes ${wanted}`);
  }
  refuseConflicts(flags);
  return command.run(flags, args[0] ?? '');
}

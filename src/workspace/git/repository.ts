import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, errorCode, InputError } from '../../source/errors.js';
import { readTextIfAny } from '../io/read.js';

export interface GitCall {
  readonly input?: string | Uint8Array;
  /** Variables to set, or with undefined to remove. */
  readonly env?: NodeJS.ProcessEnv;
  /** For the few commands that take no pathspecs, and refuse to be told so. */
  readonly hasPlainPaths?: boolean;
}

interface Spawning {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly maxBuffer: number;
}

export const LINK_MODE = '120000';

/** Git sets these for a hook. They would send our commands to that hook's repository. */
const OF_ANOTHER_REPOSITORY = [
  'GIT_DIR',
  'GIT_COMMON_DIR',
  'GIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_OBJECT_DIRECTORY',
  'GIT_ALTERNATE_OBJECT_DIRECTORIES',
];

/** Would change how paths match, or the form of a patch. */
const NEVER_INHERITED = [
  'GIT_DIFF_OPTS',
  'GIT_GLOB_PATHSPECS',
  'GIT_NOGLOB_PATHSPECS',
  'GIT_ICASE_PATHSPECS',
  'GIT_LITERAL_PATHSPECS',
];

const unset = (names: readonly string[]): NodeJS.ProcessEnv =>
  Object.fromEntries(names.map((name) => [name, undefined]));

/** How one path differs between two versions of a tree. Paths are from the top. */
export interface Change {
  /** Git's letter: `A`dded, `D`eleted, `M`odified, `R`enamed, changed in `T`ype, `U`nmerged. */
  readonly status: string;
  readonly path: string;
  readonly formerPath: string;
  readonly formerId: string;
  readonly mode: string;
  /** Zeros for a file of the working copy. */
  readonly id: string;
}

/** A git working tree. Commands run at its top, and keep the index that a hook was given. */
export class Repository {
  constructor(
    readonly top: string,
    private readonly env: NodeJS.ProcessEnv = {},
  ) {}

  /**
   * The repository at a folder, ignoring GIT_DIR and the like. The user did not ask for git here,
   * so it may not fetch what a partial clone lacks: a fetch runs programs that the clone names.
   */
  static found(top: string): Repository {
    return new Repository(top, {
      ...unset(OF_ANOTHER_REPOSITORY),
      // If this `.git` is broken, git would otherwise use a repository further up.
      GIT_CEILING_DIRECTORIES: existsSync(join(top, '.git')) ? dirname(top) : undefined,
      GIT_NO_LAZY_FETCH: '1',
      GIT_ALLOW_PROTOCOL: '',
    });
  }

  /** The repository that git finds from a folder. If none, the `InputError` names `purpose`. */
  static around(folder: string, purpose: string): Repository {
    const here = new Repository(folder);
    const args = ['rev-parse', '--show-toplevel'];
    // A hook in a linked worktree has only GIT_DIR set. Git then takes any folder for the top.
    const found = process.env.GIT_WORK_TREE
      ? undefined
      : here.ask(args, { env: { GIT_DIR: undefined } });
    try {
      // Git for Windows writes `C:/p`.
      return new Repository(resolve(found ?? here.line(args)));
    } catch (error) {
      throw new InputError(`${purpose} needs a git working tree: ${causeOf(error)}`);
    }
  }

  bytes(args: readonly string[], call: GitCall = {}): Buffer {
    const [command, options] = this.#command(args, call);
    const { error, status, stdout, stderr } = spawnSync('git', command, {
      ...options,
      input: call.input ?? '',
    });
    if (status === 0) return stdout;
    if (errorCode(error) === 'ENOENT') throw new InputError('git is not installed');
    // Git's advice, such as how to trust a repository of another user, is on the later lines.
    const words = stderr
      ?.toString()
      .replace(/^(?:fatal|error): /, '')
      .trim()
      .replace(/([.:])?\s*\n\s*/g, (_, end) => `${end ?? '.'} `);
    throw new InputError(`git ${args[0]}: ${causeOf(words || error || `exit status ${status}`)}`);
  }

  line(args: readonly string[], call?: GitCall): string {
    return this.bytes(args, call).toString().replace(/\n$/, '');
  }

  /** Like `ask`, while this process does other work. */
  askAsync(args: readonly string[]): Promise<string | undefined> {
    return new Promise<string | undefined>((resolve) => {
      const [command, options] = this.#command(args, {});
      execFile('git', command, options, (error, output) => resolve(error ? undefined : output));
    }).catch(() => undefined);
  }

  #command(args: readonly string[], { env, hasPlainPaths }: GitCall): [string[], Spawning] {
    // Reading the index would start the program that `core.fsmonitor` names.
    const options = ['-c', 'core.fsmonitor=', ...(hasPlainPaths ? [] : ['--literal-pathspecs'])];
    return [
      [...options, ...args],
      {
        cwd: this.top,
        env: { ...process.env, ...unset(NEVER_INHERITED), ...this.env, ...env },
        maxBuffer: Number.POSITIVE_INFINITY,
      },
    ];
  }

  /** Like `line`, but undefined if git fails. */
  ask(args: readonly string[], call?: GitCall): string | undefined {
    try {
      return this.line(args, call);
    } catch {
      return undefined;
    }
  }

  /** The output of a command with `-z`. */
  fields(args: readonly string[]): string[] {
    return this.bytes(args).toString().split('\0').slice(0, -1);
  }

  /** Files that git neither tracks nor ignores. A nested repository is one entry, ending in `/`. */
  untracked(): string[] {
    return this.fields(['ls-files', '--others', '--exclude-standard', '-z']);
  }

  /** `HEAD`, or before the first commit the empty tree. */
  head(): string {
    return (
      this.ask(['rev-parse', '--verify', '--quiet', 'HEAD']) ??
      this.line(['hash-object', '-t', 'tree', '--stdin'])
    );
  }

  /** Where git keeps one of its own files or folders. */
  gitPath(name: string): string {
    return resolve(this.top, this.line(['rev-parse', '--git-path', name]));
  }

  /** While a merge waits to be committed, its parents besides `HEAD`. */
  mergeHeads(): string[] {
    return readTextIfAny(this.gitPath('MERGE_HEAD'))?.match(/^[\da-f]+$/gm) ?? [];
  }

  /** Runs one of git's diff commands. */
  changes(command: string, args: readonly string[]): Change[] {
    const options = ['--raw', '-z', '--no-abbrev', '--ignore-submodules'];
    const fields = this.fields([command, ...options, ...args, '--']);
    const changes: Change[] = [];
    for (let at = 0; at < fields.length; ) {
      const [, mode = '', formerId = '', id = '', letters = ''] = fields[at++]?.split(' ') ?? [];
      const status = letters.charAt(0);
      const formerPath = fields[at++] ?? '';
      const path = status === 'R' || status === 'C' ? (fields[at++] ?? '') : formerPath;
      changes.push({ status, path, formerPath, formerId, mode, id });
    }
    return changes;
  }

  /** Contents by id. One that is missing is left out. */
  blobs(ids: readonly string[]): Map<string, Buffer> {
    const input = ids.map((id) => `${id}\n`).join('');
    const output = this.bytes(['cat-file', '--batch'], { input });
    const blobs = new Map<string, Buffer>();
    let at = 0;
    for (const id of ids) {
      const start = output.indexOf('\n', at) + 1;
      const size = output.toString('latin1', at, start).split(' ')[2];
      at = size ? start + Number(size) + 1 : start;
      // A copy: sending a view to a thread would send the whole output.
      if (size) blobs.set(id, Buffer.from(output.subarray(start, at - 1)));
    }
    return blobs;
  }
}

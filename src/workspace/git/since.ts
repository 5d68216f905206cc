import { join, resolve } from 'node:path';
import { InputError } from '../../source/errors.js';
import type { Discovered } from '../discovery/discover.js';
import type { LineRange, Target } from '../discovery/target.js';
import { hasSourceName } from '../discovery/walk.js';
import { isWithin, locate, pathFrom } from '../io/paths.js';
import { type Change, Repository } from './repository.js';

/** Keeps a command line well inside every system's limit. */
const FILES_PER_DIFF = 100;

/** For a new file it is empty, since all of that counts. */
type Scope = Pick<Target, 'lines' | 'former'>;

/** Narrows what was found to the files and lines that changed, in the index or the working copy. */
export function changedSince(
  revision: string,
  found: Discovered,
  cwd: string,
  isStaged: boolean,
): Discovered {
  const repository = Repository.around(cwd, '--since');
  const scopes = changedScopes(repository, baseOf(repository, revision), isStaged);
  const fromTop = (path: string): string => pathFrom(repository.top, locate(resolve(cwd, path)));
  const problems = [...found.problems];
  const targets = found.targets.flatMap((target) => {
    const scope = scopes.get(fromTop(target.absolute));
    if (!scope && !isWithin(repository.top, locate(target.absolute))) {
      const message = 'outside the repository that --since compares';
      problems.push({ path: pathFrom(cwd, target.absolute), message });
    }
    return scope ? [{ ...target, ...scope }] : [];
  });
  const skipped = found.skipped.filter(({ path }) => scopes.has(fromTop(path)));
  return { targets, skipped, problems };
}

/** Where `HEAD` parted from the revision, so that others' later work does not count as a change. */
export function baseOf(repository: Repository, revision: string): string {
  if (revision === 'HEAD') return repository.head();
  const verify = (name: string): string | undefined =>
    repository.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', name]);
  const id = verify(revision);
  const tree = id && verify(`${id}^{tree}`);
  if (!id || !tree)
    throw new InputError(`--since: git knows no revision ${JSON.stringify(revision)}`);
  return repository.ask(['merge-base', id, 'HEAD']) ?? tree;
}

function changedScopes(
  repository: Repository,
  base: string,
  isStaged: boolean,
): Map<string, Scope> {
  const comparison = [...(isStaged ? ['--cached'] : []), '--find-renames', base];
  const scopes = new Map<string, Scope>();
  if (!isStaged) for (const path of repository.untracked()) scopes.set(path, {});
  const edited: Change[] = [];
  for (const change of repository.changes('diff-index', comparison)) {
    const { status, path, formerPath } = change;
    if (status === 'D' || !hasSourceName(join(repository.top, path))) continue;
    // A file that had no source's name was never checked, so all of it is new.
    const wasSource = hasSourceName(join(repository.top, formerPath));
    if ((status === 'M' || status === 'R') && wasSource) edited.push(change);
    else scopes.set(path, {});
  }

  // Plumbing, which no setting of the user's can colour, prefix or hand to another program.
  const diff = ['diff-index', '--patch', '--unified=0', '--text', ...comparison, '--'];
  for (let at = 0; at < edited.length; at += FILES_PER_DIFF) {
    const batch = edited.slice(at, at + FILES_PER_DIFF);
    const paths = new Set(batch.flatMap(({ path, formerPath }) => [path, formerPath]));
    const added = addedLines(repository.bytes([...diff, ...paths]).toString('latin1'));
    const blobs = repository.blobs(batch.map(({ formerId }) => formerId));
    for (const { status, path, formerPath, formerId } of batch) {
      // Git lists a file whose date alone has changed, and has no patch for it.
      const lines = added.get(path) ?? (status === 'R' ? [] : undefined);
      const content = blobs.get(formerId);
      const former = content && { absolute: join(repository.top, formerPath), content };
      if (lines) scopes.set(path, { lines, former });
    }
  }
  return scopes;
}

/** The lines that a patch without context adds, by path. */
function addedLines(patch: string): Map<string, LineRange[]> {
  const files = new Map<string, LineRange[]>();
  let ranges: LineRange[] | undefined;
  for (const line of patch.split('\n')) {
    if (line.startsWith('diff --git ')) ranges = undefined;
    else if (!ranges && line.startsWith('+++ ')) {
      ranges = [];
      files.set(unquoted(line.slice('+++ '.length)).slice('b/'.length), ranges);
    } else {
      const [, first, count = '1'] = /^@@ \S+ \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
      const last = Number(first) + Number(count) - 1;
      if (first && count !== '0') ranges?.push({ first: Number(first), last });
    }
  }
  return files;
}

const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/**
 * A name in a patch, given one character a byte. Git quotes it as C does, or ends it with a tab.
 */
function unquoted(written: string): string {
  const name = written.replace(/\t$/, '');
  const bytes = name.startsWith('"')
    ? name.slice(1, -1).replace(/\\([0-7]{3}|.)/g, (_, code: string) => {
        const value = code.length === 3 ? Number.parseInt(code, 8) : ESCAPES[code];
        return value === undefined ? code : String.fromCharCode(value);
      })
    : name;
  return Buffer.from(bytes, 'latin1').toString();
}

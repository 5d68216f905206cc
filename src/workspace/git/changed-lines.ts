import { join } from 'node:path';
import type { LineRange, Target } from '../discovery/target.js';
import { hasSourceName } from '../discovery/walk.js';
import { unquoted } from './quoting.js';
import type { Change, Repository } from './repository.js';

/** Keeps a command line well inside every system's limit. */
const FILES_PER_DIFF = 100;

/** The changed lines of a file. A new file has no `lines`, because all of it counts. */
export type Scope = Pick<Target, 'lines' | 'formers'>;

/** The source files that differ from a commit, by path from the top. */
export function changedScopes(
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
    // After a rename of a.txt to a.c, all of the file is new: it was never checked.
    const wasSource = hasSourceName(join(repository.top, formerPath));
    if ((status === 'M' || status === 'R') && wasSource) edited.push(change);
    else scopes.set(path, {});
  }

  // Unlike `git diff`, this ignores the user's settings for colour, prefixes and diff tools.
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
      const formers = content && [{ absolute: join(repository.top, formerPath), content }];
      if (lines) scopes.set(path, { lines, formers });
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

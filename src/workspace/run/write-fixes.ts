import { causeOf } from '../../source/errors.js';
import type { Target } from '../discovery/target.js';
import {
  eachUninterrupted,
  refuseToReplace,
  type Staged,
  stage,
  writeAtomically,
} from '../io/write.js';
import type { FixedFiles } from './fix-progress.js';
import type { Outcome, Rewrite } from './outcome.js';

/** Most of a write is waiting for the disk, and this many can wait together. */
const GROUPS_AT_ONCE = 32;

const rewriteOf = (outcome: Outcome | undefined): Rewrite | undefined =>
  outcome?.kind === 'checked' ? outcome.rewrite : undefined;

/** The files with fixes that could not be written, each with the cause. */
export function unwritable({ outcomes }: FixedFiles): Map<Target, string> {
  const causes = new Map<Target, string>();
  for (const [target, outcome] of outcomes) {
    const rewrite = rewriteOf(outcome);
    try {
      if (rewrite) refuseToReplace(target.absolute, rewrite.before);
    } catch (error) {
      causes.set(target, causeOf(error));
    }
  }
  return causes;
}

/**
 * Writes the fixed files. Those that one fix edits are all written, or none is. Gives the files left
 * unwritten, each with the cause. `nameOf` names a file to the user.
 */
export async function writeFixes(
  { outcomes, links }: FixedFiles,
  nameOf: (target: Target) => string,
): Promise<Map<Target, string>> {
  const causes = new Map<Target, string>();
  const changed = [...outcomes.keys()].filter((target) => rewriteOf(outcomes.get(target)));
  const write = async (group: readonly Target[]): Promise<void> => {
    const files = group.flatMap((target) => {
      const rewrite = rewriteOf(outcomes.get(target));
      return rewrite ? [{ target, ...rewrite }] : [];
    });
    const fault = await writeGroup(files);
    if (!fault) return;
    for (const { target } of files) {
      const isAtFault = target === fault.target;
      causes.set(target, isAtFault ? fault.cause : `its fixes also need ${nameOf(fault.target)}`);
    }
  };
  const groups = groupsOf(changed, links);
  const batches: Target[][][] = [];
  for (let at = 0; at < groups.length; at += GROUPS_AT_ONCE)
    batches.push(groups.slice(at, at + GROUPS_AT_ONCE));
  await eachUninterrupted(batches, (batch) => Promise.all(batch.map(write)));
  return causes;
}

/**
 * The file with the finding comes after the others that its fix edits. If the process is killed
 * between the two, the finding is still there for the next run.
 */
function groupsOf(changed: readonly Target[], links: FixedFiles['links']): Target[][] {
  const groups = new Map<Target, Target[]>(changed.map((target) => [target, [target]]));
  for (const link of links) {
    const merged = [...new Set(link.flatMap((target) => groups.get(target) ?? []))];
    for (const target of merged) groups.set(target, merged);
  }
  const reached = new Set(links.flatMap((link) => link.slice(0, -1)));
  return Array.from(new Set(groups.values()), (group) =>
    group.sort((a, b) => Number(reached.has(b)) - Number(reached.has(a))),
  );
}

async function writeGroup(
  files: readonly (Rewrite & { readonly target: Target })[],
): Promise<{ readonly target: Target; readonly cause: string } | undefined> {
  const staged: Staged[] = [];
  let done = 0;
  let at = 0;
  try {
    // A full disk shows here, before any file is replaced.
    for (const { target, after } of files) {
      at = staged.length;
      const file = stage(target.absolute, after);
      staged.push(file);
      await file.flush();
    }
    for (at = 0; at < files.length; done = ++at) staged[at]?.commit(files[at]?.before);
    return undefined;
  } catch (error) {
    for (const file of staged.slice(done)) file.discard();
    const stuck = files.slice(0, done).filter((file) => !restore(file.target.absolute, file));
    const more = stuck.map(({ target }) => `; ${target.absolute} is fixed and cannot be put back`);
    return { target: files[at]?.target as Target, cause: causeOf(error) + more.join('') };
  }
}

function restore(path: string, { before, after }: Rewrite): boolean {
  try {
    writeAtomically(path, before, { expected: after });
    return true;
  } catch {
    return false;
  }
}

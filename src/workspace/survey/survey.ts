import type { Survey } from '../../config/starter.js';
import { type Holder, holdersAmong, legalFiles } from '../../project/copyright/holders.js';
import { holderKey } from '../../project/copyright/notices.js';
import type { Project } from '../../project/project.js';
import { errorCode, InputError } from '../../source/errors.js';
import { discover } from '../discovery/discover.js';
import { Roots } from '../discovery/roots.js';
import { pathFrom } from '../io/paths.js';
import { Checker } from '../run/checker.js';
import { copiedAmong, type Signs, signsOf } from './copied.js';
import { functionHabits, guardHabits, type Names, namesOf } from './names.js';

/** A holder that fewer of the files name may be that of a copied file. */
const LEAST_SHARE_OF_HOLDER = 0.1;

/** Reads the files that a run in a folder would check, for `init`. Paths are from that folder. */
export async function survey(cwd: string): Promise<Survey> {
  const { targets, listings } = await discover([], cwd, { config: false });
  const checker = new Checker({ cwd, config: false }, listings);
  const files: (Signs & Names)[] = [];
  let project: Project | undefined;
  // A Parrot checkout inside the folder is another project, with paths from its own root.
  const root = new Roots(cwd).of(cwd);
  for (const target of targets.filter((one) => one.root === root)) {
    try {
      const opened = await checker.open(target);
      if (typeof opened === 'string') continue;
      project = opened.checks.project;
      files.push({ ...signsOf(opened.document), ...namesOf(opened.document) });
    } catch (error) {
      // The first run names the files that cannot be read or checked.
      if (!(error instanceof InputError) && !errorCode(error)) throw error;
    }
  }
  if (!project) return { files: 0, copied: [] };
  const holder = holderOfProject(
    project,
    files.map(({ path }) => path),
  );
  const copied = copiedAmong(files, project, holder?.name, pathFrom(root, cwd));
  const own = files.filter(({ path }) => !copied.paths.has(path));
  return {
    files: files.length,
    holder,
    guards: guardHabits(own),
    functions: functionHabits(own),
    copied: copied.groups,
  };
}

/** The holder that most files name, or if too few name any, the one in the license. */
function holderOfProject(project: Project, paths: readonly string[]): Holder | undefined {
  const [top] = holdersAmong(project, paths);
  if (top && top.count >= paths.length * LEAST_SHARE_OF_HOLDER) return top;
  const legal = holdersAmong(project, legalFiles(project));
  if (top && legal.some(({ name }) => holderKey(name) === holderKey(top.name))) return top;
  return legal[0] && { name: legal[0].name, count: 0 };
}

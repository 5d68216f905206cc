import { checkFiles } from '../../src/index.js';
import { recordBaseline } from '../../src/workspace/baseline/record.js';
import { discover } from '../../src/workspace/discovery/discover.js';
import { sandbox } from './cli.js';

/** `path:line rule` for each finding of a run in a sandbox. */
export async function findingsIn(box, options = {}, paths = ['.']) {
  const { files } = await checkFiles(paths, { cwd: box.root, ...options });
  return files.flatMap(({ path, diagnostics }) =>
    diagnostics.map(({ line, rule }) => `${path}:${line} ${rule}`),
  );
}

/** A sandbox whose settings name a baseline, with the findings of some rules recorded. */
export async function recorded(files, select?) {
  const box = sandbox({ '.parrotlintrc': '{ "baseline": "old.json" }', ...files });
  const options = { cwd: box.root, select };
  const { written } = await recordBaseline(await discover([], box.root), options);
  const found = (more = {}, paths?) => findingsIn(box, { select, ...more }, paths);
  return { ...box, written, found };
}

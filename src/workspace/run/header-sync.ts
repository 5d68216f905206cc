// A fix that only changes the layout of a signature does not wait for the prototype in the
// `HEADERIZER` block of the file's header. The headers follow here, after all files of a round.

import type { Applied } from '../../engine/apply.js';
import { applyElsewhere } from '../../engine/other-files.js';
import type { FileEdits, Rule } from '../../engine/rule.js';
import { blockEdits } from '../../project/c/headerizer/sync.js';
import { addTo } from '../../source/lists.js';
import type { Target } from '../discovery/target.js';
import type { Checker } from './checker.js';
import type { FixProgress } from './fix-progress.js';
import type { Checked } from './outcome.js';

/** What one source file asks of its header. */
interface Request extends FileEdits {
  readonly source: Target;
  /** The header must allow the fixes of these. */
  readonly rules: readonly Rule[];
}

/** Edits the headers of some fixed files. Gives the files whose header refuses the edits. */
export async function syncHeaders(
  sources: ReadonlyMap<Target, Checked>,
  progress: FixProgress,
  checker: Checker,
): Promise<Set<Target>> {
  const refused = new Set<Target>();
  const byHeader = new Map<Target, Request[]>();
  for (const [source, outcome] of sources) {
    for (const request of await requestsOf(source, outcome, checker)) {
      const header = progress.targetAt(source.root, request.path);
      // The fixes of one of `sources` are not in its text yet, so it cannot be edited.
      if (!header || sources.has(header)) refused.add(source);
      else addTo(byHeader, header, request);
    }
  }
  // All are tried before any is changed, since a change makes the facts of the project stale.
  const trials = Array.from(byHeader, ([header, requests]) => ({
    header,
    requests,
    applied: tryRequests(header, requests, progress),
  }));
  for (const { header, requests, applied } of trials) {
    if (applied) progress.edit(header, applied, 'parallel');
    for (const { source } of requests) {
      if (applied) progress.link([header, source]);
      else refused.add(source);
    }
  }
  return refused;
}

/** At most one, as a file has one header. */
async function requestsOf(
  source: Target,
  { rewrite, unsynced = [] }: Checked,
  checker: Checker,
): Promise<Request[]> {
  const before = await checker.open({ ...source, content: rewrite?.before });
  const after = await checker.open({ ...source, content: rewrite?.after });
  if (typeof before === 'string' || typeof after === 'string') return [];
  const { known, project } = before.checks;
  const rules = known.filter(({ id }) => unsynced.includes(id));
  return blockEdits(before.document, after.document, project)
    .filter(({ path }) => path !== before.document.path)
    .map((file) => ({ ...file, source, rules }));
}

function tryRequests(
  header: Target,
  requests: readonly Request[],
  progress: FixProgress,
): Applied | undefined {
  const path = header.absolute;
  const versions = applyElsewhere(
    requests.map(({ edits }) => ({ path, edits })),
    { safety: 'safe', editsGenerated: true },
    requests.flatMap(({ rules }) => rules),
    { open: () => progress.open(header) },
  );
  return versions instanceof Map ? versions.get(path) : undefined;
}

import { withoutComments } from '../../languages/c/recognize/code-text.js';
import { addTo } from '../../source/lists.js';
import { detached } from '../../source/strings.js';
import type { Project } from '../project.js';

/** The first directive of a header, if it tests that a name is undefined. */
const OPENING_TEST = /^[ \t]*#[ \t]*(?:ifndef\s+|if\s*!\s*defined[\s(]*)(\w+)/m;

/** The headers that may use a guard. Walks the tree and reads every header once. */
export function headersGuardedBy(project: Project, guard: string): readonly string[] {
  return project.fact(headersByGuard).get(guard) ?? [];
}

function headersByGuard(project: Project): ReadonlyMap<string, readonly string[]> {
  const headers = new Map<string, string[]>();
  for (const path of project.files()) {
    const guard = /\.h$/i.test(path) ? firstGuard(project.read(path) ?? '') : undefined;
    if (guard !== undefined) addTo(headers, detached(guard), path);
  }
  return headers;
}

function firstGuard(text: string): string | undefined {
  // Nearly always it is near the top, so the comments further down need not be taken out.
  const opening = text.slice(0, text.lastIndexOf('\n', 2000) + 1);
  return (OPENING_TEST.exec(withoutComments(opening)) ??
    OPENING_TEST.exec(withoutComments(text)))?.[1];
}

import { withoutComments } from '../../languages/c/recognize/code-text.js';
import { firstTestedUndefined } from '../../languages/c/recognize/declaration-text.js';
import { addTo } from '../../source/lists.js';
import { detached } from '../../source/strings.js';
import type { Project } from '../project.js';

/** The headers that may use a guard. Searches the whole project and reads every header once. */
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
  return (
    firstTestedUndefined(withoutComments(opening)) ?? firstTestedUndefined(withoutComments(text))
  );
}

import type { Project } from '../project.js';

/** The text of every header and header template of the project. */
export function headerTexts(project: Project): readonly string[] {
  return project
    .files()
    .filter((path) => path.endsWith('.h') || path.endsWith('_h.in'))
    .map((path) => project.read(path) ?? '');
}

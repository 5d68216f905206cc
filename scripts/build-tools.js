import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** The build copies a grammar from tree-sitter-c, and needs the types of tree-sitter. */
const NEEDED = ['esbuild', 'tree-sitter', 'tree-sitter-c'];

/**
 * Installs what the build needs, if any of it is missing. `npm install -g GIT_URL` leaves out the
 * dev dependencies, and npm removes an optional one whose install script fails. So no scripts run.
 */
export function installBuildTools() {
  if (NEEDED.every((name) => existsSync(`node_modules/${name}/package.json`))) return;
  const everything = '--include=dev --include=optional --ignore-scripts';
  const here = '--global=false --location=project --prefix .';
  // Progress goes to standard error, leaving standard output to the report.
  execSync(`npm ci ${everything} ${here}`, { stdio: ['ignore', 2, 2] });
}

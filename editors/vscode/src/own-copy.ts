import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The command of the parrot-lint that is installed in this folder, or in the nearest one above. */
export function ownCopy(folder: string): string | undefined {
  const script = join(folder, 'node_modules', 'parrot-lint', 'dist', 'cli.cjs');
  if (existsSync(script)) return script;
  return dirname(folder) === folder ? undefined : ownCopy(dirname(folder));
}

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { ownBytecode } from './bytecode.js';

/** Slow to load, imported by name only, and not used by most runs. */
const ON_DEMAND = new Set([
  'node:child_process',
  'node:crypto',
  'node:stream/consumers',
  'fastest-levenshtein',
  'jsonc-parser',
]);

/** Runs a bundle that lies beside this file, from its saved bytecode where that is safe. */
export function launch(name: string): void {
  const url = import.meta.url;
  const load = createRequire(url);
  const filename = fileURLToPath(new URL(`${name}.bundle.js`, url));
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: ownBytecode(new URL(`${name}.bytecode`, url)),
  });
  const require = (id: string): unknown =>
    ON_DEMAND.has(id) ? new Proxy({}, { get: (_, key) => load(id)[key] }) : load(id);
  script.runInThisContext()(require, url);
}

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { ownBytecode } from './bytecode.js';

/** Runs a bundle that lies beside this file, from its saved bytecode where that is safe. */
export function launch(name: string): void {
  const url = import.meta.url;
  const filename = fileURLToPath(new URL(`${name}.bundle.js`, url));
  const script = new Script(readFileSync(filename, 'utf8'), {
    filename,
    cachedData: ownBytecode(new URL(`${name}.bytecode`, url)),
  });
  script.runInThisContext()(createRequire(url), url);
}

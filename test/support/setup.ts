import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Keeps the commands that tests run out of the user's own cache. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'parrot-lint-cache-'));
  process.env.XDG_CACHE_HOME = folder;
  // No test uses the network, and loading certificates slows every start of Node.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => rmSync(folder, { recursive: true, force: true });
}

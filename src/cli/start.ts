import { launch } from './launch.js';

const OLDEST_NODE = 20;

/** Left to Node, the error would be a stack trace and status 1, which here means findings. */
function die(what: string, error: unknown): never {
  const [cause] = (error instanceof Error ? error.message : String(error)).split('\n');
  process.stderr.write(`parrot-lint: ${what}: ${cause}\n`);
  process.exit(2);
}

process.on('uncaughtException', (error) => die('stopped by an error', error));

try {
  if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE)
    throw new Error(`it needs Node ${OLDEST_NODE} or later, and this is ${process.version}`);
  launch('cli');
} catch (error) {
  die('cannot start', error);
}

import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';

/** An executable's headers, with the build id from its linker, lie within these first bytes. */
const HEADER_BYTES = 4096;

/**
 * Tells this Node binary from every other. V8 accepts bytecode from any binary with the same V8
 * version, and then runs it wrongly. Undefined where V8 is in a shared library, not in the binary.
 */
function runtimeKey(): Buffer | undefined {
  const variables: Readonly<Record<string, unknown>> = process.config.variables;
  if (variables.node_shared) return undefined;
  const file = openSync(process.execPath, 'r');
  try {
    const header = Buffer.alloc(HEADER_BYTES);
    readSync(file, header);
    const name = `${process.version} ${process.versions.v8} ${fstatSync(file).size}\n`;
    // V8 copies bytecode that does not start at a multiple of 8.
    return Buffer.concat([Buffer.from(name.padEnd(128)), header]);
  } finally {
    closeSync(file);
  }
}

/** What the build saves: the bytecode, after the key of the binary that made it. */
export function keyed(bytecode: Buffer): Buffer {
  const key = runtimeKey();
  return key ? Buffer.concat([key, bytecode]) : Buffer.alloc(0);
}

/** The saved bytecode, if this very binary made it. Without it, only the start is slower. */
export function ownBytecode(file: URL): Buffer | undefined {
  try {
    const key = runtimeKey();
    const saved = readFileSync(file);
    return key?.equals(saved.subarray(0, key.length)) ? saved.subarray(key.length) : undefined;
  } catch {
    return undefined;
  }
}

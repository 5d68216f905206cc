// Loaded with --require, this makes the disk ignore case and Unicode form, as that of macOS does.
const fs = require('node:fs');
const { basename, dirname, isAbsolute, join } = require('node:path');

const { existsSync, readdirSync } = fs;
const folded = (name) => name.normalize().toLowerCase();

function onDisk(path) {
  if (typeof path !== 'string' || !isAbsolute(path) || existsSync(path)) return path;
  const folder = onDisk(dirname(path));
  const name = basename(path);
  try {
    return join(
      folder,
      readdirSync(folder).find((other) => folded(other) === folded(name)) ?? name,
    );
  } catch {
    return path;
  }
}

for (const name of ['access', 'exists', 'lstat', 'open', 'readdir', 'readFile', 'stat']) {
  const original = fs[`${name}Sync`];
  fs[`${name}Sync`] = (path, ...more) => original(onDisk(path), ...more);
}

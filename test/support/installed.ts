import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, sandbox } from './cli.js';

/** A sandbox that runs its own copy of the build, with every package but those named. */
export function installedWithout(packages, files) {
  const box = sandbox(files);
  cpSync(join(REPOSITORY, 'dist'), box.path('dist'), { recursive: true });
  box.write('package.json', '{ "type": "module" }');
  box.cli = box.path('dist/cli.cjs');
  mkdirSync(box.path('node_modules'));
  for (const name of readdirSync(join(REPOSITORY, 'node_modules'))) {
    if (!packages.includes(name))
      symlinkSync(join(REPOSITORY, 'node_modules', name), box.path(`node_modules/${name}`));
  }
  return box;
}

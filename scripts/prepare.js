// npm runs this to build a checkout. For `npm install -g GIT_URL` it does so without the build tools.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/esbuild')) {
  const install =
    'npm ci --include=dev --ignore-scripts --global=false --location=project --prefix .';
  execSync(install, { stdio: ['ignore', 2, 2] });
}
await import('./build.js');

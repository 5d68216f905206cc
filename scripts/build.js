// Builds dist/: the API as a module, and the command and its worker as bundles with their bytecode.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build, transform } from 'esbuild';

/** A hash of the sources. The cache holds it, so that a new build ignores old results. */
function buildId() {
  const sources = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const hash = createHash('sha256').update(readFileSync('package.json'));
  for (const name of sources.sort()) hash.update(readFileSync(join('src', name)));
  return hash.digest('hex').slice(0, 16);
}

/** Imports a TypeScript file, which may import only Node's own modules. */
async function importSource(path) {
  const { code } = await transform(readFileSync(path), { loader: 'ts' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const { keyed } = await importSource('src/cli/bytecode.ts');
const define = { BUILD_ID: JSON.stringify(buildId()) };
// Node 20 cannot `require` this ES module, so it goes into the bundles, and its licence beside them.
const alias = { 'get-east-asian-width': './node_modules/get-east-asian-width/index.js' };
cpSync('node_modules/get-east-asian-width/license', 'dist/get-east-asian-width.LICENSE');
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  alias,
  define,
};
// Node starts CommonJS sooner than a module.
const commonJs = { ...common, format: 'cjs', define: { ...define, 'import.meta.url': 'ownUrl' } };

// Code that runs from saved bytecode cannot call `import()`, so that call stays out of the bundles.
const importModuleApart = {
  name: 'import-module-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/import-module\.js$/ }, () => ({
      path: './import-module.cjs',
      external: true,
    })),
};

/** Writes the bundle of `entry`, its bytecode, and `name`.cjs, which starts it. */
async function buildProgram(name, entry, starter) {
  const bundle = `dist/${name}.bundle.js`;
  await build({
    ...commonJs,
    entryPoints: [entry],
    outfile: bundle,
    banner: { js: '(function (require, ownUrl) {' },
    footer: { js: '})' },
    supported: { 'dynamic-import': false },
    // Names stay, for the sake of stack traces and profiles.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 120,
    plugins: [importModuleApart],
  });
  await build({
    ...commonJs,
    stdin: { contents: `#!/usr/bin/env node\n${starter}`, resolveDir: '.' },
    outfile: `dist/${name}.cjs`,
    // An old Node must get far enough to say that it is too old.
    target: 'node12',
    banner: { js: "const ownUrl = require('url').pathToFileURL(__filename).href;" },
  });
  const text = readFileSync(bundle, 'utf8');
  // Compile every function now. Restore the flag before saving, because the bytecode records it.
  setFlagsFromString('--no-lazy');
  const script = new Script(text, { filename: `parrot-lint/${bundle}` });
  setFlagsFromString('--lazy');
  writeFileSync(`dist/${name}.bytecode`, keyed(script.createCachedData()));
}

await buildProgram('cli', 'src/cli/main.ts', "import './src/cli/start.ts';");
// Workers start after the command has set V8's flags, so their bytecode needs the same flags.
const { tuneV8 } = await importSource('src/cli/tune.ts');
await tuneV8();
await buildProgram(
  'worker',
  'src/workspace/run/worker.ts',
  "import { launch } from './src/cli/launch.ts'; launch('worker');",
);
await build({
  ...commonJs,
  entryPoints: ['src/workspace/settings/import-module.ts'],
  outfile: 'dist/import-module.cjs',
});
await build({
  ...common,
  entryPoints: ['src/index.ts'],
  outdir: 'dist',
  splitting: true,
  format: 'esm',
});
// The script and styles of the page that `--format html` writes.
await build({
  entryPoints: ['main.ts', 'style.css'].map((name) => ({
    in: `src/report/html/page/${name}`,
    out: 'report-page',
  })),
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2022',
});
// The grammar for web-tree-sitter. npm removes tree-sitter-c where its native part does not install.
cpSync('node_modules/tree-sitter-c/tree-sitter-c.wasm', 'dist/tree-sitter-c.wasm');
cpSync('node_modules/tree-sitter-c/LICENSE', 'dist/tree-sitter-c.LICENSE');

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {
  stdio: 'inherit',
});

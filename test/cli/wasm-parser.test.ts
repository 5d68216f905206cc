import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REPOSITORY, sandbox } from '../support/cli.js';
import { installedWithout } from '../support/installed.js';
import { connect } from '../support/lsp-client.js';

/** The rule needs a syntax tree to find this. */
const CODE = 'void f(int a)\n{\n    if (a = 1)\n        g();\n}\n';
const RULE = 'assignment-in-condition';

const parserOf = (box, options?) =>
  /^C parser: (.*)/m.exec(box.run(['--version', '--verbose'], options).stdout)[1];

test('PARROT_LINT_PARSER=wasm chooses WebAssembly', () => {
  const env = { ...process.env, PARROT_LINT_PARSER: 'wasm' };
  expect(parserOf(sandbox(), { env })).toBe('WebAssembly (PARROT_LINT_PARSER is wasm)');
});

describe('where npm has removed the native parser', () => {
  const installed = () => installedWithout(['tree-sitter', 'tree-sitter-c'], { 'a.c': CODE });

  test('--version --verbose says so', () => {
    expect(parserOf(installed())).toBe(
      "WebAssembly (native failed: Cannot find module 'tree-sitter')",
    );
  });

  test('the command and its threads give the same output', () => {
    const fixtures = join(REPOSITORY, 'fixtures/example');
    const args = ['--no-cache', '--no-config', '--jobs', '2', '--format', 'compact'];
    const box = installed();
    const { status, stdout, stderr } = sandbox().run([...args, fixtures]);
    expect(stdout).toContain('[return-parens');
    expect(box.run([...args, fixtures])).toMatchObject({ status, stdout, stderr });
  });

  test('the API parses, also in calls that overlap', () => {
    const box = installed();
    box.write(
      'main.mjs',
      `import { checkText } from './dist/index.js';
       const check = (path) => checkText(${JSON.stringify(CODE)}, { path, select: ['${RULE}'] });
       const results = await Promise.all(['a.c', 'b.c'].map(check));
       console.log(results.map(({ diagnostics }) => diagnostics[0].rule).join());`,
    );
    const { stdout } = spawnSync(process.execPath, ['main.mjs'], { cwd: box.root });
    expect(stdout.toString()).toBe(`${RULE},${RULE}\n`);
  });

  test('the language server parses', async () => {
    const { open } = await connect(installed(), ['--select', RULE]);
    expect((await open('a.c', CODE)).diagnostics).toMatchObject([{ code: RULE }]);
  });
});

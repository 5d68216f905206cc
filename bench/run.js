// npm run bench [TREE] [-- --scale] [-- --rounds N]. TREE is copied, never written to.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { growthByRule } from './long-files.js';
import { isInstalled, measure, printLine, printTable } from './measure.js';
import { writeTree } from './sources.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const LINT = [process.execPath, here('../dist/cli.cjs'), '--no-config'];
const COMPACT = [...LINT, '--format', 'compact'];
const SINGLE = 'one file: ';
const CODETEST = 'check --preset codetest';
const LAYOUT = '--diff --select layout (.c, .h)';
const CLANG_FORMAT = 'clang-format (.c, .h)';
/** With two cores, that is what `--fix` does by itself. */
const FIX_ON_TWO = availableParallelism() === 2 ? '--fix' : '--fix --jobs 2';
const REPLACED =
  /^(?:c_\w+|check_(?:is|to)xxx|copyright|cuddled_else|filenames|linelength|pir_code_coda|pmc_docs|tabs|trailing_space)\.t$/;

const { values, positionals } = parseArgs({
  options: { scale: { type: 'boolean' }, rounds: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const given = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const scratch = mkdtempSync(join(tmpdir(), 'parrot-lint-bench-'));
const tree = join(scratch, 'tree');
// It slows every start of Node, which would flatter the ratios to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;
process.env.XDG_CACHE_HOME = join(scratch, 'cache');

/** A run as the first one is: with the cache on, and empty. */
const cold = (name, command, more = {}) => ({
  name,
  command,
  ...more,
  before() {
    rmSync(process.env.XDG_CACHE_HOME, { recursive: true, force: true });
    more.before?.();
  },
});

/** A run with a cache of its own, which a run that is not counted fills. */
const warm = (name, more = {}) => ({
  name,
  command: COMPACT,
  warmsUp: true,
  env: { ...process.env, XDG_CACHE_HOME: join(scratch, name) },
  ...more,
});

const copy = (from, to) => cpSync(from, to, { recursive: true, verbatimSymlinks: true });
const lint = (...args) => {
  try {
    return execFileSync(LINT[0], [...LINT.slice(1), ...args], { cwd: tree, maxBuffer: 1 << 28 });
  } catch (error) {
    if (error.status !== 1) throw error;
    return error.stdout;
  }
};

const isCOrHeader = (path) => /\.[ch]$/.test(path);

/** A digest of each tree that a `--fix` left. There should be one. */
const fixedTrees = new Set();

function fixCases(files) {
  const cwd = join(scratch, 'fixed');
  copy(tree, cwd);
  const recordAndRestore = () => {
    const hash = createHash('sha256');
    for (const path of files) {
      const [original, fixed] = [tree, cwd].map((root) => readFileSync(join(root, path)));
      hash.update(fixed);
      if (!fixed.equals(original)) writeFileSync(join(cwd, path), original);
    }
    fixedTrees.add(hash.digest('hex').slice(0, 12));
  };
  return [...new Set(['--fix', '--fix --jobs 1', FIX_ON_TWO])].map((name) =>
    cold(name, [...COMPACT, ...name.split(' ')], { cwd, after: recordAndRestore }),
  );
}

function ownCases(files) {
  const distance = (path) =>
    Math.abs(readFileSync(join(tree, path), 'latin1').split('\n').length - 1000);
  // One file alone would mislead: some make a rule search the rest of the tree, and most do not.
  const singles = files
    .filter((path) => path.endsWith('.c'))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 5);
  const edited = join(scratch, 'edited');
  copy(tree, edited);
  // Some files bear on many others and most on few, so many are edited in turn.
  const sources = files.filter((path) => path.endsWith('.c'));
  let edits = 0;
  const edit = () => {
    const path = sources[Math.floor(((edits++ * 0.618) % 1) * sources.length)];
    const text = readFileSync(join(edited, path), 'latin1');
    // A new statement at the end of the first function, or else of the file.
    writeFileSync(
      join(edited, path),
      text.replace(/^\}$|(?![\s\S])/m, '    edited();\n$&'),
      'latin1',
    );
  };
  console.log(`${files.length} files, ${files.filter(isCOrHeader).length} of them .c and .h\n`);
  return [
    { name: 'node -e 0', command: [process.execPath, '-e', '0'] },
    ...singles.map((path) => cold(`${SINGLE}${basename(path)}`, [...COMPACT, path])),
    cold('check', COMPACT),
    cold('check --jobs 1', [...COMPACT, '--jobs', '1']),
    cold(CODETEST, [...COMPACT, '--preset', 'codetest']),
    warm('nothing changed'),
    warm('one .c file edited', { cwd: edited, before: edit, turns: 8 }),
    ...fixCases(files),
    cold(LAYOUT, [...LINT, '--diff', '--select', 'layout', ...files.filter(isCOrHeader)]),
  ];
}

function peerCases(files) {
  const cFiles = files.filter(isCOrHeader);
  const cases = [
    {
      name: 'tree-sitter alone (.c, .h)',
      command: [process.execPath, here('parse-only.js'), ...cFiles],
    },
  ];
  if (isInstalled('clang-format'))
    cases.push({ name: CLANG_FORMAT, command: ['clang-format', ...cFiles] });
  if (given && existsSync(join(given, 'lib/Parrot/Config/Generated.pm'))) {
    const scripts = readdirSync(join(given, 't/codingstd')).filter((name) => REPLACED.test(name));
    const paths = scripts.map((name) => `t/codingstd/${name}`);
    console.log(`prove runs ${scripts.length} scripts`);
    cases.push(
      { name: 'prove', command: ['prove', ...paths], cwd: given, warmsUp: true },
      { name: 'prove -j2', command: ['prove', '-j2', ...paths], cwd: given },
    );
  }
  return cases;
}

function printRatio(results, label, slower, faster, unit = 'seconds') {
  if (!results.has(slower) || !results.has(faster)) return;
  const ratio = results.get(slower)[unit] / results.get(faster)[unit];
  printLine(label, ratio.toFixed(2).padStart(8));
}

function printComparisons(results) {
  const compare = (slower, faster) => printRatio(results, `${slower} / ${faster}`, slower, faster);
  for (const name of ['check', CODETEST, 'nothing changed', 'one .c file edited'])
    compare('prove', name);
  for (const name of ['check', CODETEST]) compare('prove -j2', name);
  const singles = [...results.keys()]
    .filter((name) => name.startsWith(SINGLE))
    .sort((a, b) => results.get(a).seconds - results.get(b).seconds);
  printRatio(results, 'median one file / node -e 0', singles[singles.length >> 1], 'node -e 0');
  compare('--fix', 'check');
  printRatio(results, '--fix, one thread / two', '--fix --jobs 1', FIX_ON_TWO);
  printRatio(results, '--diff --select layout / clang-format', LAYOUT, CLANG_FORMAT);
  printLine('fixed tree, with any --jobs', [...fixedTrees].join(' DIFFERS FROM '));
  if (fixedTrees.size > 1) process.exitCode = 1;
}

function benchScale(rounds) {
  const many = join(scratch, 'many');
  for (let index = 0; index < 10; index++) copy(tree, join(many, `copy${index}`));
  const cases = [
    cold('one copy', COMPACT, { cwd: tree }),
    cold('ten copies', COMPACT, { cwd: many }),
  ];
  const results = measure(cases, rounds, scratch);
  printTable(results);
  printRatio(results, 'time, ten / one', 'ten copies', 'one copy');
  printRatio(results, 'memory, ten / one', 'ten copies', 'one copy', 'megabytes');

  const rules = JSON.parse(lint('rules', '--format', 'json')).rules.map(({ id }) => id);
  const growth = [...growthByRule(rules, [...COMPACT, '--no-cache'], scratch)].sort(
    (a, b) => b[1] - a[1],
  );
  console.log(`\nFiles ten times as long, the steepest of ${growth.length} rules:`);
  for (const [rule, ratio] of growth.slice(0, 8)) printLine(rule, ratio.toFixed(2).padStart(8));
}

try {
  if (given) copy(given, tree);
  else writeTree(tree);
  console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
  const rounds = Number(values.rounds);
  if (values.scale) benchScale(rounds);
  else {
    const files = JSON.parse(lint('--format', 'json')).files.map(({ path }) => path);
    const cases = [...peerCases(files), ...ownCases(files)].map((entry) => ({
      cwd: tree,
      ...entry,
    }));
    const results = measure(cases, rounds, scratch);
    printTable(results);
    console.log();
    printComparisons(results);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

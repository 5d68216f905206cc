// Mutates sources and checks what must hold for any text at all. For a long run by hand:
//   FUZZ_ROUNDS=50000 FUZZ_SEED=7 FUZZ_TREE=/path/to/sources npx vitest run test/fuzz.test.ts
import { readFileSync } from 'node:fs';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { walk } from '../src/languages/c/syntax/node.js';
import { BUILT_IN_RULES } from '../src/rules/index.js';
import { REPOSITORY } from './support/cli.js';
import { DEFAULT_PATH, documentOf, lint, runFix } from './support/engine.js';
import { cTokens } from './support/meaning.js';
import { rounds, seeded } from './support/seeded.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? rounds(1500));
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const LONGEST_SAMPLE = 3000;

const SPLINTERS = [
  ...'(){}[];:,*=#"\'\\\t\n\r\f é😀\u00a0\u2028',
  ...[
    '/*',
    '*/',
    '//',
    '\\\n',
    '\n#if A\n',
    '\n#if 0\n',
    '\n#else\n',
    '\n#endif\n',
    '\n#define A(b) ',
  ],
  ...[
    ' else ',
    'case 1:',
    ' do ',
    ' struct ',
    'ARGIN(',
    'ASSERT_ARGS(a)',
    'PARROT_EXPORT ',
    'VTABLE ',
  ],
  ...[
    'pmclass A {',
    '\nop a() {',
    'CONST_STRING(i, "a")',
    '\n%%\n',
    '%{',
    '%}',
    '@a@',
    '$1',
    'extern "C" {',
  ],
  ...[
    '\n=pod\n',
    '\n=cut\n',
    '\n\n=item C<',
    '\n\n=begin PIR\n\n',
    '\n\n=end PIR\n\n',
    '\n\n=over\n\n',
  ],
  ...[
    '\n.sub a\n',
    '\n.end\n',
    '\n.macro a(b)\n',
    '\n.endm\n',
    '<<"E"\n',
    '\nE\n',
    '\n.include "a"\n',
  ],
];

const TOKEN_KEEPING = BUILT_IN_RULES.filter(
  ({ id }) => !['return-parens', 'assignment-in-condition', 'enum-trailing-comma'].includes(id),
);

function samples() {
  const cwd = process.env.FUZZ_TREE ?? `${REPOSITORY}/fixtures`;
  const files = glob.sync('**/*.{c,h,pmc,ops,y,l,pir,pasm,pod,pm}', { cwd }).sort();
  const examples = BUILT_IN_RULES.flatMap(({ docs }) => docs.examples);
  return [
    ...files.map((path) => ({
      path,
      text: readFileSync(`${cwd}/${path}`, 'latin1').replaceAll('\0', ''),
    })),
    ...examples.map(({ path = DEFAULT_PATH, bad }) => ({ path, text: bad })),
  ];
}

function mutate(original, { below, pick }) {
  const from =
    original.lastIndexOf('\n\n', below(Math.max(1, original.length - LONGEST_SAMPLE))) + 1;
  let text = original.slice(from, from + LONGEST_SAMPLE);
  for (let count = 1 + below(4); count > 0; count--) {
    const at = below(text.length + 1);
    const other = below(text.length + 1);
    const added = pick([
      pick(SPLINTERS),
      pick(SPLINTERS),
      '',
      text.slice(other, other + below(40)),
    ]);
    text = text.slice(0, at) + added + text.slice(at + pick([0, 0, 1, below(20)]));
  }
  // A cut through an emoji leaves a half that no file can hold.
  return text.toWellFormed();
}

function expectTruePositions({ c, source }) {
  expect(
    c.tokens.filter(
      (token) => source.slice(token) !== token.text || source.lineAt(token.start) !== token.line,
    ),
  ).toEqual([]);
  const misplaced = [];
  for (const item of [...c.tree.items, ...c.tree.alternatives]) {
    walk(item, ({ type, start, end, parent }) => {
      if (end < start || (parent && (start < parent.start || end > parent.end)))
        misplaced.push(type);
    });
  }
  expect(misplaced).toEqual([]);
}

/** In a file that is not UTF-8, what reads as a no-break space may be part of a letter. */
const countBeyondAscii = (text) => text.replace(/[\0-\x7f\ufeff]/g, '').length;

const hasBarePod = (text) =>
  /^=[a-z]/m.test(text.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[\s\S]*?\*\//g, ' '));

/** Whether the text could be judged. Grammars, ops files and a PMC with bare POD are not all C. */
function expectSameCode(before, after, path) {
  if (!/\.(?:c|h|pmc)$/.test(path)) return false;
  if (path.endsWith('.pmc') && hasBarePod(before)) return false;
  const tokens = cTokens(before);
  if (tokens) expect(cTokens(after)).toEqual(tokens);
  return tokens !== undefined;
}

/** Whether fixes changed the text, and an independent judge found that they kept its code. */
function expectSound(text, path) {
  const document = documentOf(text, path);
  // A grammar that has come to look like Perl is not checked.
  if (!document.type) return false;
  const isC = document.type.language === 'c';
  if (isC) expectTruePositions(document);
  for (const { line, endLine } of lint(text, BUILT_IN_RULES, { path })) {
    expect(line <= endLine && endLine <= document.source.lineCount).toBe(true);
  }
  const once = runFix(text, TOKEN_KEEPING, { path });
  const isJudged = isC && expectSameCode(text, once.text, path);
  // A stale suppression or coda goes whole.
  if (!/parrot-lint-|vim:|ariables:/.test(text)) {
    expect(countBeyondAscii(once.text)).toBeGreaterThanOrEqual(
      countBeyondAscii(document.source.text),
    );
  }
  expect(runFix(once.bytes, TOKEN_KEEPING, { path }).text).toBe(once.text);
  runFix(text, BUILT_IN_RULES, { path, unsafe: true });
  return isJudged && once.text !== text;
}

test('no mutation crashes a scanner or a rule, moves a token, or leaves fixes unsettled', {
  timeout: 0,
}, () => {
  const random = seeded(SEED);
  const corpus = samples();
  let judged = 0;
  const failures = new Map();
  for (let round = 0; round < ROUNDS; round++) {
    const { path, text: original } = random.pick(corpus);
    const text = mutate(original, random);
    try {
      if (expectSound(text, path)) judged++;
    } catch (error) {
      // The shortest case of each kind of failure is the one worth reading.
      const kind = error.message.slice(0, 70);
      const isShorter = text.length < (failures.get(kind)?.text.length ?? Number.POSITIVE_INFINITY);
      if (isShorter)
        failures.set(kind, {
          path,
          text,
          where: (error.cause ?? error).stack.split('\n', 3).join('\n'),
        });
    }
  }
  expect([...failures.values()]).toEqual([]);
  expect(judged).toBeGreaterThan(ROUNDS / 10);
});

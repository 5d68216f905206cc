import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { PEEK } from '../support/across-files.js';
import { sandbox } from '../support/cli.js';

const require = createRequire(import.meta.url);
const validate = new Ajv({ schemaId: 'auto', format: 'full', allErrors: true })
  .addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'))
  .compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));

/** The one run of a log, which must meet the SARIF schema. */
function sarifRun(box, ...args) {
  const log = JSON.parse(box.run(['--format', 'sarif', ...args]).stdout);
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

/** Applies a fix as a consumer would, counting columns in code points. */
function applied(text, { artifactChanges: [{ replacements }] }) {
  const lines = text.split(/(?<=\n)/);
  const offset = (line, column) =>
    lines.slice(0, line - 1).join('').length +
    [...(lines[line - 1] ?? '')].slice(0, column - 1).join('').length;
  return replacements.reduceRight(
    (result, { deletedRegion: at, insertedContent }) =>
      result.slice(0, offset(at.startLine, at.startColumn)) +
      insertedContent.text +
      result.slice(offset(at.endLine, at.endColumn)),
    text,
  );
}

test('each result points to its rule, which has help', () => {
  const box = sandbox({
    'src/é [1]#.c': 'int f() {\n\tif(a){ b(); } else return (1); // c\n}',
    'a.pir': '.sub main\n    goto nowhere\n.end\n',
  });
  const { results, tool } = sarifRun(box);
  expect(results.length).toBeGreaterThan(10);
  for (const { ruleId, ruleIndex } of results) {
    expect(tool.driver.rules[ruleIndex]).toMatchObject({
      id: ruleId,
      help: { markdown: expect.stringContaining(`## ${ruleId}\n`) },
    });
  }
  expect(results.find(({ ruleId }) => ruleId === 'no-cpp-comments')).toMatchObject({
    level: 'error',
    locations: [{ physicalLocation: { artifactLocation: { uri: 'src/%C3%A9%20%5B1%5D%23.c' } } }],
  });
  const prints = results.map((result) => result.partialFingerprints['parrotLintFinding/v1']);
  expect(new Set(prints).size).toBe(results.length);
});

test('braces in a message are doubled, so that they are no placeholder', () => {
  const rule = `export default { id: 'own', group: 'own', level: 'may', languages: ['c'],
    docs: { summary: 'Own' }, create: ({ report }) => ({ token: (at) => report({ at, message: '{0}' }) }) };`;
  const box = sandbox({ '.parrotlintrc': '{"plugins":["./o.mjs"]}', 'o.mjs': rule, 'a.c': 'a' });
  expect(sarifRun(box, '--select', 'own').results).toMatchObject([
    { level: 'note', message: { text: '{{0}}' } },
  ]);
});

test('a path that cannot be checked makes the run unsuccessful', () => {
  expect(sarifRun(sandbox(), 'gone.c')).toMatchObject({
    results: [],
    invocations: [
      {
        executionSuccessful: false,
        toolExecutionNotifications: [{ message: { text: 'no such file or folder' } }],
      },
    ],
  });
});

const documented = (name, star) =>
  `/*\n\n=item C<void ${name}(char${star}s)>\n\nDoes.\n\n=cut\n\n*/\n\nvoid\n${name}(char${star}s)\n{\n}\n`;

test.each([
  ['no-cpp-comments', 'char *s = "😀"; // a\n', ['char *s = "😀"; /* a */\n']],
  [
    'no-cuddled-else',
    'void f(void)\r\n{\r\n    if (a) {\r\n    } else {\r\n    }\r\n}\r\n',
    ['void f(void)\r\n{\r\n    if (a) {\r\n    }\r\n    else {\r\n    }\r\n}\r\n'],
  ],
  [
    'pointer-star',
    documented('f', '* ') + documented('g', '* '),
    [documented('f', ' *') + documented('g', '* '), documented('f', '* ') + documented('g', ' *')],
  ],
])('each fix of %s is whole on its own', (rule, code, expected) => {
  const { results } = sarifRun(sandbox({ 'a.c': code }), '--select', rule);
  expect(results.map(({ fixes }) => applied(code, fixes[0]))).toEqual(expected);
});

test('an unsafe fix says so', () => {
  const box = sandbox({ 'a.c': '#define TWICE(a) (a * 2)\n' });
  const [{ fixes }] = sarifRun(box, '--select', 'macro-arg-parens').results;
  expect(fixes).toMatchObject([
    { description: { text: expect.stringContaining('(unsafe') }, properties: { safety: 'unsafe' } },
  ]);
});

test('gives no half of a fix that reaches another file', () => {
  const { results } = sarifRun(sandbox(PEEK), '--select', 'const-parameter');
  expect(results).toHaveLength(1);
  expect(results[0]).not.toHaveProperty('fixes');
});

test("each fix to a signature takes along its own part of the file's HEADERIZER block", () => {
  const definition = (name) =>
    `static int\n${name}(int *p)\n{\n    ASSERT_ARGS(${name})\n    return *p;\n}\n\n`;
  const prototype = (name) => `static int ${name}(int *p);\n`;
  const macro = (name) =>
    `#define ASSERT_ARGS_${name} __attribute__unused__ int _ASSERT_ARGS_CHECK = (0)\n`;
  const names = ['one', 'two'];
  const block = [...names.map(prototype), ...names.map(macro)].join('');
  const code = `/* HEADERIZER HFILE: none */\n\n/* HEADERIZER BEGIN: static */\n${block}/* HEADERIZER END: static */\n\n${names.map(definition).join('')}`;
  const { results } = sarifRun(sandbox({ 'a.c': code }), '--select', 'const-parameter');
  expect(results.map(({ fixes }) => applied(code, fixes[0]))).toEqual(
    names.map((name) => code.replaceAll(`${name}(int *`, `${name}(const int *`)),
  );
});

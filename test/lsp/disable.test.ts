import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { connect } from '../support/lsp-client.js';

/** The text after each offer to disable the first finding of a rule, by the end of its title. */
async function offers(name, text, id, select = id) {
  const client = await connect(sandbox(), ['--select', `${select},unused-suppression`]);
  const file = await client.open(name, text);
  const count = ({ diagnostics }) => diagnostics.filter(({ code }) => code === id).length;
  const { range } = file.diagnostics.find(({ code }) => code === id);
  const actions = await file.ask('codeAction', {
    range,
    context: { diagnostics: [], only: ['quickfix'] },
  });
  const texts = {};
  for (const [index, { title, edit }] of actions.entries()) {
    if (!title.startsWith(`Disable ${id} for `)) continue;
    const after = file.after(edit.changes[file.uri]);
    const reopened = await client.open(`${index}/${name}`, after);
    expect(count(reopened), after).toBeLessThan(count(file));
    expect(reopened.diagnostics.length, after).toBeLessThan(file.diagnostics.length);
    texts[title.split(' for ')[1]] = after;
  }
  return texts;
}

const SPACE = 'no-trailing-space';
const OFF = `parrot-lint-disable ${SPACE}`;
const ON = `parrot-lint-enable ${SPACE}`;
const NEXT = `parrot-lint-disable-next-line ${SPACE}`;
const FILE = `parrot-lint-disable-file ${SPACE}`;

test('in C, above the line and below the opening comment, with the line ends of the file', async () => {
  const text = (first, second) =>
    `/*\n * Mine\n */\n${first}void f(void)\n{\n${second}    g(); \n}\n`.replaceAll('\n', '\r\n');
  expect(await offers('a.c', text('', ''), SPACE)).toEqual({
    'this line': text('', `    /* ${NEXT} */\n`),
    'this file': text(`/* ${FILE} */\n`, ''),
  });
});

test('adds to a comment that is there, before its reason', async () => {
  const text = (file, next) =>
    `/* parrot-lint-disable-file no-tabs${file} */\n/* parrot-lint-disable-next-line no-cpp-comments${next} -- old */\n\tint a ; // a \n`;
  expect(await offers('a.c', text('', ''), SPACE, `${SPACE},no-tabs,no-cpp-comments`)).toEqual({
    'this line': text('', `, ${SPACE}`),
    'this file': text(`, ${SPACE}`, ''),
  });
});

test.each([
  ['a macro goes on', 'a.c', '#define A \\\n@    1 \n', `    /* ${NEXT} */ \\\n`],
  ['PIR', 'a.pir', '.sub main\n@    say 1 \n.end\n', `    # ${NEXT}\n`],
  ['Perl', 'a.pl', 'if ($a) {\n@    f(); \n}\n', `    # ${NEXT}\n`],
  ['a make command', 'makefiles/a.in', 'a:\n@\techo a \n', `# ${NEXT}\n`],
  ['POD in C', 'a.c', '/*\n\n=head1 A\n\n@Text. \n\n=cut\n\n*/\n', `=for comment ${NEXT}\n\n`],
])('%s', async (_, name, text, comment) => {
  const after = await offers(name, text.replace('@', ''), SPACE);
  expect(after['this line']).toBe(text.replace('@', comment));
});

const inC = [`/* ${OFF} */\n`, `/* ${ON} */\n`];
const inHash = [`# ${OFF}\n`, `# ${ON}\n`];
const inPod = [`=for comment ${OFF}\n\n`, `=for comment ${ON}\n\n`];

test.each([
  ['a comment', 'a.c', 'int a;\n@/* One\n * two \n */\n@int b;\n', '2 to 4', inC],
  [
    'a continued make command',
    'makefiles/a.in',
    'a:\n@\techo a \\\n\t  b \n@b:\n',
    '2 to 3',
    inHash,
  ],
  ['a paragraph', 'a.pir', '=head1 A\n\n@One\ntwo \n\n@Three\n\n=cut\n', '3 to 5', inPod],
  ['verbatim paragraphs', 'a.pir', '=head1 A\n\n@  one\n\n  two \n\n@=cut\n', '3 to 6', inPod],
  ['a list', 'a.pir', '=head1 A\n\n@=over\n\n=item *\n\nOne \n\n@=back\n\n=cut\n', '3 to 8', inPod],
  [
    'a sample of PIR',
    'a.pir',
    '=head1 A\n\n@=begin PIR\n\n.sub a \n.end\n\n=end PIR\n\n@=cut\n',
    '3 to 9',
    inPod,
  ],
  ['a list of words', 'a.pl', 'f();\n@my $w = [qw{\na \nb}];\n@g();\n', '2 to 4', inHash],
])('goes around %s', async (_, name, text, lines, [off, on]) => {
  const after = await offers(name, text.replaceAll('@', ''), SPACE);
  expect(after[`lines ${lines}`]).toBe(text.replace('@', off).replace('@', on));
});

test('stays out of a heredoc, and below a shebang', async () => {
  const text = (file, off, on) =>
    `#!./parrot\n${file}.sub main\n${off}    say <<'E'\ncaf\u00e9\nE\n${on}.end\n`;
  const box = {
    'own.mjs': `export default { id: 'own', group: 'own', level: 'may', languages: ['pir'], docs: { summary: '' },
    create: ({ report, source }) => ({ file() { const start = source.text.indexOf('caf'); report({ at: { start, end: start + 3 }, message: 'No' }); } }) };`,
    '.parrotlintrc': '{ "plugins": ["./own.mjs"] }',
  };
  const file = await (await connect(sandbox(box), ['--select', 'own'])).open(
    'a.t',
    text('', '', ''),
  );
  const actions = await file.ask('codeAction', {
    range: file.diagnostics[0].range,
    context: { diagnostics: [] },
  });
  expect(actions.map(({ title, edit }) => [title, file.after(edit.changes[file.uri])])).toEqual([
    [
      'Disable own for lines 3 to 5',
      text('', '    # parrot-lint-disable own\n', '    # parrot-lint-enable own\n'),
    ],
    ['Disable own for this file', text('# parrot-lint-disable-file own\n', '', '')],
  ]);
});

test('a fault of the whole file is disabled only for the file, in POD as a command', async () => {
  expect(await offers('a.pod', '=head1 A\n\nText.\n', 'copyright')).toEqual({
    'this file': '=for comment parrot-lint-disable-file copyright\n\n=head1 A\n\nText.\n',
  });
});

test('does not cut a name that a backslash continues', async () => {
  const after = await offers('a.c', 'int lo\\\nng_name; \n', SPACE);
  expect(after['this line']).toBe(`int lo\\\nng_name; /* parrot-lint-disable-line ${SPACE} */ \n`);
});

test('keeps an editor coda whole, and last', async () => {
  const coda =
    '# Local Variables:\n#   mode: pir\n#   fill-column: 100\n# End:\n# vim: expandtab shiftwidth=4 ft=pir:\n';
  const files = { '.parrotlintrc': '{ "rules": { "line-length": ["must", { "max": 36 }] } }' };
  const client = await connect(sandbox(files), ['--select', 'line-length,editor-coda']);
  const file = await client.open('a.pir', `.sub main\n.end\n\n${coda}`);
  const [{ title, edit }] = await file.ask('codeAction', {
    range: file.diagnostics[0].range,
    context: { diagnostics: [] },
  });
  expect(title).toBe('Disable line-length for lines 4 to 8');
  expect(file.after(edit.changes[file.uri])).toBe(
    `.sub main\n.end\n\n# parrot-lint-disable line-length\n${coda}`,
  );
});

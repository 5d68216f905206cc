import { expect, test } from 'vitest';
import { lint, runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';

const NOTICE = 'Copyright (C) 2003-2009, Parrot Foundation.';
const years = { first: 2003, last: 2009 };
const unfixed = (code, path?) => ({ path, code, years, findings: [{ fix: null }] });

testRule('copyright', {
  valid: [
    `/* ${NOTICE} */\n`,
    `/* a.c */\n\n/*\n * Copyright (C) 2001-2004,2009, Parrot Foundation.\n */\nint a;\n`,
    { path: 'a.t', code: `#!./parrot\n\n# ${NOTICE}` },
    { path: 'a.pod', code: `# ${NOTICE}\n\n=head1 A\n` },
    { path: 'a.y', code: `%{\n#include "a.h"\n/* ${NOTICE} */\n%}\n%%\n` },
    { code: '/* Copyright (C) 2009, Acme Inc. */\n', options: { holder: 'Acme Inc.' } },
    { code: `int a;\n/* ${NOTICE} */\n`, options: { anywhere: true } },
  ],
  invalid: [
    { code: 'int a;\n', years, findings: ['int a;'], output: `/*\n * ${NOTICE}\n */\n\nint a;\n` },
    {
      path: 'a.pl',
      code: '#! perl',
      years: { first: 2009, last: 2009 },
      findings: [{ line: 1 }],
      output: '#! perl\n# Copyright (C) 2009, Parrot Foundation.\n',
    },
    {
      path: 'a.pir',
      code: '# Copyright: 2003, 2005-2009 The Parrot Foundation.  All Rights Reserved.\n',
      years: { first: 1999, last: 1999 },
      findings: [{ column: 3 }],
      output: `# ${NOTICE}\n`,
    },
    {
      path: 'a.pm',
      code: `package A;\n# ${NOTICE}\n1;\n`,
      findings: [NOTICE],
      output: `# ${NOTICE}\n\npackage A;\n1;\n`,
    },
    {
      path: 'a.ops',
      code: `=head1 COPYRIGHT\n\n${NOTICE}\n\n=cut\n`,
      findings: [NOTICE],
      output: `/*\n * ${NOTICE}\n */\n\n=head1 COPYRIGHT\n\n${NOTICE}\n\n=cut\n`,
    },
    {
      name: 'a notice that the file only prints',
      code: 'char *a = "Copyright (C) 1999, Parrot Foundation.";\n',
      years,
      findings: [{ column: 1 }],
      output: `/*\n * ${NOTICE}\n */\n\nchar *a = "Copyright (C) 1999, Parrot Foundation.";\n`,
    },
    unfixed('/* Copyright (C) 2009, The Perl Foundation. */\n'),
    unfixed('/* Copyright (C) 2009, Parrot Foundation and Acme. */\n'),
    unfixed('/* Copyright Acme, 2009 */\n'),
    unfixed('/*\n * Copyright (C) 2009\n * Acme\n */\n'),
    unfixed('1;\n\n=pod\n\nCopyright (c) 2002 Acme.\n', 'a.pl'),
    unfixed('(defun a (b) b)\n', 'a.l'),
    unfixed('%{\n%}\n%%\n', 'a_c.in'),
  ],
});

test('a file with no history gets this year', () => {
  const { text } = runFix('', 'copyright', { path: 'a.pir', unsafe: true });
  expect(text).toBe(`# Copyright (C) ${new Date().getFullYear()}, Parrot Foundation.\n`);
});

test('only applying the fix asks for the years', () => {
  let asked = 0;
  const counted = {
    get first() {
      asked++;
      return 2003;
    },
    last: 2009,
  };
  const code =
    'int a; /* parrot-lint-disable-line no-tabs */\n/* HEADERIZER BEGIN: static */\n/* HEADERIZER END: static */\n';
  expect(lint(code, 'copyright', { years: counted })).toMatchObject([{ fix: 'unsafe' }]);
  runFix(code, 'copyright', { years: counted });
  expect(asked).toBe(0);
  expect(runFix(code, 'copyright', { years: counted, unsafe: true }).text).toContain(NOTICE);
  expect(asked).toBe(1);
});

const NOTICE_TEXT = 'Copyright (C) 2001-2009, Parrot Foundation.';
const endsLine = (code, output, path = 'a.c') => ({
  path,
  code,
  output,
  options: { endsLine: true },
  findings: [NOTICE_TEXT],
});

testRule('copyright', {
  valid: [
    `/* ${NOTICE_TEXT} */\n`,
    { code: `/*\n * ${NOTICE_TEXT}\n */\n`, options: { endsLine: true } },
  ],
  invalid: [
    endsLine(`/* ${NOTICE_TEXT} */\n`, `/* ${NOTICE_TEXT}\n */\n`),
    endsLine(`/*\n * ${NOTICE_TEXT} Free.\n */\n`, `/*\n * ${NOTICE_TEXT}\n * Free.\n */\n`),
    endsLine(`# ${NOTICE_TEXT} Free.\n`, `# ${NOTICE_TEXT}\n# Free.\n`, 'a.pir'),
    endsLine(`# ${NOTICE_TEXT} \n`, `# ${NOTICE_TEXT}\n`, 'a.pir'),
    {
      name: 'a pointer to a notice, without claiming the file',
      code: '/* See Copyright Notice in tally.h */\n',
      findings: [{ message: expect.stringContaining('`holder`') }],
    },
  ],
});

test('a holder that ends in a full stop gets no second one in the message', () => {
  const [{ message }] = lint('int a;\n', 'copyright', { options: { holder: 'Acme Inc.' } });
  expect(message).toBe('Open this file with `Copyright (C) YYYY-YYYY, Acme Inc.`');
});

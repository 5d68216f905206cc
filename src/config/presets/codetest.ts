import type { Language } from '../../source/file-type.js';
import type { Override, Preset } from '../layer.js';

const offIn = (files: readonly string[], rule: string): Override => ({
  files,
  rules: { [rule]: 'off' },
});

const offFor = (languages: readonly Language[], rule: string): Override => ({
  ...offIn(['*'], rule),
  languages,
});

/**
 * Exemptions that Parrot's scripts have in their code. Those in lists are read from the checkout.
 */
export const CODETEST: Preset = {
  description: "What Parrot's `make codetest` checks, on the same files",
  isExhaustive: true,
  hasUniformLevels: true,
  rules: {
    'line-length': 'must',
    'no-tabs': 'must',
    'no-trailing-space': 'must',
    indent: ['must', { scope: 'conditionals' }],
    'label-indent': ['must', { scope: 'conditionals' }],
    'directive-indent': 'must',
    'no-cuddled-else': 'must',
    'keyword-spacing': ['must', { definitions: false }],
    'call-spacing': ['must', { definitions: false }],
    'paren-spacing': ['must', { definitions: false }],
    'comma-spacing': ['must', { before: false }],
    'no-cpp-comments': 'must',
    'header-guard': ['must', { everyHeader: true }],
    'unique-header-guard': 'must',
    'editor-coda': ['must', { edition: 'codetest' }],
    'macro-arg-parens': [
      'must',
      { exemptEndings: ['TEST', 'SET', 'CLEAR', 'BITWISE_UPGRADE_BOTH'] },
    ],
    'struct-tag': 'must',
    'enum-trailing-comma': 'must',
    'todo-ticket': 'may',
    'ctype-cast': 'must',
    'assert-args': 'must',
    'export-first': 'must',
    filename: ['must', { discourage: ['second-dot'] }],
    'filename-collision': 'must',
    copyright: ['must', { anywhere: true, endsLine: true }],
    'function-docs': ['must', { match: 'exact', members: false }],
    'op-docs': 'must',
    'pod-syntax': 'must',
  },
  overrides: [
    offFor(['pir', 'perl', 'make'], 'line-length'),
    offIn(['*.y', '*.l', '*.in'], 'line-length'),
    offFor(['pir', 'perl', 'make', 'pod'], 'no-tabs'),
    offIn(['*.l'], 'no-cpp-comments'),
    offIn(['*.l'], 'comma-spacing'),
    offIn(['/src/io/userhandle.c'], 'assert-args'),
    offIn(['/ports/'], 'filename'),
    offIn(['/lib/Pod/**/*.pod'], 'copyright'),
    offIn(['*.ops'], 'function-docs'),
    offIn(['*.ops', '!/src/ops/*.ops'], 'op-docs'),
    offIn(['*.ops', '*.pmc', '*.y', '*.l', '*.in'], 'export-first'),
    offIn(
      [
        '/docs/book/',
        '/docs/pdds/',
        '/compilers/opsc/',
        '/tools/dev/mk_language_shell.pl',
        '/t/tools/dev/search_ops/samples.pm',
        '/lib/IO/CaptureOutput.pm',
        'ops_summary.pl',
        'namealias*',
      ],
      'pod-syntax',
    ),
  ],
};

import { LANGUAGES } from '../../source/file-type.js';
import type { Override, Preset, RuleSettings } from '../layer.js';

export const PDD07_2007: Preset = {
  description: 'The edition of 2007, with its codas and The Perl Foundation as holder',
  rules: {
    'editor-coda': ['must', { edition: '2007' }],
    copyright: ['should', { holder: 'The Perl Foundation' }],
    'headerizer-block': 'off',
  },
  overrides: [],
};

/** These say whether a file could be checked at all, so they belong to every edition. */
const ABOUT_CHECKING: RuleSettings = {
  'unparsed-code': 'should',
  'file-encoding': 'should',
  'unused-suppression': 'should',
};

/** `XXX` was welcome then, so `todo-ticket` is not among them. */
const DRAFT_RULES: RuleSettings = {
  ...ABOUT_CHECKING,
  'line-length': ['should', { max: 79 }],
  indent: 'must',
  'directive-indent': 'must',
  'brace-alignment': 'must',
  'no-cuddled-else': 'must',
  'function-name-line': 'must',
  'keyword-spacing': 'must',
  'call-spacing': 'must',
  'no-cpp-comments': 'must',
  'ansi-prototype': 'must',
  'return-parens': 'should',
  'boolean-test': 'should',
  'assignment-in-condition': 'should',
  'no-double-negative': 'should',
  'function-prefix': ['should', { prefixes: ['perl'], nonStatic: true }],
  'snake-case': 'should',
  'typedef-name': 'should',
  'macro-name': 'should',
  'private-header': 'must',
  filename: 'must',
  'filename-collision': 'must',
};

/** The editions of 2001 speak only of C. */
const ONLY_C: Override = {
  files: ['*'],
  languages: LANGUAGES.filter((language) => language !== 'c'),
  rules: { layout: 'off' },
};

export const PDD07_2001_DRAFT: Preset = {
  description: 'The draft of May 2001: as pdd07-2001, but with tabs allowed and no coda',
  isExhaustive: true,
  rules: DRAFT_RULES,
  overrides: [ONLY_C],
};

export const PDD07_2001: Preset = {
  description: 'The first edition: 79 columns, the bsd coda, perl prefixes and no later rules',
  isExhaustive: true,
  rules: {
    ...DRAFT_RULES,
    'no-tabs': 'must',
    'prototype-line': 'must',
    'paren-spacing': 'should',
    'comma-spacing': 'should',
    'operator-spacing': 'should',
    'operator-line-break': 'should',
    'editor-coda': ['must', { edition: '2001' }],
    'header-guard': 'must',
    'named-parameters': 'should',
    'parameter-names-match': 'should',
    'no-gnu-extensions': 'must',
    'prefer-parrot-string': 'may',
    'function-docs': ['must', { match: 'name' }],
  },
  overrides: [ONLY_C],
};

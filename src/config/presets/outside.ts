import type { Preset, RuleSettings } from '../layer.js';

/** Without what names Parrot itself, or would rename what other code depends on. */
const NOT_PARROT: RuleSettings = {
  copyright: ['should', { holder: 'auto' }],
  'pod-sections': 'off',
  'header-guard': ['must', { prefix: '', suffix: '' }],
  'function-prefix': 'off',
  filename: ['must', { maxLength: 255, discourage: [] }],
  'snake-case': ['should', { external: false }],
  'typedef-name': ['should', { external: false }],
  'macro-name': ['should', { external: false }],
  'ctype-cast': ['must', { unsure: false }],
};

export const EXTENSION: Preset = {
  description: "For a language or library built on Parrot: pdd07 without Parrot's own names",
  rules: NOT_PARROT,
  overrides: [],
};

export const PLAIN_C: Preset = {
  description: "For other C: as extension, and without what needs Parrot's tools or compilers",
  rules: {
    ...NOT_PARROT,
    'editor-coda': 'off',
    'file-docs': 'off',
    'function-docs': 'off',
    'prefer-parrot-string': 'off',
    c89: 'off',
    'enum-trailing-comma': 'off',
  },
  overrides: [],
};

import { flagHelp } from './flags.js';

export const help =
  (): string => `Check and format Parrot's C and PIR by its coding standard, pdd07.

Usage:
  parrot-lint [options] [files, folders or globs...]    With no path, the current folder
  parrot-lint rules                                     List the rules
  parrot-lint explain RULE                              Say why a rule is there, with examples
  parrot-lint init                                      Study the project, and write a .parrotlintrc
  parrot-lint install-hook [options]                    Run --staged before each git commit
  parrot-lint lsp                                       Be a language server on stdio

Options:
${flagHelp()}
Exit status: 0 nothing at or above --fail-on, 1 findings, 2 the run could not be done in full.
`;

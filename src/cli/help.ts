import { flagHelp } from './flags.js';

export const help =
  (): string => `Check and format Parrot's C and PIR by its coding standard, pdd07.

Usage:
  parrot-lint [options] [files, folders or globs...]    With no path, the current folder

Options:
${flagHelp()}
Exit status: 0 nothing at or above --fail-on, 1 findings, 2 the run could not be done in full.
`;

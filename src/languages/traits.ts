import type { FileType } from '../source/file-type.js';
import type { SourceText } from '../source/source-text.js';
import type { Span } from '../source/span.js';
import type { CFile } from './c/c-file.js';
import type { PirFile } from './pir/pir-file.js';
import type { PodBlock } from './pod/scanner.js';

/** A file and its readers. A `Document` is one. */
export interface Readers {
  readonly type: FileType;
  readonly source: SourceText;
  readonly c: CFile;
  readonly pir: PirFile;
}

export interface FoundComment extends Span {
  /** False where it may be text in a Perl string, or go to the shell from a makefile. */
  readonly isSure?: boolean;
}

/** All that the code which serves every language needs to know of one. */
export interface LanguageTraits {
  /** Whether a new comment is written as in C, or after a `#`. */
  readonly commentSyntax: 'c' | 'hash';
  /** False where the reader can miss a string, so that no change of white space is safe. */
  readonly seesAllStrings: boolean;

  /** In order. POD is not among them. */
  comments(file: Readers): readonly FoundComment[];
  /** Leaves out what only looks like POD, in a heredoc or a string. */
  pod(file: Readers): PodBlock[];
  /** Whether a comment on a new line above this one would change nothing. The line is not POD. */
  allowsCommentAbove(file: Readers, line: number): boolean;
  /** The same for a comment at the end of the line. */
  allowsCommentAfter(file: Readers, line: number): boolean;

  /** Whether the white space at an offset is data, as in a string or a heredoc. */
  isData(file: Readers, offset: number): boolean;
  /** Whether the white space from an offset to the end of its line can be removed. */
  mayTrim(file: Readers, offset: number): boolean;
  /** Whether the line end of any of these lines may be data. */
  mayEndsBeData(file: Readers, lines: readonly number[]): boolean;
}

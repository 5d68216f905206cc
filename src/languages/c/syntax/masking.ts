import type { FileKind } from '../../../source/file-type.js';
import type { Dialect, NameTest } from '../dialect.js';
import type { TokenRun } from '../token-run.js';
import type { TokenizedFile } from '../tokenized-file.js';
import type { FragmentWriter } from './fragment.js';

/**
 * What the `mask-*` modules share. They turn Parrot's C into plain C for tree-sitter, each taking
 * the positions `from` up to `to` of the run.
 */
export interface Masking {
  readonly c: TokenizedFile;
  readonly run: TokenRun;
  readonly out: FragmentWriter;
  readonly dialect: Dialect;
  readonly kind: FileKind;
  /** Known to the dialect, or used as a type in this file. */
  readonly isTypeName: NameTest;
  /** Masks statements, for an expression that holds some. */
  statements(from: number, to: number): void;
}

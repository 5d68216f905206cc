import { InputError } from '../../../source/errors.js';
import type { FileType } from '../../../source/file-type.js';
import { SourceText } from '../../../source/source-text.js';
import { CFile } from '../c-file.js';
import { Dialect } from '../dialect.js';
import { type MacroModel, NO_MACROS } from '../macro-model.js';

const HEADER: FileType = { language: 'c', kind: 'header', isTemplate: false };

let parrotDialect: Dialect | undefined;

/** How to read a snippet. To read part of an included header, pass the `CFile` that includes it. */
export interface SnippetSetting {
  readonly dialect?: Dialect | undefined;
  readonly macros?: MacroModel;
}

/**
 * What `read` finds in C from outside the file being checked. Undefined where the text is past
 * the parser's limits, which is no fault of that file.
 */
export function readSnippet<T>(
  text: string,
  read: (c: CFile) => T,
  { dialect, macros = NO_MACROS }: SnippetSetting = {},
  type = HEADER,
): T | undefined {
  parrotDialect ??= new Dialect();
  try {
    return read(new CFile(new SourceText(text), type, dialect ?? parrotDialect, () => macros));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

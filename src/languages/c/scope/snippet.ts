import { InputError } from '../../../source/errors.js';
import type { FileType } from '../../../source/file-type.js';
import { SourceText } from '../../../source/source-text.js';
import { CFile } from '../c-file.js';
import { Dialect } from '../dialect.js';

const HEADER: FileType = { language: 'c', kind: 'header', isTemplate: false };

let parrotDialect: Dialect | undefined;

/**
 * What `read` finds in C from outside the file being checked. Undefined where the text is past
 * the parser's limits, which is no fault of that file.
 */
export function readSnippet<T>(
  text: string,
  read: (c: CFile) => T,
  dialect?: Dialect,
): T | undefined {
  parrotDialect ??= new Dialect();
  try {
    return read(new CFile(new SourceText(text), HEADER, dialect ?? parrotDialect));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

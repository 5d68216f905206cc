import type { Document } from '../../languages/document.js';
import { InputError } from '../../source/errors.js';
import { detectFileType } from '../../source/file-type.js';
import { SourceText } from '../../source/source-text.js';
import { type FileContext, perFile } from '../per-file.js';

const openedFrom = perFile(() => new Map<string, Document>());

/**
 * What `read` finds in another C file, read with the names of the one being checked. Undefined if
 * it is missing or past the parser's limits, which is no fault of this file.
 */
export function readOther<T>(
  context: FileContext,
  path: string,
  read: (other: Document) => T,
): T | undefined {
  return readText(context, path, context.project.read(path), read);
}

/** The same for a text that stands for the file, such as its outline. */
export function readText<T>(
  context: FileContext,
  path: string,
  text: string | undefined,
  read: (other: Document) => T,
): T | undefined {
  const type = text === undefined ? undefined : detectFileType(path, text);
  if (text === undefined || type?.language !== 'c') return undefined;
  const opened = openedFrom(context);
  let other = opened.get(path);
  // A fix may have changed it since.
  if (other?.source.text !== text) {
    other = context.document.sibling(path, type, new SourceText(text));
    opened.set(path, other);
  }
  try {
    return read(other);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

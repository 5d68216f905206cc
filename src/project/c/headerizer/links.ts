import type { Document } from '../../../languages/document.js';
import type { FileContext } from '../../per-file.js';
import { findFromTop } from '../header.js';
import { headerizerTarget } from '../included-headers.js';
import { readOther, readText } from '../other-documents.js';
import type { Block } from './blocks.js';

/**
 * What `read` finds in the header that a source's `HEADERIZER HFILE` comment names. It is given
 * the label that the source's block has there.
 */
export function readTarget<T>(
  context: FileContext,
  read: (header: Document, label: string) => T,
): T | undefined {
  const { document, project } = context;
  const written = headerizerTarget(document);
  if (written === undefined || written === 'none') return undefined;
  const path = findFromTop(project, document.path, written);
  if (!path?.endsWith(written) || path === document.path) return undefined;
  const label = document.path.slice(path.length - written.length);
  return readOther(context, path, (header) => read(header, label));
}

/** What `read` finds in the source of a header's block, unless the source names another header. */
export function readSource<T>(
  { label }: Block,
  context: FileContext,
  read: (source: Document) => T,
): T | undefined {
  const { document, project } = context;
  const path = findFromTop(project, document.path, label);
  if (path === undefined || path === document.path) return undefined;
  return readOther(context, path, (source) => {
    const target = headerizerTarget(source);
    const isLinked = target === undefined || findFromTop(project, path, target) === document.path;
    return isLinked ? read(source) : undefined;
  });
}

/** What `read` finds in the outline of the source that a header's block names. */
export function readSourceOutline<T>(
  { label }: Block,
  context: FileContext,
  read: (outline: Document) => T,
): T | undefined {
  const { document, project } = context;
  const path = findFromTop(project, document.path, label);
  return path === undefined ? undefined : readText(context, path, project.outline(path), read);
}

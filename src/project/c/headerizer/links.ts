import { Document } from '../../../languages/document.js';
import { detectFileType } from '../../../source/file-type.js';
import { SourceText } from '../../../source/source-text.js';
import type { FileContext } from '../../per-file.js';
import { findFromTop } from '../header.js';
import { headerizerTarget } from '../included-headers.js';
import { type Block, optsOut } from './blocks.js';

/** The header that a source's `HEADERIZER HFILE` comment names. */
export interface TargetHeader {
  readonly path: string;
  readonly text: string;
  /** What its markers call the source. */
  readonly label: string;
}

/** Undefined if there is none, or if it asks not to be written. */
export function targetHeaderOf({ document, project }: FileContext): TargetHeader | undefined {
  const written = headerizerTarget(document);
  if (written === undefined || written === 'none') return undefined;
  const path = findFromTop(project, document.path, written);
  const text = path === undefined || path === document.path ? undefined : project.read(path);
  if (path === undefined || text === undefined || !path.endsWith(written)) return undefined;
  const label = document.path.slice(path.length - written.length);
  return optsOut(text, label) ? undefined : { path, text, label };
}

/** Another file of C, read with the names of the one being checked. */
export function otherDocument(path: string, text: string, near: Document): Document | undefined {
  const type = detectFileType(path, text);
  if (type?.language !== 'c') return undefined;
  return new Document(path, type, new SourceText(text), near.dialect);
}

/** The source whose functions a header's block declares, unless that now names another header. */
export function sourceOf({ label }: Block, context: FileContext): Document | undefined {
  const { document, project } = context;
  const path = findFromTop(project, document.path, label);
  const text = path === undefined || path === document.path ? undefined : project.read(path);
  const source = path && text !== undefined ? otherDocument(path, text, document) : undefined;
  const target = source && headerizerTarget(source);
  if (!source || target === undefined) return source;
  return findFromTop(project, source.path, target) === document.path ? source : undefined;
}

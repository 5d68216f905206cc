import type { Document } from '../languages/document.js';
import { derived } from '../source/derived.js';
import type { Project } from './project.js';

/** One file, and the project that it is part of. */
export interface FileContext {
  readonly document: Document;
  readonly project: Project;
}

/** Makes a function do its work once for each file, however many rules ask. */
export function perFile<Value>(
  work: (context: FileContext) => Value,
): (context: FileContext) => Value {
  const slotOf = derived((_: Document): { value?: Value } => ({}));
  return (context) => {
    const slot = slotOf(context.document);
    slot.value ??= work(context);
    return slot.value;
  };
}

import type { RuleContext } from '../../engine/rule.js';
import type { Document } from '../../languages/document.js';
import { derived } from '../../source/derived.js';

export type FileContext = Pick<RuleContext, 'document' | 'project'>;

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

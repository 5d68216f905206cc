import { AS_NAME } from './fragment.js';
import { maskExpression } from './mask-expression.js';
import { isMacroWord, skipMacros } from './mask-words.js';
import type { Masking } from './masking.js';

/** A macro may supply enumerators with their commas, or annotate one. */
export function maskEnumerators(masking: Masking, from: number, to: number): void {
  const { run, out } = masking;
  for (let at = from; at < to; ) {
    const end = run.find(',', at, to);
    const value = run.find('=', at, end);
    let name = at;
    while (run.opens(name + 1, '(') && run.afterCall(name) < value) name = run.afterCall(name);
    const isMacro = (place: number): boolean => isMacroWord(masking, place);
    while (run.isName(name + 1) && name + 1 < value && run.startsLine(name + 1) && isMacro(name))
      name++;
    const afterName = run.afterCall(name);
    if (run.isName(name) && skipMacros(masking, afterName, value) === value) {
      out.collapse(name, afterName, AS_NAME);
      maskExpression(masking, value, withoutListMacros(masking, value, end));
    } else {
      maskExpression(masking, at, end);
    }
    if (end < to) out.keep(end);
    at = end + 1;
  }
}

/** The end of `= 1` in `A = 1 MORE(b)`, where the macro begins with a comma. */
function withoutListMacros(masking: Masking, from: number, to: number): number {
  const { run } = masking;
  for (let at = from + 2; at < to; at = run.closer(at) + 1) {
    const followsValue = run.token(at - 1).kind !== 'punct' || run.text(at - 1) === ')';
    if (followsValue && run.startsLine(at) && skipMacros(masking, at, to) === to) return at;
  }
  return to;
}

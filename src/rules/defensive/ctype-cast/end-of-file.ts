import type { CFile } from '../../../languages/c/c-file.js';
import type { Argument } from '../../../languages/c/recognize/calls.js';
import { type Token, tokensOf } from '../../../languages/c/token.js';

const IS_END = /(?:^|_)EOF$/;

/**
 * Whether the code near a call shows that its argument can be `EOF`, which a cast would turn into
 * 255. A function that names `EOF` at all counts, since `tolower` hands the value on.
 */
export function mayBeEndOfFile(c: CFile, callee: Token, argument: Argument): boolean {
  const around = callee.directive ?? c.tree.itemAround(callee);
  const names = new Set(
    tokensOf(argument).flatMap(({ kind, text }) => (kind === 'name' ? text : [])),
  );
  return (around ? c.tokensIn(around) : c.tokens).some(
    (token) => IS_END.test(token.text) || (names.has(token.text) && isTestedNegative(token)),
  );
}

/** `c < 0`, `c != -1`, and the same after `(c = next())`. */
function isTestedNegative({ previous, next }: Token): boolean {
  const operator = previous?.text === '(' && next?.text === '=' ? previous.pair?.next : next;
  const test = `${operator?.text} ${operator?.next?.text}`;
  return /^(?:(?:<|>=) 0|(?:[=!<]=|>) -)$/.test(test);
}

import { derived } from '../../../source/derived.js';
import type { NameTest } from '../dialect.js';
import { isOpener, type Token, tokenAfter } from '../token.js';
import type { TokenizedFile } from '../tokenized-file.js';

/** A test for the names that the dialect lists as types, or that the file uses as types. */
export const typeNameTest = derived((c: TokenizedFile): NameTest => {
  const verdicts = new Map<string, boolean>();
  return (name) => {
    const verdict =
      verdicts.get(name) ?? (c.dialect.isTypedef(name) || c.tokensNamed(name).some(isUsedAsType));
    verdicts.set(name, verdict);
    return verdict;
  };
});

/** Only a type stands where `T` does in `T x`, `T *)`, `T * const`, `(T)x` and `} T;`. */
function isUsedAsType({ kind, directive, line, previous, next }: Token): boolean {
  if (kind !== 'name' || directive || !next) return false;
  const after = next.next;
  if (next.kind === 'name') return next.line === line;
  if (next.text === '*') {
    return (
      after?.text === ')' ||
      after?.text === 'const' ||
      previous?.text === ';' ||
      previous?.text === '{'
    );
  }
  if (next.text === ';') return previous?.text === '}' && previous.line === line;
  const isOperand = after?.kind === 'name' || after?.kind === 'number';
  return (
    next.text === ')' && isOperand && previous?.text === '(' && previous.previous?.kind === 'punct'
  );
}

/** Whether the file has a `typedef` that ends in this name. For C without a tree, as in a grammar. */
export function hasTypedef(c: TokenizedFile, name: string): boolean {
  return c.tokensNamed('typedef').some((keyword) => {
    let token: Token | undefined = keyword;
    while (token && token.text !== ';')
      token = tokenAfter((isOpener(token) && token.pair) || token);
    return token?.previous?.text === name;
  });
}

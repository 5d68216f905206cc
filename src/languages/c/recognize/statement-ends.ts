import type { Token } from '../token.js';

/** Whether any number of statements can follow a token. After `if (x)`, only one can. */
export function endsStatement(token: Token | undefined): boolean {
  const isMacroCall = token?.text === ')' && token.pair?.previous?.kind === 'name';
  return !token || isMacroCall || /^[;{}:]$/.test(token.text);
}

import type { Token } from '../token.js';

/** Whether a statement can start after a token, and a second one after that. */
export function endsStatement(token: Token | undefined): boolean {
  const isMacroCall = token?.text === ')' && token.pair?.previous?.kind === 'name';
  return !token || isMacroCall || /^[;{}:]$/.test(token.text);
}

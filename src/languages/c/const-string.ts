import type { SourceText } from '../../source/source-text.js';
import type { Token } from './token.js';

/** Why Parrot's build would stop, or would miss the string. */
export type ConstStringFault = 'shares-line' | 'split-statement' | 'split-call';

export interface ConstStringHazard {
  readonly token: Token;
  readonly fault: ConstStringFault;
}

export function isConstString(token: Token): boolean {
  const isName = token.text === 'CONST_STRING' || token.text === 'CONST_STRING_GEN';
  return isName && !token.directive && token.next?.text === '(';
}

/** The build keys each `CONST_STRING` by its line, and reads it with that line and the one above. */
export function constStringHazards(
  source: SourceText,
  tokens: readonly Token[],
): ConstStringHazard[] {
  if (!source.text.includes('CONST_STRING')) return [];
  const hazards: ConstStringHazard[] = [];
  let previous: Token | undefined;
  for (const token of tokens.filter(isConstString)) {
    const fault = faultOf(token, previous, source);
    if (fault) hazards.push({ token, fault });
    previous = token;
  }
  return hazards;
}

function faultOf(
  token: Token,
  previous: Token | undefined,
  source: SourceText,
): ConstStringFault | undefined {
  if (previous?.line === token.line) return 'shares-line';
  if (token.line > 1 && !endsStatement(source.lineText(token.line - 1))) return 'split-statement';
  const close = token.next?.pair;
  return close && close.line !== token.line ? 'split-call' : undefined;
}

/** The build allows no space after the last character. */
function endsStatement(line: string): boolean {
  return /(?:[{});:]|\*\/|else)$/.test(line.slice(-4)) || /^\s*(?:#|$)/.test(line);
}

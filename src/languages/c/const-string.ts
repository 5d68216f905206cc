import type { SourceText } from '../../source/source-text.js';
import type { CFile } from './c-file.js';
import type { Token } from './token.js';

/** Why Parrot's build would stop, or would take the wrong string. */
export type ConstStringFault =
  /** Each line gets one string, that of its last use. */
  | 'shares-line'
  | 'split-statement'
  | 'split-call'
  /** The build looks for `(name,` with no space after the parenthesis. */
  | 'odd-interpreter'
  /** Only a single string literal is copied to the table. */
  | 'not-literal';

export interface ConstStringHazard {
  readonly token: Token;
  readonly fault: ConstStringFault;
}

const NAMES = ['CONST_STRING', 'CONST_STRING_GEN'];

export function isConstStringName({ text }: Token): boolean {
  return NAMES.includes(text);
}

export function isConstString(token: Token): boolean {
  return isConstStringName(token) && !token.directive && token.next?.text === '(';
}

/**
 * The build keys each `CONST_STRING` by its line, and reads it with that line and the one above.
 */
export function constStringHazards(c: CFile): ConstStringHazard[] {
  const { source } = c;
  if (!source.text.includes('CONST_STRING')) return [];
  const hazards: ConstStringHazard[] = [];
  let previous: Token | undefined;
  for (const token of c.tokensNamedAny(NAMES).filter(isConstString)) {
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
  if (previous?.line === token.line) {
    const isSame = previous.text === token.text && lastArgument(previous) === lastArgument(token);
    if (!isSame) return 'shares-line';
  } else if (!followsStatementEnd(source, token.line)) {
    return 'split-statement';
  }
  const open = token.next;
  const close = open?.pair;
  if (!close) return undefined;
  if (close.line !== token.line) return 'split-call';
  const interpreter = open.next;
  const comma = interpreter?.next;
  if (interpreter?.kind !== 'name' || interpreter.start !== open.end || comma?.text !== ',') {
    return 'odd-interpreter';
  }
  return comma.next?.text[0] === '"' && comma.next.next === close ? undefined : 'not-literal';
}

function lastArgument(name: Token): string | undefined {
  return name.next?.pair?.previous?.text;
}

/** Whether the build takes the line above for finished. It allows no space at that line's end. */
export function followsStatementEnd(source: SourceText, line: number): boolean {
  if (line === 1) return true;
  const above = source.lineText(line - 1);
  return /(?:[{});:]|\*\/|else)$/.test(above.slice(-4)) || /^\s*(?:#|$)/.test(above);
}

import { PIR_DIRECTIVES } from './directives.js';
import { isString, type Token } from './token.js';

/**
 * Whether a line is plainly in today's syntax, with no macro left undefined. Most are, and this
 * spares them the search for old forms.
 */
export function isPlainlyCurrent(tokens: readonly Token[]): boolean {
  const last = tokens.length - 1;
  let directives = 0;
  for (let index = 0; index < last; index++) {
    const { kind, text } = tokens[index] as Token;
    const next = tokens[index + 1] as Token;
    if (kind === 'word') {
      if (text === 'new' && !isString(next) && next.text !== '[') return false;
    } else if (kind === 'directive') {
      if (++directives > 1 || !isCurrentDirective(text, next, tokens)) return false;
    } else if (kind === 'flag') {
      if (text === ':unique_reg' || text === ':invocant') return false;
    } else if (kind === 'label') {
      if (next.kind === 'encoded' || text.includes('::')) return false;
    } else if (kind === 'qualified') return false;
  }
  return true;
}

function isCurrentDirective(directive: string, next: Token, line: readonly Token[]): boolean {
  switch (directive) {
    case '.local':
    case '.param':
    case '.const':
    case '.globalconst':
      return next.kind === 'keyword' && !line.some(({ text }) => text === '=>');
    case '.return':
    case '.yield':
      return next.text === '(';
    case '.namespace':
      return next.text === '[';
    case '.sub':
      return line.every(({ kind }, index) => index < 2 || kind === 'flag' || kind === 'newline');
    case '.pcc_sub':
    case '.HLL':
      return false;
    default:
      return PIR_DIRECTIVES.has(directive);
  }
}

import { type Span, through } from '../../../source/span.js';
import type { Token } from '../token.js';
import type { TokenizedFile } from '../tokenized-file.js';

/** The arguments of macros that hold part of a block, as `IF_ON(if (ok) {)` and `IF_ON(})` do. */
export function unbalancedArguments({ tokens }: TokenizedFile): Span[] {
  // Such a brace always leaves one of the parentheses without a partner.
  if (tokens.every(({ text, pair }) => pair || (text !== '(' && text !== ')'))) return [];
  const spans: Span[] = [];
  const open: { readonly paren: Token; braces: number; isUnbalanced: boolean }[] = [];
  for (const token of tokens) {
    const inner = open.at(-1);
    if (token.text === '(') open.push({ paren: token, braces: 0, isUnbalanced: false });
    else if (!inner) continue;
    else if (token.text === '{') inner.braces++;
    else if (token.text === '}' && --inner.braces < 0) inner.isUnbalanced = true;
    else if (token.text === ')') {
      open.pop();
      const { paren, braces, isUnbalanced } = inner;
      const isCall = paren.previous?.kind === 'name' && paren.directive === token.directive;
      if (isCall && (isUnbalanced || braces !== 0)) spans.push(through(paren, token));
    }
  }
  return spans;
}

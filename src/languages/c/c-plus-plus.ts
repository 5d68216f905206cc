import type { Document } from '../document.js';
import type { Branch, Token } from './token.js';

/** Quick to test, and true of every header that the tokens would show to be C++. */
const MAY_BE = /\b(?:class|namespace|template|using|public|private|protected)\b|::|include *<\w+>/;

/** Forms that C does not have, as the texts of tokens joined by spaces. */
const FORMS: ReadonlyMap<string, RegExp> = new Map([
  ['class', /^class (?:\w+ ){1,3}[{:]/],
  ['struct', /^struct \w+ (?:final )?: (?:public|private|protected|virtual) /],
  ['namespace', /^namespace (?:\w+ (?::: |: : )?)*\{/],
  ['template', /^template < (?:class|typename|>)/],
  ['using', /^using (?:namespace \w|\w+ (?:::|: :))/],
  ['std', /^std (?:::|: :) \w/],
  ['public', /^public : /],
  ['private', /^private : /],
  ['protected', /^protected : /],
]);
const LONGEST_FORM = 8;

/** Whether a `.h` holds C++ that no `#if` keeps from a C compiler. */
export function isCPlusPlusHeader(document: Document): boolean {
  if (document.type.kind !== 'header' || !MAY_BE.test(document.source.text)) return false;
  const { code, directives } = document.c;
  return (
    code.some(
      (token) => opensForm(token, document.c.tokens) && !isOnlyForCPlusPlus(token.branch),
    ) ||
    directives.some(
      ({ name, tokens, branch }) =>
        name === 'include' &&
        /^<[a-z_]+>$/.test(tokens[2]?.text ?? '') &&
        !isOnlyForCPlusPlus(branch),
    )
  );
}

function opensForm(first: Token, tokens: readonly Token[]): boolean {
  const form = FORMS.get(first.text);
  if (!form) return false;
  // In C these words can be names: `case public:`, `a ? private : b`, `struct class x {`.
  const before = first.previous;
  const startsDeclaration =
    !before || before.directive || /^(?:[;{}>]|enum|inline)$/.test(before.text);
  if (!startsDeclaration && first.text !== 'std') return false;
  const texts = tokens.slice(first.index, first.index + LONGEST_FORM).map(({ text }) => text);
  return form.test(`${texts.join(' ')} `);
}

function isOnlyForCPlusPlus(branch: Branch | undefined): boolean {
  if (!branch) return false;
  const conditions = branch.conditional.branches.flatMap(({ directive }) => directive.tokens);
  const asks = conditions.some(
    ({ text }) =>
      /cplusplus|^__cpp_|(?:^|_)(?:CXX|CPP)(?:_|$)/i.test(text) && !/_H(?:_|$)/.test(text),
  );
  return asks || branch.isDead || isOnlyForCPlusPlus(branch.parent);
}

// What came after C89 and shows in tokens alone, and so in grammars and templates too.

import type { RuleContext, Visitor } from '../../../engine/rule.js';
import type { CFile } from '../../../languages/c/c-file.js';
import { codeBefore, isMacroParameter, macroOf } from '../../../languages/c/directives.js';
import { TYPE_KEYWORDS } from '../../../languages/c/keywords.js';
import { looksLikeMacro } from '../../../languages/c/macro-names.js';
import { isOpName } from '../../../languages/c/recognize/ops.js';
import { definitionsIn } from '../../../languages/c/recognize/own-macros.js';
import { type Token, tokenAfter } from '../../../languages/c/token.js';
import { through } from '../../../source/span.js';
import { usesParrot } from '../../shared/uses-parrot.js';
import type { UnportableCode } from '../shared/portability.js';

const OPTIONAL_MACRO = 'a macro that can be empty';

const EMPTY_ARGUMENT = 'Fill this empty macro argument: C89 does not define it';
export const NO_DESIGNATORS = 'List the values in order: C89 has no designators';

/** Reserved words of later standards, with what to use in their place. */
const KEYWORDS: Readonly<Record<string, string>> = {
  _Alignas: 'a union with a wider type',
  _Alignof: '`offsetof`',
  _Atomic: 'a lock',
  _Bool: '`int`',
  _Complex: 'a structure',
  _Generic: 'a function for each type',
  _Noreturn: OPTIONAL_MACRO,
  _Pragma: '`#pragma`',
  _Static_assert: '`#error` or `assert`',
  _Thread_local: "the system's storage for threads",
  __func__: 'a string',
};

/** The most characters in a string that every C89 compiler takes. */
const LONGEST_STRING = 509;

type TokenHandlers = NonNullable<Visitor['tokens']>;

export function laterTokens({ c, type }: RuleContext, found: UnportableCode): TokenHandlers {
  const refuseWord = (word: Token, instead: string): void =>
    found.addWord(word, `Use ${instead}: C89 has no \`${word.text}\``);
  const refuseDesignator = (first: Token, last: Token | undefined): void => {
    const before = codeBefore(first)?.text;
    // A macro may stand for items of a list: `#define NAME(op) [op] = #op,`.
    const startsItem = before
      ? before === '{' || before === ','
      : first.directive?.tokens.at(-1)?.text === ',';
    if (last && startsItem && isGivenValue(first))
      found.add(first, through(first, last), NO_DESIGNATORS);
  };
  const refuseInBrackets = (word: Token): void => {
    if (word.previous?.text === '[')
      found.add(word, word, `Remove \`${word.text}\`: C89 allows only a size in these brackets`);
  };
  return {
    ...Object.fromEntries(
      Object.entries(KEYWORDS).map(([word, instead]) => [
        word,
        (token: Token) => refuseWord(token, instead),
      ]),
    ),
    long(word) {
      const { next } = word;
      if (next?.text !== 'long' || next.directive !== word.directive) return;
      const instead = usesParrot(c)
        ? '`HUGEINTVAL` or `long`'
        : '`long`, or put this under an `#if`';
      found.add(word, through(word, next), `Use ${instead}: C89 has no \`long long\``);
    },
    inline(word) {
      if (!isNameInC89(word) && !isOpName(type, word.next?.next))
        refuseWord(word, usesParrot(c) ? '`PARROT_INLINE`' : OPTIONAL_MACRO);
    },
    restrict(word) {
      if (!isNameInC89(word)) refuseWord(word, OPTIONAL_MACRO);
    },
    static: refuseInBrackets,
    const: refuseInBrackets,
    '.': (dot) => refuseDesignator(dot, dot.next),
    '['(open) {
      const { next, pair } = open;
      if (next?.text === '[' && pair && next.pair === pair.previous)
        found.add(open, through(open, pair), `Use ${OPTIONAL_MACRO}: C89 has no \`[[...]]\``);
      else if (next?.text === '*' && next.next === pair) refuseInBrackets(next);
      else refuseDesignator(open, pair);
    },
    enum({ next }) {
      const colon = next?.kind === 'name' ? next.next : next;
      if (colon?.text === ':' && TYPE_KEYWORDS.has(colon.next?.text ?? ''))
        found.add(colon, colon, 'Remove this type: in C89 an `enum` is an `int`');
    },
    '...'(dots) {
      const parameters = dots.directive && macroOf(dots.directive)?.parameters;
      if (parameters?.at(-1) !== dots) return;
      found.add(dots, dots, 'Give this macro a fixed number of parameters, as C89 requires');
    },
    ','(comma) {
      const isEmpty = comma.previous?.text === '(' || /^[,)]$/.test(comma.next?.text ?? '');
      if (isEmpty && comma.next?.directive === comma.directive)
        found.addPedantic(comma, comma, EMPTY_ARGUMENT);
    },
    ')'(close) {
      const name = close.previous === close.pair ? close.pair?.previous : undefined;
      if (name && takesOneArgument(name, c))
        found.addPedantic(name, through(name, close), EMPTY_ARGUMENT);
    },
  };
}

/** Whether `name()` gives a macro one empty argument. Headers are read only for a likely macro. */
function takesOneArgument(name: Token, c: CFile): boolean {
  const isLikelyMacro = looksLikeMacro(name.text) || definitionsIn(c).has(name.text);
  const macros = isLikelyMacro && !isMacroParameter(name) ? c.macros.definitions(name.text) : [];
  return (
    macros.length > 0 &&
    macros.every(({ parameters }) => parameters?.length === 1 && parameters[0]?.text !== '...')
  );
}

/** `.a.b = 1` and `[2][3] = 1` are designators. Without the `=`, they may be a macro's argument. */
function isGivenValue(first: Token): boolean {
  let token: Token | undefined = first;
  while (token?.text === '.' || token?.text === '[') token = (token.pair ?? token.next)?.next;
  return token?.text === '=';
}

/** `int inline;` and `p->restrict = 0` are C89, where these words are no keywords. */
function isNameInC89(word: Token): boolean {
  const next = tokenAfter(word);
  return next?.kind === 'punct' && (next.text !== '*' || word.previous?.text !== '*');
}

/** Numbers and strings, which have no fixed text for a handler to ask for. */
export function findLaterLiterals({ c }: RuleContext, found: UnportableCode): void {
  for (const token of c.tokens) {
    const { kind, text } = token;
    if (kind === 'string' || kind === 'char') checkQuoted(token, found);
    const advice = kind === 'number' && text.length > 2 && adviceForNumber(text);
    if (advice) found.add(token, token, advice);
  }
}

function checkQuoted(literal: Token, found: UnportableCode): void {
  const { text, previous, start } = literal;
  if (previous?.end === start && /^(?:u8?|U)$/.test(previous.text))
    found.addWord(previous, `Remove the prefix \`${previous.text}\`: C89 has only \`L\``);
  if (/\\[uU]/.test(text) && /\\[uU]/.test(text.replaceAll('\\\\', '')))
    found.add(literal, literal, 'Write the bytes of this character: C89 has no `\\u`');
  if (isJoined(previous, literal)) return;
  let last = literal;
  let length = lengthOf(text);
  for (; last.next && isJoined(last, last.next); last = last.next)
    length += lengthOf(last.next.text);
  if (length <= LONGEST_STRING) return;
  const message = `Use several shorter strings: a C89 compiler may refuse over ${LONGEST_STRING} characters`;
  found.addPedantic(literal, through(literal, last), message);
}

const isJoined = (left: Token | undefined, right: Token): boolean =>
  left?.kind === 'string' && right.kind === 'string' && left.directive === right.directive;

function adviceForNumber(text: string): string | undefined {
  if (/(?:ll|LL)[uU]?$/.test(text)) return 'Use a `long` constant: C89 has no `LL`';
  if (/^0[bB][01]+[uUlL]*$/.test(text)) return 'Write this in hexadecimal: C89 has no `0b`';
  if (/^0[xX][\da-fA-F.]+[pP][-+]?\d/.test(text))
    return 'Write this in decimal: C89 has no hexadecimal fractions';
  return undefined;
}

const ESCAPE = /\\(?:x[\da-fA-F]+|[0-7]{1,3}|.)/g;

function lengthOf(literal: string): number {
  const text = literal.slice(literal.indexOf('"') + 1, -1);
  return (text.includes('\\') ? text.replaceAll('\\\n', '').replace(ESCAPE, ' ') : text).length;
}

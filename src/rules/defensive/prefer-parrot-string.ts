import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { isUpperCase } from '../../languages/c/macro-names.js';
import { type Argument, argumentsOfCall, isCalled } from '../../languages/c/recognize/calls.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import { type Token, tokensOf } from '../../languages/c/token.js';
import { usesParrot } from '../shared/uses-parrot.js';

export const preferParrotString = defineRule({
  id: 'prefer-parrot-string',
  group: 'defensive',
  level: 'may',
  languages: ['c'],
  docs: {
    summary: 'Use a Parrot `STRING` rather than `strcpy`, `strcat`, `sprintf` or `gets`',
    reason:
      'These, and `vsprintf`, write to a buffer without knowing its size. A `STRING` grows as it ' +
      'needs to. Where a C string is needed, check that the buffer cannot overflow; `snprintf` is ' +
      'not C89. A copy of strings whose `strlen` was taken just before is left alone, and so is ' +
      'a write to a buffer that was just allocated with a computed size. So is a ' +
      'literal, or a format of numbers and of strings with a precision, that must fit its array.',
    section: 'pdd07, Defensive Programming',
    examples: [
      {
        bad: 'void\nlabel(PARROT_INTERP, int n)\n{\n    char text[8];\n    sprintf(text, "L%d", n);\n    show(text);\n}\n',
        good: 'void\nlabel(PARROT_INTERP, int n)\n{\n    show(Parrot_sprintf_c(interp, "L%d", n));\n}\n',
      },
    ],
  },
  create({ c, report }) {
    const suggest =
      (inParrot: string, inC: string) =>
      (token: Token): void => {
        if (!isCalled(token) || copiesMeasuredStrings(token) || surelyFits(token, c)) return;
        if (token.text !== 'gets' && hasComputedSize(token, c)) return;
        const instead = usesParrot(c) ? `${inParrot} or ${inC}` : inC;
        report({ at: token, message: `Use ${instead}: \`${token.text}\` can overrun its buffer` });
      };
    // `snprintf` is not C89.
    const precision = 'a limit for each string, as in `%.20s`';
    return {
      tokens: {
        strcpy: suggest('a Parrot `STRING`', 'a bounded copy'),
        strcat: suggest('`Parrot_str_concat`', 'a bounded copy'),
        sprintf: suggest('`Parrot_sprintf_c`', precision),
        vsprintf: suggest('`Parrot_vsprintf_c`', precision),
        gets: suggest('`Parrot_io_readline`', '`fgets`'),
      },
    };
  },
});

/** How many tokens back a `strlen` still counts. */
const FARTHEST_STRLEN = 80;

/** As in `copy = malloc(strlen(text) + 1); strcpy(copy, text);`. */
function copiesMeasuredStrings(callee: Token): boolean {
  const [, source, ...values] = argumentsOfCall(callee);
  if (!source) return false;
  const measured = measuredBefore(callee);
  const isMeasured = (value: Argument): boolean => measured.includes(spelling(value));
  const isLiteral = source.first.kind === 'string';
  if (callee.text.endsWith('printf')) {
    const strings = spelling(source).match(/%s/g)?.length ?? 0;
    return strings > 0 && values.filter(isMeasured).length === strings;
  }
  // A separator between measured strings is taken to be counted with them.
  return isMeasured(source) || (callee.text === 'strcat' && isLiteral && measured.length > 0);
}

/** The arguments of the `strlen` calls just before a token. */
function measuredBefore({ previous, index }: Token): string[] {
  const measured: string[] = [];
  for (
    let token = previous;
    token && index - token.index < FARTHEST_STRLEN;
    token = token.previous
  ) {
    const [given] = token.text === 'strlen' ? argumentsOfCall(token) : [];
    if (given) measured.push(spelling(given));
  }
  return measured;
}

/** How many tokens back an allocation still counts. */
const FARTHEST_ALLOCATION = 120;

/** As in `line = malloc(length + 2); sprintf(line, "%s\n", text);`, which most likely fits. */
function hasComputedSize(callee: Token, c: CFile): boolean {
  const [buffer] = argumentsOfCall(callee);
  // Parts that are appended, as at `text + used`, are easy to count wrongly.
  if (!buffer || tokensOf(buffer).some(({ text }) => text === '+')) return false;
  const assigned = c
    .tokensNamed(buffer.last.text)
    .findLast(({ index, next }) => index < callee.index && next?.text === '=');
  if (!assigned || callee.index - assigned.index > FARTHEST_ALLOCATION) return false;
  const after = tokensOf({ first: assigned, last: callee });
  const allocator = after.find(({ text }) => text === ';' || text.includes('alloc'));
  const size = allocator && argumentsOfCall(allocator).at(-1);
  return size !== undefined && tokensOf(size).some((token) => isVariableOfSize(c, token));
}

/** Not a constant, and not the operand of `strlen` or `sizeof`. */
function isVariableOfSize(c: CFile, token: Token): boolean {
  const owner = bracketAround(c, token)?.previous?.text;
  const isVariable = token.kind === 'name' && !isUpperCase(token.text) && !isCalled(token);
  return isVariable && owner !== 'strlen' && owner !== 'sizeof';
}

/** The most characters of a whole number, whatever its size and base. */
const LONGEST_NUMBER = 23;
/** A conversion of limited length, with its width and precision: `%5d`, `%.20s`. */
const LIMITED = /%[-+ #0]*(\d*)(?:[hlz]*[cdiouxX]|\.(\d+)s)/g;

/** As in `char name[32]; sprintf(name, "L%d", n);`. */
function surelyFits(callee: Token, c: CFile): boolean {
  const [buffer, written] = argumentsOfCall(callee);
  if (callee.text === 'strcat' || !buffer || buffer.first !== buffer.last) return false;
  if (written?.first.kind !== 'string' || written.first !== written.last) return false;
  const declared = c
    .tokensNamed(buffer.first.text)
    .findLast(
      ({ start, previous }) => start < callee.start && /^(?:char|\*)$/.test(previous?.text ?? ''),
    );
  const size = declared?.next?.text === '[' ? declared.next.next : undefined;
  if (size?.next?.text !== ']') return false;
  let longest = written.first.text.slice(1, -1);
  if (callee.text.endsWith('printf')) {
    longest = longest.replace(LIMITED, (_, width, precision = LONGEST_NUMBER) =>
      '0'.repeat(Math.min(Number(width) + Number(precision), 99_999)),
    );
    if (longest.includes('%')) return false;
  }
  return Buffer.byteLength(longest) < Number(size.text);
}

const spelling = (argument: Argument): string =>
  tokensOf(argument)
    .map(({ text }) => text)
    .join('');

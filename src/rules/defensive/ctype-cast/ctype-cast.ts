import { defineRule, type Fix, unsafeFix } from '../../../engine/rule.js';
import { type Argument, argumentsOfCall } from '../../../languages/c/recognize/calls.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import type { Token } from '../../../languages/c/token.js';
import { includedHeaders } from '../../../project/c/included-headers.js';
import { insert, replace, through } from '../../../source/span.js';
import { ByteArguments } from './byte-arguments.js';
import { mayBeEndOfFile } from './end-of-file.js';

/** `isascii` and `toascii` take any `int`. */
const FUNCTIONS = [
  ...['isalnum', 'isalpha', 'isblank', 'iscntrl', 'isdigit', 'isgraph', 'islower', 'isprint'],
  ...['ispunct', 'isspace', 'isupper', 'isxdigit', 'tolower', 'toupper'],
];
const UNLESS = ', unless it is always in that range or `EOF`';
const CAST = '(unsigned char)';
const LOOSER_THAN_CAST = /^(?:binary|conditional|assignment|comma)_expression$/;

export const ctypeCast = defineRule({
  id: 'ctype-cast',
  group: 'defensive',
  level: 'must',
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Pass only `unsigned char` to `isxxx()` and `toxxx()`',
    reason:
      'These functions are defined only for the values of `unsigned char` and for `EOF`. A plain ' +
      '`char` is signed under most compilers, so a byte above 127 indexes their tables out of ' +
      'bounds. No cast is needed for a value that is declared `unsigned char`, is masked to one ' +
      'byte, or comes from `getc` and its kin. The rule is silent where the type may be declared ' +
      'in a header that is missing. Only a value that is known to be a plain or signed `char` is ' +
      'a `must`: an `int` may well be in range.\n\n' +
      'The fix is unsafe because the cast also changes `EOF` and any value above 255. There is ' +
      'none for an `int` in a function that names `EOF`, or tests that `int` for a negative value.',
    section: 'pdd07, Defensive Programming',
    examples: [
      {
        bad: 'int\nstarts_word(const char *text)\n{\n    return isalpha(*text);\n}\n',
        good: 'int\nstarts_word(const char *text)\n{\n    return isalpha((unsigned char)*text);\n}\n',
      },
    ],
  },
  create(context) {
    let judge: ByteArguments | undefined;
    const check = (callee: Token): void => {
      const [argument, extra] = argumentsOfCall(callee);
      if (!argument || extra || isCastWhole(argument)) return;
      judge ??= new ByteArguments(context);
      const judged = judge.judge(callee, argument);
      if (!judged || judged.verdict === 'byte') return;
      const isChar = judged.verdict === 'char';
      if (judged.verdict === 'untold' && includedHeaders(context).missing.length > 0) return;
      const keepsValue = judged.hasCharType || !mayBeEndOfFile(context.c, callee, argument);
      context.report({
        at: through(argument.first, argument.last),
        level: isChar ? undefined : 'may',
        message: `Cast the argument of \`${callee.text}\` to \`unsigned char\`${isChar ? '' : UNLESS}`,
        fix: keepsValue ? castOf(argument, judged.node) : undefined,
      });
    };
    return { tokens: Object.fromEntries(FUNCTIONS.map((name) => [name, check])) };
  },
});

/** The usual way to write it, which needs no tree: the cast, and an operand with no loose operator. */
function isCastWhole({ first, last }: Argument): boolean {
  const close = first.next?.next?.next;
  if (first.next?.text !== 'unsigned' || first.next.next?.text !== 'char') return false;
  if (!close || close !== first.pair || close === last) return false;
  let token = close.next;
  while (token?.text === '*') token = token.next;
  for (; token && token.start < last.end; token = (token.pair ?? token).next) {
    if (token.kind !== 'name' && !/^(?:[([.]|->|\+\+|--)$/.test(token.text)) return false;
  }
  return true;
}

function castOf({ first, last }: Argument, node: CNode): Fix {
  const isIntegerCast =
    node.type === 'cast_expression' && /^(?:int|char)$/.test(first.next?.text ?? '');
  if (isIntegerCast && first.next && first.next.next === first.pair) {
    return unsafeFix(replace(first.next, 'unsigned char'));
  }
  // A macro's parameter may stand for any expression.
  const isBareInMacro = first.directive !== undefined && first === last;
  return LOOSER_THAN_CAST.test(node.type) || isBareInMacro
    ? unsafeFix(insert(first.start, `${CAST}(`), insert(last.end, ')'))
    : unsafeFix(insert(first.start, CAST));
}

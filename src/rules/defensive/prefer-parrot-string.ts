import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { type Argument, argumentsIn, isCalled } from '../../languages/c/recognize/calls.js';
import type { Token } from '../../languages/c/token.js';
import { usesParrot } from '../shared/uses-parrot.js';

export const preferParrotString = defineRule({
  id: 'prefer-parrot-string',
  group: 'defensive',
  level: 'may',
  languages: ['c'],
  docs: {
    summary: 'Use a Parrot `STRING` rather than `strcpy`, `strcat`, `sprintf` or `gets`',
    reason:
      'These four write to a buffer without knowing its size. A `STRING` grows as it needs to. ' +
      'Where a C string is needed, check that the buffer cannot overflow, or use a function that ' +
      'takes its size. A copy of a string whose `strlen` was taken just before is left alone, and ' +
      'so are a literal and a format of numbers that must fit the array which they are written to.',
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
        if (!isCalled(token) || copiesMeasuredString(token) || surelyFits(token, c)) return;
        const instead = usesParrot(c) ? `${inParrot} or ${inC}` : inC;
        report({ at: token, message: `Use ${instead}: \`${token.text}\` can overrun its buffer` });
      };
    return {
      tokens: {
        strcpy: suggest('a Parrot `STRING`', 'a bounded copy'),
        strcat: suggest('`Parrot_str_concat`', 'a bounded copy'),
        sprintf: suggest('`Parrot_sprintf_c`', '`snprintf`'),
        gets: suggest('`Parrot_io_readline`', '`fgets`'),
      },
    };
  },
});

/** How many tokens back a `strlen` still counts. */
const REACH = 80;

/** As in `copy = malloc(strlen(text) + 1); strcpy(copy, text);`. */
function copiesMeasuredString(callee: Token): boolean {
  const copied =
    callee.text.startsWith('str') && callee.next ? argumentsIn(callee.next)?.[1] : undefined;
  if (!copied) return false;
  // A separator between measured strings is taken to be counted with them.
  const isLiteral = callee.text === 'strcat' && copied.first.kind === 'string';
  let token = callee.previous;
  for (; token && callee.index - token.index < REACH; token = token.previous) {
    const measured =
      token.text === 'strlen' && token.next ? argumentsIn(token.next)?.[0] : undefined;
    if (measured && (isLiteral || spelling(measured) === spelling(copied))) return true;
  }
  return false;
}

/** The most characters of a whole number, whatever its size and base. */
const LONGEST_NUMBER = 23;
const WHOLE_NUMBER = /%[-+ #0]*(\d*)[hlz]*[cdiouxX]/g;

/** As in `char name[32]; sprintf(name, "L%d", n);`. */
function surelyFits(callee: Token, c: CFile): boolean {
  const [buffer, written] = (callee.next && argumentsIn(callee.next)) ?? [];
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
  if (callee.text === 'sprintf') {
    longest = longest.replace(WHOLE_NUMBER, (_, width) =>
      '0'.repeat(Math.min(Number(width), 9999) + LONGEST_NUMBER),
    );
    if (longest.includes('%')) return false;
  }
  return Buffer.byteLength(longest) < Number(size.text);
}

function spelling({ first, last }: Argument): string {
  let text = first.text;
  for (let token = first; token !== last && token.next; token = token.next) text += token.next.text;
  return text;
}

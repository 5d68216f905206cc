import { defineRule } from '../../engine/rule.js';
import type { Program, StringLiteral } from '../../languages/pir/program.js';
import { ENCODINGS } from '../../languages/pir/runtime.js';
import { type Token, unquoted } from '../../languages/pir/token.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';
import { partitionPoint, replace } from '../../source/span.js';
import { type PirReport, visitPrograms } from './shared/visit.js';

export const pirStringEncoding = defineRule({
  id: 'pir-string-encoding',
  group: 'pir',
  level: 'must',
  languages: PIR_HOSTS,
  fixes: ['unsafe'],
  docs: {
    summary: 'Give a string that is not ASCII an encoding prefix',
    reason:
      'A string without a prefix is ASCII, in either kind of quote, and the compiler refuses any ' +
      'other character in it, written out or as an escape. It names no line when it does. The ' +
      'fix adds `utf8:`, or `iso-8859-1:` in a file that is not UTF-8; it is unsafe because the ' +
      'string may be meant as bytes. Unknown prefixes and unknown escapes are reported too.',
    section: 'pdd19, Constants',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'greet'\n    say 'Grüß dich'\n.end\n",
        good: '.sub \'greet\'\n    say utf8:"Grüß dich"\n.end\n',
      },
    ],
  },
  create: (context) =>
    visitPrograms(context, (program, report) => {
      const seen = new Set<number>();
      for (const literal of program.specialStrings) {
        // A macro gives the same string once for each expansion.
        if (!literal.token.origin && seen.has(literal.token.start)) continue;
        seen.add(literal.token.start);
        const fault = faultOf(literal, program);
        if (fault) report({ at: literal.token, ...fault });
      }
    }),
});

const ASCII = 0x7f;
/** An escape that is well formed or cut short by the string's end, or else any other. */
const ESCAPE =
  /\\(?:x\{([\da-fA-F]{1,8})\}|x([\da-fA-F]{1,2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{1,3})|c[A-Z]|[cxuU][\da-fA-F]{0,7}$|(.))/gs;
const ILLEGAL_ESCAPE = /[A-Zcdg-mo-qsuw-z]/;

function faultOf(
  { token, takesPrefix }: StringLiteral,
  program: Program,
): Omit<PirReport, 'at'> | undefined {
  const content = contentOf(token, program);
  if (content === undefined) return undefined;
  const prefix =
    token.kind === 'encoded' ? token.text.slice(0, token.text.indexOf(':')) : undefined;
  const limit = ENCODINGS.get(prefix ?? 'ascii');
  if (limit === undefined)
    return {
      message: `Use an encoding that Parrot has, such as \`utf8:\`, in place of \`${prefix}:\``,
    };

  const hasEscapes = token.text.endsWith('"');
  let highest = 0;
  for (const [escaped, braced, byte, short, long, octal, other] of hasEscapes
    ? content.matchAll(ESCAPE)
    : []) {
    if (other && ILLEGAL_ESCAPE.test(other)) {
      return {
        message: `Write \`\\${escaped}\` for a backslash and \`${other}\`: \`${escaped}\` is not a whole escape`,
      };
    }
    const hex = braced ?? byte ?? short ?? long;
    const code = hex ? Number.parseInt(hex, 16) : Number.parseInt(octal ?? '0', 8);
    if (!isCharacter(code))
      return { message: `Replace \`${escaped}\`, which is no Unicode character` };
    highest = Math.max(highest, code);
  }
  const isWide = limit === ASCII && /[^\0-\x7f]/.test(content);
  if (!isWide && highest <= limit) return undefined;

  if (token.kind === 'heredoc')
    return {
      message: 'Move text that is not ASCII to a `utf8:"..."` string: a heredoc takes no prefix',
    };
  if (prefix)
    return {
      message: `Use \`utf8:\` in place of \`${prefix}:\`, which cannot hold every character of this string`,
    };
  if (!takesPrefix)
    return { message: 'Keep this string to ASCII, as no encoding prefix is allowed here' };
  const isLatin = isWide && program.file.source.encoding.charset === 'latin1';
  const heir = isLatin ? 'iso-8859-1:' : 'utf8:';
  const text = `${heir}"${hasEscapes ? content : content.replace(/["\\]/g, '\\$&')}"`;
  return {
    message: `Write this string as \`${heir}"..."\`: without a prefix it can hold only ASCII`,
    edits: program.isWritten(token) ? [replace(token, text)] : undefined,
  };
}

/** Not a surrogate, a noncharacter or beyond the last plane. */
function isCharacter(code: number): boolean {
  const isReserved = (code >= 0xd800 && code <= 0xdfff) || (code >= 0xfdd0 && code <= 0xfdef);
  return code <= 0x10ffff && !isReserved && (code & 0xfffe) !== 0xfffe;
}

function contentOf(token: Token, { file }: Program): string | undefined {
  if (token.kind !== 'heredoc') return token.kind === 'unknown' ? undefined : unquoted(token);
  const { heredocs, source } = file;
  const heredoc = heredocs[partitionPoint(heredocs, ({ opener }) => opener.start < token.start)];
  const isOwn = !token.origin && heredoc?.opener.start === token.start;
  return isOwn ? source.text.slice(heredoc.start, heredoc.bodyEnd) : undefined;
}

// Judges of what a text means that share no code with src, so that they can catch its mistakes.

const C_PART = new RegExp(
  [
    /\/\*[\s\S]*?\*\/|\/\/[^\n]*|\n/,
    /(?:u8|[LuU])?(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/,
    /\.?\d(?:[eEpP][-+]|[\w.])*|[\w$]+/,
    /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=|\/\*|[^ \t\f\v]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/**
 * The tokens that a C preprocessor sees, with the end of each directive and the kind of each macro.
 * Undefined where the standard gives the text no meaning: a comment or a quote is left open.
 */
export function cTokens(saved) {
  const text = saved
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\\[ \t]*\n/g, '');
  const tokens = [];
  let lineStart = 0;
  for (const { 0: part, index } of `${text}\n`.matchAll(C_PART)) {
    if (['/*', '"', "'"].includes(part)) return undefined;
    if (part === '\n') {
      if (tokens[lineStart] === '#') tokens.push('end of directive');
      lineStart = tokens.length;
    } else if (!/^\/[*/]/.test(part)) {
      const isDefined = tokens.slice(lineStart).join(' ') === '# define';
      tokens.push(isDefined && text[index + part.length] === '(' ? `function-like ${part}` : part);
    }
  }
  return tokens;
}

/** A string, a comment, a `.` that joins strings, a number with its sign, a name, or an operator. */
const PIR_PART =
  /(?:<<|[a-z][\w-]*:(?="))?(?:"(?:\\.|[^"\\])*"|'[^']*')|["'#].*|[ \t]\.(?=[ \t])|[-+]\d+|\.?\$\w+|[.:]\w+|\w+:?|=>|[-+*/.<>=!]=|\S/gs;

/** The lines of PIR without comments or POD, and with one space between tokens. A heredoc's lines stay as they are. */
export function pirLines(saved) {
  const lines = [];
  let heredocEnd: string | undefined;
  let isInPod = false;
  for (const line of saved.split(/\r\n?|\n/)) {
    if (heredocEnd !== undefined) {
      lines.push(line);
      if (line === heredocEnd) heredocEnd = undefined;
    } else if (isInPod || /^=[a-z]/.test(line)) isInPod = !line.startsWith('=cut');
    else {
      const parts = (line.match(PIR_PART) ?? []).filter((part) => part[0] !== '#');
      const code = parts
        .map((part) => part.replace(/^\t/, ' '))
        .join(' ')
        .trimEnd();
      if (code) lines.push(code);
      heredocEnd = parts.find((part) => part.startsWith('<<'))?.slice(3, -1);
    }
  }
  return lines;
}

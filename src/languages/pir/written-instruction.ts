import { type Span, through } from '../../source/span.js';
import type { PirFile } from './pir-file.js';
import type { Token } from './token.js';

/** `name a, b` or `a = name b` as it stands in the file, with macros unexpanded. */
export interface WrittenInstruction extends Span {
  readonly name: Token;
  /** The text of each. A result before `=` comes first, as it does for the compiler. */
  readonly operands: readonly string[];
  /** It has the form `a = name b`. */
  readonly isAssignment: boolean;
  /** The white space after the name, or one space. */
  readonly padding: string;
}

/** The instruction whose opcode is this token. Undefined if the token comes from elsewhere. */
export function writtenInstruction(file: PirFile, at: Token): WrittenInstruction | undefined {
  const { tokens, source } = file;
  const index = file.indexAt(at.start);
  const name = tokens[index];
  if (at.origin || name?.kind !== 'word' || name.text !== at.text) return undefined;
  const isAssignment = tokens[index - 1]?.text === '=';
  const result = isAssignment ? tokens[index - 2] : undefined;
  if (isAssignment && (!result || result.kind === 'sign' || result.kind === 'newline'))
    return undefined;
  const rest = operandsFrom(tokens, index + 1);
  if (!rest) return undefined;
  return {
    ...through(result ?? name, rest.at(-1) ?? name),
    name,
    operands: (result ? [result, ...rest] : rest).map((span) => source.slice(span)),
    isAssignment,
    padding: source.text.slice(name.end, rest[0]?.start ?? name.end) || ' ',
  };
}

/** They end with the line, or with the macro argument that holds them. Undefined if one is empty. */
function operandsFrom(tokens: readonly Token[], from: number): Span[] | undefined {
  const operands: Span[] = [];
  let first = from;
  let depth = 0;
  for (let index = from; index < tokens.length; index++) {
    const { kind, text } = tokens[index] as Token;
    if (text === '(' || text === '[') depth++;
    else if (text === ')' || text === ']') depth--;
    const isEnd = kind === 'newline' || text === '}' || depth < 0;
    if (isEnd && index === from) break;
    if (!isEnd && (text !== ',' || depth > 0)) continue;
    if (index === first) return undefined;
    operands.push(through(tokens[first] as Token, tokens[index - 1] as Token));
    first = index + 1;
    if (isEnd) break;
  }
  return operands;
}

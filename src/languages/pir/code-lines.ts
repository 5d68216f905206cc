// The lines of PIR as they are written, and which parts of them are a macro's arguments.

import { derived } from '../../source/derived.js';
import { PIR_DIRECTIVES } from './directives.js';
import type { PirFile } from './pir-file.js';
import type { Token } from './token.js';

/** A line that has tokens. The indices are into `PirFile.tokens`. */
export interface CodeLine {
  readonly first: number;
  /** The index of its newline. */
  readonly end: number;
  /**
   * From this token on, the line is in a macro's arguments, which the compiler copies with their
   * spaces. It is `end` if the line has none, and `first` if it only continues or closes them.
   */
  readonly argumentsFrom: number;
  /**
   * The line that opens the arguments which this line starts in. Whole lines between braces, as
   * in the body of `.If(done, {`, are statements like any other.
   */
  readonly caller: CodeLine | undefined;
}

/** A bracket of a macro call that is still open. A `block` is a `{` that ends its line. */
interface Open {
  readonly kind: 'list' | 'braces' | 'block';
  readonly line: CodeLine;
}

export const codeLinesOf = derived(({ tokens }: PirFile): readonly CodeLine[] => {
  const lines: CodeLine[] = [];
  const open: Open[] = [];
  for (let first = 0; first < tokens.length; first++) {
    if (tokens[first]?.kind === 'newline') continue;
    const around = open.at(-1);
    const isStatement = around === undefined || around.kind === 'block';
    let argumentsFrom = first;
    while (isStatement && !endsCode(tokens, argumentsFrom)) argumentsFrom++;
    let end = argumentsFrom;
    while (tokens[end]?.kind !== 'newline') end++;
    const line = { first, end, argumentsFrom, caller: around?.line };
    for (let index = argumentsFrom; index < end; index++) follow(tokens, index, line, open);
    lines.push(line);
    first = end;
  }
  return lines;
});

/** The first token of each line. */
export const lineStartersOf = (file: PirFile): Token[] =>
  codeLinesOf(file).map(({ first }) => file.tokens[first] as Token);

function endsCode(tokens: readonly Token[], index: number): boolean {
  const { kind, text } = tokens[index] as Token;
  return kind === 'newline' || (kind === 'sign' && (text === '}' || opensList(tokens, index)));
}

function opensList(tokens: readonly Token[], index: number): boolean {
  if (tokens[index]?.text !== '(') return false;
  const name = tokens[index - 1];
  return name?.kind === 'directive' && !PIR_DIRECTIVES.has(name.text);
}

/** Only braces nest in a macro's arguments: the first `)` outside them ends the list. */
function follow(tokens: readonly Token[], index: number, line: CodeLine, open: Open[]): void {
  const { text } = tokens[index] as Token;
  const kind = open.at(-1)?.kind;
  if (text === '{' && kind) {
    const isBlock = kind === 'list' && tokens[index + 1]?.kind === 'newline';
    open.push({ kind: isBlock ? 'block' : 'braces', line });
  } else if (kind === 'list' ? text === ')' : text === '}') open.pop();
  else if (kind !== 'list' && kind !== 'braces' && opensList(tokens, index))
    open.push({ kind: 'list', line });
}

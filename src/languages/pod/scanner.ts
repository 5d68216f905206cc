import { blankStart, lineEnd } from '../../source/blanks.js';
import type { Span } from '../../source/span.js';

/** A command paragraph: from its `=` to the end of its last line. */
export interface PodCommand extends Span {
  /** `head1`, `item`, `cut`... */
  readonly name: string;
  /** What follows the name, over all lines of the paragraph, trimmed. */
  readonly argument: string;
  readonly argumentStart: number;
  /** The ordinary and verbatim paragraphs up to the next command, with their blank lines. */
  readonly body: Span;
}

/** From a command to the end of its `=cut` line, or to where its comment or file ends. */
export interface PodBlock extends Span {
  /** These include the `=cut`. A `=cut` with no POD open is a block of its own. */
  readonly commands: readonly PodCommand[];
  readonly isCut: boolean;
  readonly isInComment: boolean;
}

const NAME = /[a-zA-Z]\w*/y;
/** `=cut` needs no blank line above it. */
const PARAGRAPH_END = /\n(?:[ \t]*(?:\n|$)|=cut\b)/g;

/** The POD in a text that starts at `offset` in its file. A command must start in column 0. */
export function scanPod(text: string, offset = 0, isInComment = false): PodBlock[] {
  const blocks: PodBlock[] = [];
  let commands: (PodCommand & { body: { end: number } })[] = [];
  const endBody = (end: number): void => {
    const last = commands.at(-1);
    if (last) last.body.end = end;
  };
  const endBlock = (end: number, isCut: boolean): void => {
    const first = commands[0];
    if (first) blocks.push({ start: first.start, end, commands, isCut, isInComment });
    commands = [];
  };

  for (let at = text[0] === '=' ? 0 : nextEquals(text, 0); at >= 0; at = nextEquals(text, at)) {
    NAME.lastIndex = at + 1;
    const name = NAME.exec(text)?.[0];
    if (!name || (commands.length > 0 && name !== 'cut' && !followsBlankLine(text, at))) continue;
    const end = name === 'cut' ? lineEnd(text, at) : paragraphEnd(text, at);
    const argument = text.slice(at + 1 + name.length, end).trimStart();
    const bodyStart = offset + Math.min(end + 1, text.length);
    endBody(offset + at);
    commands.push({
      name,
      start: offset + at,
      end: offset + end,
      argument: argument.trimEnd(),
      argumentStart: offset + end - argument.length,
      body: { start: bodyStart, end: bodyStart },
    });
    if (name === 'cut') endBlock(offset + end, true);
  }
  endBody(offset + text.length);
  endBlock(offset + text.length, false);
  return blocks;
}

function nextEquals(text: string, after: number): number {
  const newline = text.indexOf('\n=', after);
  return newline < 0 ? -1 : newline + 1;
}

export function followsBlankLine(text: string, lineStart: number): boolean {
  return text[blankStart(text, lineStart - 1) - 1] === '\n';
}

function paragraphEnd(text: string, start: number): number {
  PARAGRAPH_END.lastIndex = start;
  return PARAGRAPH_END.exec(text)?.index ?? text.length;
}

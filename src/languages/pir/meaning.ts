import type { Document } from '../document.js';
import { pirBlocksOf } from './blocks.js';
import { codeLinesOf } from './code-lines.js';
import type { PirFile } from './pir-file.js';
import type { Token } from './token.js';

/** Whether two files would compile to the same bytecode, line numbers aside. */
export function hasSameCode(before: PirFile, after: PirFile): boolean {
  return codeOf(before) === codeOf(after);
}

/** The same for the PIR and PASM blocks in the POD of two versions of a file, in any language. */
export function hasSameBlocks(before: Document, after: Document): boolean {
  const old = pirBlocksOf(before);
  const fresh = pirBlocksOf(after);
  return (
    old.length === fresh.length &&
    old.every((block, index) => hasSameCode(block, fresh[index] as PirFile))
  );
}

/**
 * Whether the compiler reads these two as one thing when they touch, where our tokens are the same
 * either way. In most places, such as `a . b` and `a.b`, a space shows in the tokens.
 */
export function isSpaceMeaningful(left: Token, right: Token): boolean {
  // The rest of a heredoc's line is read as a line of its own, in which a first `=` opens POD.
  if (left.kind === 'heredoc') return right.text[0] === '=';
  // A macro's own label is written `.label $name:` and used as `.$name`.
  if (left.kind === 'dollar-name') return right.text[0] === ':';
  return left.text === '.' && right.text[0] === '$';
}

function codeOf(file: PirFile): string {
  const { tokens, heredocs, source } = file;
  const parts: string[] = [];
  let isInCall = false;
  let lastEnd = -1;
  for (const { first, end, argumentsFrom } of codeLinesOf(file)) {
    // Blank and comment lines count only in a call block, where the compiler refuses them.
    if (isInCall) parts.push('\n'.repeat(first - lastEnd));
    for (let index = first; index < end; index++) {
      const token = tokens[index] as Token;
      const { kind, text } = token;
      const left = index > first ? tokens[index - 1] : undefined;
      if (left?.end === token.start && (index > argumentsFrom || isSpaceMeaningful(left, token)))
        parts.push('touches');
      parts.push(`${kind} ${text}`);
      if (text === '.begin_call' || text === '.end_call') isInCall = text === '.begin_call';
    }
    parts.push('');
    lastEnd = end;
  }
  for (const { start, bodyEnd } of heredocs) parts.push('\n', source.text.slice(start, bodyEnd));
  return parts.join('\n');
}

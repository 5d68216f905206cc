import type { Document } from '../document.js';
import { pirBlocksOf } from './blocks.js';
import type { PirFile } from './pir-file.js';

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

function codeOf({ tokens, heredocs, source }: PirFile): string {
  const parts: string[] = [];
  let isInCall = false;
  for (const { kind, text } of tokens) {
    if (kind !== 'newline') {
      parts.push(kind === 'label' ? `${text}:` : text);
      if (text === '.begin_call' || text === '.end_call') isInCall = text === '.begin_call';
    } else if (isInCall || (parts.at(-1) ?? '') !== '') {
      // Blank and comment lines count only in a call block, where the compiler refuses them.
      parts.push('');
    }
  }
  for (const { start, bodyEnd } of heredocs) parts.push('\n', source.text.slice(start, bodyEnd));
  return parts.join('\n');
}

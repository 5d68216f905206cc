import type { PirFile } from './pir-file.js';

/** Whether two files would compile to the same bytecode, line numbers aside. */
export function hasSameCode(before: PirFile, after: PirFile): boolean {
  return codeOf(before) === codeOf(after);
}

function codeOf({ lines, source }: PirFile): string {
  return lines
    .filter((line) => line.kind === 'heredoc' || line.tokens.length > 0)
    .map((line) => (line.kind === 'heredoc' ? source.slice(line) : line.tokens.join('\0')))
    .join('\n');
}

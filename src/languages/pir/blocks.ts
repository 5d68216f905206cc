import { derived } from '../../source/derived.js';
import type { Document } from '../document.js';
import { podOf } from '../pod/pod-of.js';
import { type Form, PirFile } from './pir-file.js';

/** Other names, such as `PIR_INVALID` and `PIR_FRAGMENT_TODO`, mark code that need not compile. */
const FORMS = new Map<string, Form>([
  ['PIR', 'pir'],
  ['PIR_FRAGMENT', 'fragment'],
  ['PASM', 'pasm'],
  ['PASM_FRAGMENT', 'pasm'],
]);

/** The code in the `=begin PIR` and `=begin PASM` blocks of a file's POD, at the file's offsets. */
export const pirBlocksOf = derived((document: Document): readonly PirFile[] =>
  document.source.text.includes('=begin P') ? findBlocks(document) : [],
);

/** The file itself if it is PIR or PASM, and each block in its POD. */
export function pirFilesOf(document: Document): readonly PirFile[] {
  const blocks = pirBlocksOf(document);
  return document.type.language === 'pir' ? [document.pir, ...blocks] : blocks;
}

function findBlocks(document: Document): PirFile[] {
  const { source } = document;
  const begins = podOf(document).commands.filter(({ name }) => name === 'begin');
  return begins.flatMap((begin, index) => {
    const lineEnd = source.lineEnd(source.lineAt(begin.start));
    const name = source.text.slice(begin.argumentStart, lineEnd).trim();
    const form = FORMS.get(name);
    if (!form) return [];
    // Parrot's own test of these blocks takes an `=end` with no blank line above it.
    const rest = source.text.slice(lineEnd, begins[index + 1]?.start);
    const length = rest.search(new RegExp(`\\n=end[ \\t]+${name}\\b`));
    if (length < 0) return [];
    return new PirFile(source, form, { start: lineEnd + 1, end: lineEnd + length + 1 });
  });
}

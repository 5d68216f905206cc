import type { CFile } from '../../../languages/c/c-file.js';
import type { Document } from '../../../languages/document.js';
import { perlRegions } from '../../../languages/perl/regions.js';
import { podOf } from '../../../languages/pod/pod-of.js';
import { insert } from '../../../source/span.js';

/**
 * The lines that must come before a comment added at the end of a file, for it to be read as
 * one. Undefined where the file ends in something that only its author can close.
 */
export function linesBeforeLastComment(document: Document): string | undefined {
  const { source, type } = document;
  if (/\\[ \t]*$/.test(source.text.slice(-80)) || endsUnclosed(document)) return undefined;
  const pod = podOf(document).blocks.at(-1);
  if (pod && !pod.isCut && !pod.isInComment) return '=cut\n\n';
  return type.language === 'c' && endsInPatterns(document.c) ? '%%\n\n' : '';
}

function endsUnclosed(document: Document): boolean {
  const { source, type } = document;
  if (type.language === 'c') {
    const last = document.c.comments.at(-1);
    return last?.style === 'block' && !last.text.slice(2).endsWith('*/');
  }
  if (type.language === 'perl') {
    const last = perlRegions(source).at(-1);
    if (last?.isClosed !== false) return false;
    // To perl, a `=cut` that closes nothing opens POD.
    return last.kind === 'heredoc' || podOf(document).blocks.at(-1)?.isCut === true;
  }
  if (type.language !== 'pir' || !source.text.includes('<<')) return false;
  const probe = document.withSource(source.edited([insert(source.text.length, '\n#')]));
  return probe.pir.lines.at(-1)?.kind === 'heredoc';
}

/** After their first `%%`, lex and gperf read a line that starts at the margin as a pattern. */
function endsInPatterns({ foreign, source, type }: CFile): boolean {
  if (type.kind !== 'lex' && !type.isTemplate) return false;
  return foreign.flatMap((span) => source.slice(span).match(/^%%/gm) ?? []).length === 1;
}

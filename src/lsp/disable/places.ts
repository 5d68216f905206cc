import type { Document } from '../../languages/document.js';
import { perlComments } from '../../languages/perl/comments.js';
import { perlRegions } from '../../languages/perl/regions.js';
import { podOf } from '../../languages/pod/pod-of.js';
import type { PodBlock } from '../../languages/pod/scanner.js';
import { partitionPoint, type Span, spanAt } from '../../source/span.js';

/** How a comment is written: in C, after `#`, or as a POD command. */
export type Syntax = 'c' | 'hash' | 'pod';

/** The syntax of a comment on a new line above this one, if one can go there and change nothing. */
export function syntaxAbove(document: Document, line: number): Syntax | undefined {
  const { source, type } = document;
  const start = source.lineStart(line);
  // Past a last line that has no end, or above a shebang.
  if (start > 0 ? source.text[start - 1] !== '\n' : source.text.startsWith('#!')) return undefined;
  const block = spanAt(podOf(document).blocks, start);
  if (block) return fitsInPod(block, document, line) ? 'pod' : undefined;
  switch (type.language) {
    case 'c':
      return fitsInC(document, start) ? 'c' : undefined;
    case 'pir':
      return spanAt(document.pir.pod, start) || spanAt(document.pir.heredocs, start)
        ? undefined
        : 'hash';
    case 'perl':
      return fitsInPerl(document, line) ? 'hash' : undefined;
    case 'make':
      return fitsInMakefile(document, line) ? 'hash' : undefined;
    case 'pod':
      // POD readers skip what is outside a block, but a command needs its blank line above.
      return source.lineText(line).startsWith('#') ? 'hash' : undefined;
  }
}

function fitsInC({ c }: Document, start: number): boolean {
  const isCut = (spans: readonly Span[]): boolean => (spanAt(spans, start)?.start ?? start) < start;
  return (
    !isCut(c.comments) &&
    !isCut(c.tokens) &&
    !spanAt(c.foreign, start) &&
    !spanAt(c.generated, start)
  );
}

/** Between paragraphs, but for those that readers of POD take together. */
function fitsInPod(
  { commands, start: blockStart }: PodBlock,
  { source }: Document,
  line: number,
): boolean {
  const start = source.lineStart(line);
  if (start === blockStart) return commands[0]?.name !== 'cut';
  const text = source.lineText(line);
  if (text.trim() === '' || source.lineText(line - 1).trim() !== '') return false;
  const earlier = commands.slice(
    0,
    partitionPoint(commands, (command) => command.start < start),
  );
  const named = (name: string): number => earlier.filter((command) => command.name === name).length;
  if (named('begin') > named('end')) return false;
  const above =
    source.text
      .slice(blockStart, start)
      .trimEnd()
      .split(/\n[ \t]*\n/)
      .at(-1) ?? '';
  const paragraph = above.replace(/^(?:[ \t]*\n)+/, '');
  const areVerbatim = /^[ \t]/.test(paragraph) && /^[ \t]/.test(text);
  return !areVerbatim && !/^=(?:over|item|head1 +NAME)\b/.test(paragraph);
}

/** A quote that the line does not close, which may run on over the next. */
const OPEN_QUOTE = /(?<![\w$@%&>-])(?:q[qwrx]?|m|s|tr|y) ?[{([<]\s*$|\}\s*\{$|^format\b/;

/** Only between statements: within one, the line may lie in a string, a pattern or `qw( )`. */
function fitsInPerl({ source }: Document, line: number): boolean {
  const regions = perlRegions(source);
  if (
    spanAt(regions, source.lineStart(line)) ||
    (regions.at(-1)?.isClosed === false && source.lineStart(line) === source.text.length)
  )
    return false;
  const comments = perlComments(source);
  for (let above = line - 1; above > 0; above--) {
    const { start, end } = source.lineSpan(above);
    const code = source.text.slice(start, spanAt(comments, end - 1)?.start ?? end).trim();
    if (code !== '' && !spanAt(regions, start))
      return /[;{}]$/.test(code) && !OPEN_QUOTE.test(code);
  }
  return true;
}

function fitsInMakefile({ source }: Document, line: number): boolean {
  const before = source.text.slice(0, source.lineStart(line));
  const count = (pattern: RegExp): number => before.match(pattern)?.length ?? 0;
  return !before.endsWith('\\\n') && count(/^(?:\w+ )?define\b/gm) <= count(/^endef\b/gm);
}

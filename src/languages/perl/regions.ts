import { lineEnd } from '../../source/blanks.js';
import { derived } from '../../source/derived.js';
import type { SourceText } from '../../source/source-text.js';
import type { Span } from '../../source/span.js';

/** Whole lines of a Perl file that are not code. */
export interface PerlRegion extends Span {
  /** `data` runs from `__END__` or `__DATA__` to the end of the file. */
  readonly kind: 'pod' | 'heredoc' | 'data';
  /** False if the file ends before its `=cut` or closing line. */
  readonly isClosed: boolean;
}

const OPENER = /^=[a-zA-Z]|^__(?:END|DATA)__\b|<<(?=~?[A-Za-z_\\]|~?[ \t]*["'`])/gm;
/** `<<NAME>>` is a placeholder. Strings and comments are matched only to be stepped over. */
const LINE_PART =
  /(?<!<)<<(~?)(?:\\?([A-Za-z_]\w*)(?![\w>'\\])|[ \t]*(["'`])(.{0,200}?)\3)|"(?:\\.|[^"\\]){0,400}"|'(?:\\.|[^'\\]){0,400}'|(?<![^\s;])#.*/g;
const CUT = /^=cut(?![a-zA-Z]).*/gm;

/** Only perl can parse Perl: a string of several lines that holds such text misleads this. */
export const perlRegions = derived(({ text }: SourceText): readonly PerlRegion[] => scan(text));

function scan(text: string): PerlRegion[] {
  const regions: PerlRegion[] = [];
  const take = (kind: PerlRegion['kind'], start: number, end: number | undefined): number => {
    regions.push({ kind, start, end: end ?? text.length, isClosed: end !== undefined });
    return end ?? text.length;
  };
  for (let at = 0; at < text.length; ) {
    OPENER.lastIndex = at;
    const match = OPENER.exec(text);
    if (!match) break;
    at = lineEnd(text, match.index);
    if (match[0] === '<<') {
      const line = text.slice(text.lastIndexOf('\n', match.index) + 1, at);
      for (const heredoc of heredocsOpenedBy(line)) {
        at = take('heredoc', Math.min(at + 1, text.length), heredocEnd(text, at, heredoc));
      }
    } else if (match[0][0] === '=') {
      CUT.lastIndex = at;
      at = take('pod', match.index, CUT.test(text) ? CUT.lastIndex : undefined);
    } else {
      at = take('data', match.index, text.length);
    }
  }
  return regions;
}

interface Heredoc {
  readonly closingLine: string;
  readonly mayBeIndented: boolean;
}

function heredocsOpenedBy(line: string): Heredoc[] {
  const heredocs: Heredoc[] = [];
  for (const { 1: tilde, 2: bare, 4: quoted, index } of line.matchAll(LINE_PART)) {
    const closingLine = bare ?? quoted;
    if (closingLine === undefined || isOtherOperator(line.slice(Math.max(0, index - 40), index)))
      continue;
    heredocs.push({ closingLine, mayBeIndented: tilde === '~' });
  }
  return heredocs;
}

/** A shift, as in `1<<BITS`, or POD markup in a string, as in `C<<name>>`. */
const isOtherOperator = (before: string): boolean => /(?:\b\d+ ?|\b[A-Z]|[)\]])$/.test(before);

function heredocEnd(
  text: string,
  openingLineEnd: number,
  { closingLine, mayBeIndented }: Heredoc,
): number | undefined {
  for (let start = openingLineEnd + 1; start < text.length; ) {
    const end = lineEnd(text, start);
    if (mayBeIndented || end - start === closingLine.length) {
      const line = text.slice(start, end);
      if ((mayBeIndented ? line.trimStart() : line) === closingLine) return end;
    }
    start = end + 1;
  }
  return undefined;
}

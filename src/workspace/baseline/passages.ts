import { createHash } from 'node:crypto';
import type { Finding } from '../../engine/finding.js';
import { type BraceRole, braceRole } from '../../languages/c/recognize/braces.js';
import type { Document } from '../../languages/document.js';
import { podOf } from '../../languages/pod/pod-of.js';
import type { Passage } from '../../report/result.js';
import type { SourceText } from '../../source/source-text.js';
import { byStart, partitionPoint, type Span, spanAt } from '../../source/span.js';

// A passage is a statement of code, or a paragraph of a comment or of POD. No change of layout
// changes it. Baselines on disk depend on how passages are cut and on their digests.

const DIGEST_LENGTH = 8;
const NEIGHBOUR_LENGTH = 4;

/** Safe fixes add and remove these: `return (0);`, `if ((a = b))`, `enum { A, }`. */
const IGNORED_TOKENS = new Set(['(', ')', ',']);
const LAST_TOKENS = new Set([';', '{', '}']);
const BODIES: ReadonlySet<BraceRole> = new Set(['function', 'member']);
const SUB_HEADING = /^\.?sub\s/;
const NOT_WORDS = /[^\p{L}\p{N}]+/gu;

/** A passage while the file is being cut. */
interface Cut {
  readonly isCode: boolean;
  /** Of code, the tokens. Of prose, the letters and digits. */
  content: string;
  /** It is the heading of a function or a sub. */
  isHeading?: boolean;
  /** The nearest heading above. */
  scope?: Cut | undefined;
  /** The nearest statements with a word in them, so not a lone `}`. */
  before?: Cut | undefined;
  after?: Cut | undefined;
}

/** A token, or what one line holds of a passage. */
interface Piece extends Span {
  readonly cut: Cut;
}

/** Cuts a file into passages, and gives the one that a finding is in. */
export function passageFinder(document: Document): (finding: Finding) => Passage {
  const { source } = document;
  const prose = proseOf(document);
  const code = document.type.language === 'c' ? statementsOf(document) : codeLines(source, prose);
  const pieces = [...code, ...paragraphsOf(source, prose)].sort(byStart);
  const cuts = [...new Set(pieces.map(({ cut }) => cut))];
  linkNeighbours(cuts);
  const copies = new Map<string, number>();
  for (const { content } of cuts) copies.set(content, (copies.get(content) ?? 0) + 1);

  const digests = new Map<Cut, string>();
  const digestOf = (cut: Cut | undefined): string => {
    if (!cut) return '';
    const digest = digests.get(cut) ?? createHash('sha256').update(cut.content).digest('hex');
    digests.set(cut, digest);
    return digest;
  };
  return (finding) => {
    // Which text stands at the column limit depends on the indentation.
    const cut =
      finding.rule.id === 'line-length'
        ? widestOnLine(pieces, source.lineSpan(source.lineAt(finding.start)))
        : cutAt(pieces, finding.start, source);
    return {
      digest: digestOf(cut).slice(0, DIGEST_LENGTH),
      before: digestOf(cut?.before).slice(0, NEIGHBOUR_LENGTH),
      after: digestOf(cut?.after).slice(0, NEIGHBOUR_LENGTH),
      scope: digestOf(cut?.scope).slice(0, NEIGHBOUR_LENGTH),
      copies: copies.get(cut?.content ?? '') ?? 1,
    };
  };
}

/** The comments and the POD outside them, in order. */
function proseOf(document: Document): Span[] {
  const { blocks } = podOf(document);
  const bare = blocks.filter(({ start }) => !spanAt(document.comments, start));
  return [...document.comments.filter(({ start }) => !spanAt(bare, start)), ...bare].sort(byStart);
}

/** A statement of C ends at `;`, `{` or `}`, and where a directive begins or ends. */
function statementsOf({ c }: Document): Piece[] {
  let cut: Cut = { isCode: true, content: '' };
  return c.tokens.map((token) => {
    const { text, start, end, previous, directive } = token;
    if (previous && (LAST_TOKENS.has(previous.text) || previous.directive !== directive))
      cut = { isCode: true, content: '' };
    // The text of an `#error` is one token, spaces and all.
    if (!IGNORED_TOKENS.has(text)) cut.content += text.replace(/[\s\\]+/g, '');
    if (text === '{' && !directive) cut.isHeading = BODIES.has(braceRole(c, token));
    return { start, end, cut };
  });
}

/** In other languages, a statement is a line without its comment. */
function codeLines(source: SourceText, prose: readonly Span[]): Piece[] {
  const gaps = [...prose, { start: source.text.length }].map(({ start }, index) => ({
    start: prose[index - 1]?.end ?? 0,
    end: start,
  }));
  return gaps.flatMap((gap) =>
    trimmedLines(source, gap).map((line) => {
      const text = source.slice(line);
      const content = text.replace(/\s+/g, '');
      return { ...line, cut: { isCode: true, content, isHeading: SUB_HEADING.test(text) } };
    }),
  );
}

/** A paragraph ends at a line without words. A run of `//` or `#` lines is one comment. */
function paragraphsOf(source: SourceText, prose: readonly Span[]): Piece[] {
  const isLineComment = ({ start }: Span): boolean =>
    source.text[start] === '#' || source.text.startsWith('//', start);
  const pieces: Piece[] = [];
  let cut: Cut = { isCode: false, content: '' };
  let isOver = false;
  for (const [index, span] of prose.entries()) {
    const previous = prose[index - 1];
    const goesOn =
      previous !== undefined &&
      isLineComment(previous) &&
      isLineComment(span) &&
      /^[ \t]*\n[ \t]*$/.test(source.text.slice(previous.end, span.start));
    if (!goesOn) cut = { isCode: false, content: '' };
    let latest = source.lineAt(span.start);
    for (const line of trimmedLines(source, span)) {
      const words = source.slice(line).replace(NOT_WORDS, '');
      const number = source.lineAt(line.start);
      isOver ||= !words || number > latest + 1;
      if (words && isOver && cut.content) cut = { isCode: false, content: '' };
      if (words) isOver = false;
      cut.content += words;
      pieces.push({ ...line, cut });
      latest = number;
    }
  }
  return pieces;
}

/** The lines of a span that are not blank, without the white space around them. */
function trimmedLines(source: SourceText, span: Span): Span[] {
  return Array.from(source.slice(span).matchAll(/\S(?:[^\n]*\S)?/g), ({ 0: text, index }) => ({
    start: span.start + index,
    end: span.start + index + text.length,
  }));
}

function linkNeighbours(cuts: readonly Cut[]): void {
  const isStatement = ({ isCode, content }: Cut): boolean => isCode && /\w/.test(content);
  const link = (
    list: readonly Cut[],
    side: 'scope' | 'before' | 'after',
    counts: (cut: Cut) => boolean,
  ): void => {
    let nearest: Cut | undefined;
    for (const cut of list) {
      cut[side] = nearest;
      if (counts(cut)) nearest = cut;
    }
  };
  link(cuts, 'scope', ({ isHeading }) => isHeading === true);
  link(cuts, 'before', isStatement);
  link(cuts.toReversed(), 'after', isStatement);
}

/** White space belongs to what follows it on its line, or else to what is before it. */
function cutAt(pieces: readonly Piece[], offset: number, source: SourceText): Cut | undefined {
  const index = partitionPoint(pieces, ({ end }) => end <= offset);
  const next = pieces[index];
  const isOnLine = next !== undefined && next.start <= source.lineEnd(source.lineAt(offset));
  return (isOnLine ? next : (pieces[index - 1] ?? next))?.cut;
}

function widestOnLine(pieces: readonly Piece[], line: Span): Cut | undefined {
  const widths = new Map<Cut, number>();
  const first = partitionPoint(pieces, ({ end }) => end <= line.start);
  const last = partitionPoint(pieces, ({ start }) => start < line.end);
  for (const { start, end, cut } of pieces.slice(first, last))
    widths.set(cut, (widths.get(cut) ?? 0) + end - start);
  return [...widths].sort(([, a], [, b]) => b - a)[0]?.[0];
}

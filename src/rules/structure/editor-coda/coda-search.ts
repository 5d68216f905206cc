import type { Document } from '../../../languages/document.js';
import { podOf } from '../../../languages/pod/pod-of.js';
import { ownLinesOf } from '../../../source/blanks.js';
import type { SourceText } from '../../../source/source-text.js';
import { type Span, spanAt, through } from '../../../source/span.js';

/** Editor instructions in a comment: an Emacs block with its Vim line, or either alone. */
export interface FoundCoda extends Span {
  /** What to delete to remove it. Lines with other text are kept. */
  readonly removals: readonly Span[];
}

const MARK = /Local [Vv]ariables:|vim:/g;
const TITLE = /^Local [Vv]ariables:$/;
const SETTING = /^[\w-]+:/;
const CODA_SETTING =
  /^(?:mode|c-(?:file-style|indentation-style|basic-offset)|indent-tabs-mode|cperl-indent-level|fill-column|tab-width|ex): ?\S*$/;
const MODELINE = /^vim: ?(?:set? )?(?:[a-z]+=|(?:no)?e(?:xpand)?t(?:ab)?\b)/;
const LONGEST_LINE = 200;

/** The codas in a file's comments, in order; not those in strings, heredocs or POD examples. */
export function findCodas(document: Document): FoundCoda[] {
  const { source } = document;
  const commentAt = commentFinder(document);
  const codas: FoundCoda[] = [];
  let searched = 0;
  for (const { index } of source.text.matchAll(MARK)) {
    const line = source.lineAt(index);
    const comment = line > searched ? commentAt(index) : undefined;
    if (!comment) continue;
    const isBlock = source.text.startsWith('/*', comment.start);
    const parts = codaParts(line, isBlock ? inBlock(comment, source) : inLines(commentAt, source));
    const [first, last] = [parts[0], parts.at(-1)];
    if (!first || !last) continue;
    searched = source.lineAt(last.end);
    const rest = (start: number, end: number): string => source.text.slice(start, end);
    const isAll =
      isBlock &&
      comment.end - comment.start < LONGEST_LINE * (parts.length + 2) &&
      parts.length === searched - line + 1 &&
      !/[^\s*/]/.test(rest(comment.start, first.start) + rest(last.end, comment.end));
    // To a C compiler the `#` comment of an ops file is a directive, so a fix does not remove it.
    const isKept = document.type.language === 'c' && source.text[comment.start] === '#';
    const removed = isKept ? [] : isAll ? [comment] : parts;
    const removals = removed.map((part) => ownLinesOf(source.text, part) ?? part);
    codas.push({ ...(isAll ? through(comment, comment) : through(first, last)), removals });
  }
  return codas;
}

/** The span and the words of a comment on one line, without the marks that open and close it. */
type LineReader = (line: number) => (Span & { readonly words: string }) | undefined;

function inBlock(comment: Span, source: SourceText): LineReader {
  const closer = source.text.startsWith('*/', comment.end - 2) ? comment.end - 2 : comment.end;
  return (line) => {
    const start = Math.max(source.lineStart(line), comment.start + 2);
    const end = Math.min(source.lineEnd(line), closer);
    if (end < start || end - start > LONGEST_LINE) return undefined;
    const words = source.text.slice(start, end).replace(/^[\s*]*/, '');
    return { start, end, words: words.trimEnd() };
  };
}

function inLines(commentAt: CommentFinder, source: SourceText): LineReader {
  return (line) => {
    const span = source.lineSpan(line);
    const text = span.end - span.start > LONGEST_LINE ? '' : source.slice(span);
    const leader = /^\s*(?:#+|\/\/)/.exec(text)?.[0];
    if (!leader || !commentAt(span.start + leader.length - 1)) return undefined;
    return { ...span, words: text.slice(leader.length).trim() };
  };
}

/** The lines of the coda that starts on a line, without settings of the author's own. */
function codaParts(firstLine: number, read: LineReader): Span[] {
  const title = read(firstLine);
  if (!title) return [];
  if (MODELINE.test(title.words)) return [title];
  if (!TITLE.test(title.words)) return [];
  const parts = [title];
  let line = firstLine + 1;
  for (let part = read(line); ; part = read(++line)) {
    if (!part || !SETTING.test(part.words)) return [];
    if (part.words === 'End:' || CODA_SETTING.test(part.words)) parts.push(part);
    if (part.words === 'End:') break;
  }
  const gap = read(line + 1);
  const modeline = gap?.words === '' ? read(line + 2) : gap;
  if (!gap || !modeline || !MODELINE.test(modeline.words)) return parts;
  return parts.concat(gap === modeline ? [gap] : [gap, modeline]);
}

type CommentFinder = (offset: number) => Span | undefined;

function commentFinder(document: Document): CommentFinder {
  const { source, type } = document;
  const { blocks } = podOf(document);
  const comments = type.language === 'perl' ? surePerlComments(document) : document.comments;
  return (offset) => {
    const pod = spanAt(blocks, offset);
    if (!pod) return spanAt(comments, offset);
    if (pod.isCut) return undefined;
    // A coda that follows POD with no `=cut` is still meant as one.
    if (type.language === 'c') return spanAt(comments, offset);
    const line = source.lineSpan(source.lineAt(offset));
    return source.text[line.start] === '#' ? line : undefined;
  };
}

/** A `#` in Perl may be in a string, but not in the last lines, with only comments and `1;`. */
function surePerlComments({ source, comments }: Document): Span[] {
  let line = source.lineCount;
  while (line > 0 && /^(?:#|1;$|$)/.test(source.lineText(line).trim())) line--;
  const afterCode = source.lineStart(line + 1);
  return comments.filter(({ isSure, start }) => isSure || start >= afterCode);
}

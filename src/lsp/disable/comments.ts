import { type SuppressionKind, suppressionCommentsOf } from '../../engine/suppression-comments.js';
import type { Document } from '../../languages/document.js';
import { traitsOf } from '../../languages/table.js';
import { blankEnd } from '../../source/blanks.js';
import type { Edit } from '../../source/span.js';
import { displayWidth } from '../../source/width.js';
import { type Syntax, syntaxAbove } from './places.js';

/** One way to turn a rule off. */
export interface Proposal {
  readonly edits: readonly Edit[];
  /** Where the comments must stand around several lines, the first and the last of those. */
  readonly lines?: readonly [first: number, last: number];
}

/** How far from a line its comments may go, when none can stand next to it. */
const MOST_LINES_AROUND = 500;

/** The ways to turn a rule off on one line, the tidiest first. */
export function* forLine(document: Document, id: string, line: number): Generator<Proposal> {
  const { source } = document;
  for (const { kind, names, comment } of suppressionCommentsOf(document)) {
    const last = names.at(-1);
    const isBeside =
      kind === 'disable-line'
        ? source.lineAt(comment.start) === line
        : kind === 'disable-next-line' &&
          source.text.slice(comment.end, source.lineStart(line)).trim() === '' &&
          comment.end < source.lineStart(line);
    if (last && isBeside) yield { edits: [insertion(last.end, `, ${id}`)] };
  }
  for (const indentOf of [line, filledAbove(document, line)]) {
    const edit = above(document, line, 'disable-next-line', id, indentOf);
    if (edit) yield { edits: [edit] };
  }
  const trailing = atEnd(document, line, id);
  if (trailing) yield { edits: [trailing] };
  const around = aroundLines(document, line, id);
  if (around) yield around;
}

/** The same for the whole file: in a comment that is there, or below those that open the file. */
export function* forFile(document: Document, id: string): Generator<Proposal> {
  for (const { kind, names } of suppressionCommentsOf(document)) {
    const last = names.at(-1);
    if (kind === 'disable-file' && last) yield { edits: [insertion(last.end, `, ${id}`)] };
  }
  const { source, type } = document;
  const opening = (
    traitsOf(type).commentSyntax === 'c' ? /^\/\*.*?\*\/[ \t]*\n/s : /^(?:#.*\n)+/
  ).exec(source.text);
  const below = source.lineAt(opening?.[0].length ?? 0);
  const firstText = source.lineAt(source.text.search(/^[^#\s]/m));
  for (const line of new Set([below, 1, firstText])) {
    const edit = above(document, line, 'disable-file', id, undefined);
    if (edit) yield { edits: [edit] };
  }
}

const insertion = (start: number, text: string): Edit => ({ start, end: start, text });

function written(syntax: Syntax, kind: SuppressionKind, id: string): string {
  const words = `parrot-lint-${kind} ${id}`;
  return { c: `/* ${words} */`, hash: `# ${words}`, pod: `=for comment ${words}` }[syntax];
}

/** A comment on a line of its own, indented like the line `indentOf`. */
function above(
  document: Document,
  line: number,
  kind: SuppressionKind,
  id: string,
  indentOf: number | undefined,
): Edit | undefined {
  const { source, type } = document;
  const syntax = syntaxAbove(document, line);
  if (!syntax) return undefined;
  const start = source.lineStart(line);
  // After a tab, a makefile's comment would go to the shell.
  const isIndented = indentOf !== undefined && syntax !== 'pod' && type.language !== 'make';
  const indent = isIndented ? ' '.repeat(indentWidth(source.lineText(indentOf))) : '';
  const isContinued = syntax === 'c' && source.text[start - 2] === '\\';
  const ending = syntax === 'pod' ? '\n\n' : isContinued ? ' \\\n' : '\n';
  return insertion(start, indent + written(syntax, kind, id) + ending);
}

const indentWidth = (text: string): number => displayWidth(text.slice(0, blankEnd(text, 0)));

function filledAbove({ source }: Document, line: number): number {
  let filled = line - 1;
  while (filled > 1 && source.lineText(filled).trim() === '') filled--;
  return Math.max(filled, 1);
}

/** A comment at the end of a line. */
function atEnd(document: Document, line: number, id: string): Edit | undefined {
  const { source, type } = document;
  const traits = traitsOf(type);
  if (!traits.allowsCommentAfter(document, line)) return undefined;
  const comment = written(traits.commentSyntax, 'disable-line', id);
  const code = source.lineText(line).replace(/\\$/, '').trimEnd();
  return insertion(source.lineStart(line) + code.length, ` ${comment}`);
}

/** For a line in a comment, a heredoc or a paragraph: off above the whole of that, and on below. */
function aroundLines(document: Document, line: number, id: string): Proposal | undefined {
  const { source } = document;
  const { lineCount } = source;
  // Comment lines in a row can mean something together, as an editor coda does.
  const isInRow = (at: number): boolean =>
    traitsOf(document.type).commentSyntax === 'hash' &&
    at > 1 &&
    [at - 1, at].every((one) => /^\s*#(?!!)/.test(source.lineText(one)));
  const nearest = (from: number, step: number): number | undefined => {
    for (let at = from; at >= 1 && at <= lineCount + 1; at += step) {
      if (Math.abs(at - line) > MOST_LINES_AROUND) break;
      if (!isInRow(at) && syntaxAbove(document, at)) return at;
    }
    return undefined;
  };
  const [first, next] = [nearest(line, -1), nearest(line + 1, 1)];
  const off = first && above(document, first, 'disable', id, first);
  const isLast = !next || source.text.slice(source.lineStart(next)).trim() === '';
  const on = !isLast && above(document, next, 'enable', id, first);
  if (!off || (!on && lineCount - line > MOST_LINES_AROUND)) return undefined;
  return { edits: on ? [off, on] : [off], lines: [first, next ? next - 1 : lineCount] };
}

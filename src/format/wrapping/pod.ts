import { isRefillable, podLineKind } from '../../languages/c/comments/line-kinds.js';
import { codeItemOf, itemText, itemTextByParameter } from '../../languages/c/pod-item.js';
import type { Document } from '../../languages/document.js';
import { podOf } from '../../languages/pod/pod-of.js';
import { derived } from '../../source/derived.js';
import { allFit, refilled, rowsOf } from '../../source/fill.js';
import type { SourceText } from '../../source/source-text.js';
import { type Edit, replace, type Span, spanAt } from '../../source/span.js';
import { displayWidth } from '../../source/width.js';

/** Most POD is filled to this width. A paragraph whose other lines fit in it keeps it. */
const USUAL_FILL = 80;
const LONGEST_PARAGRAPH = 200;

/** The text between POD commands, except between `=begin` and `=end`. */
const bodiesOf = derived((document: Document): readonly Span[] => {
  let depth = 0;
  return podOf(document).commands.flatMap(({ name, body }) => {
    if (name === 'begin') depth++;
    else if (name === 'end') depth = Math.max(0, depth - 1);
    return depth === 0 && name !== 'cut' ? [body] : [];
  });
});

/** Refills an ordinary POD paragraph from a long line down, as far as words are left over. */
export function wrapPod(document: Document, line: number, max: number): Edit[] | undefined {
  const { source } = document;
  const lines = paragraphAround(source, spanAt(bodiesOf(document), source.lineStart(line)), line);
  const [first] = lines;
  // A paragraph that starts indented is printed as it is written.
  if (!first || /^\s/.test(source.lineText(first))) return undefined;
  if (!lines.includes(line) || !isRefillable(podLineKind(source.lineText(line)))) return undefined;

  const others = lines.map((other) => displayWidth(source.lineText(other)));
  const isNarrow = others.every((other) => other > max || other <= USUAL_FILL);
  const width = isNarrow && others.some((other) => other <= max) ? Math.min(max, USUAL_FILL) : max;
  const filling = { partsOf: wordsOf, prefix: '', width };
  const rows = rowsOf(source.lineText(line).trimEnd(), filling);
  if (!allFit(rows, max)) return undefined;
  const textOf = (next: number): string | undefined => {
    const text = source.lineText(next).trimEnd();
    return lines.includes(next) && podLineKind(text) === 'prose' ? text : undefined;
  };
  const { text, last } = refilled(rows, line, textOf, filling, max);
  return [replace({ start: source.lineStart(line), end: source.lineEnd(last) }, text)];
}

/** The numbers of the whole lines of `body` that form a paragraph with one of them. */
function paragraphAround(source: SourceText, body: Span | undefined, line: number): number[] {
  const belongs = (other: number): boolean =>
    body !== undefined &&
    other >= 1 &&
    source.lineStart(other) >= body.start &&
    source.lineEnd(other) <= body.end &&
    source.lineText(other).trim() !== '';
  let first = line;
  while (belongs(first - 1) && first > line - LONGEST_PARAGRAPH) first--;
  const lines: number[] = [];
  for (let at = first; belongs(at) && lines.length < LONGEST_PARAGRAPH; at++) lines.push(at);
  return belongs(first - 1) ? [] : lines;
}

/**
 * Each word has the spaces before it. A code such as `C<a b>` is one word, and no word starts with
 * the `=` of a command or ends with a backslash.
 */
function wordsOf(text: string): string[] {
  const masked = text.replace(/[A-Z](?:<<+ .{0,200}? >>+|<(?:[^<>]|<[^<>]*>){0,200}>)/g, (code) =>
    code.replaceAll(' ', '_'),
  );
  const starts = Array.from(masked.matchAll(/(?<=[^ \\]) +(?=[^ =])/g), ({ index }) => index);
  return [0, ...starts].map((start, index) => text.slice(start, starts[index]));
}

/** Wraps an `=item C<...>` after its commas, or else as the headerizer does. */
export function wrapItem(document: Document, line: number, max: number): Edit[] | undefined {
  const { source } = document;
  const command = spanAt(podOf(document).commands, source.lineStart(line));
  const item = command && codeItemOf(command);
  if (!item || !/^=item C<[^<]/.test(source.slice(item)) || item.end !== command.end)
    return undefined;
  const forms = needsHeaderizerForm(document) ? [] : [itemTextByParameter(item.code, max)];
  const text = [...forms, itemText(item.code)].find((one) => allFit(one.split('\n'), max));
  // Spaces may matter in a literal, and no line may start with the `=` of a command.
  return text === undefined || /["']|\n=/.test(text) ? undefined : [replace(item, text)];
}

/** In Parrot's `.c` and `.h` files, `t/codingstd` wants the very text that the headerizer writes. */
const needsHeaderizerForm = ({ type, source }: Document): boolean =>
  /^[ch]$/.test(type.kind) && /HEADERIZER HFILE|["<]parrot\/|Parrot Foundation/.test(source.text);

import type { PirFile } from '../../../languages/pir/pir-file.js';
import type { Token } from '../../../languages/pir/token.js';
import { type Edit, replace } from '../../../source/span.js';

/** Takes a name out of its `.local`. Undefined where a macro declares it. */
export function withoutLocal(file: PirFile, name: Token): Edit[] | undefined {
  const line = lineOf(file, name);
  const [directive, , ...list] = line;
  const isPlain = list.every(({ kind, text }, at) => (at % 2 ? text === ',' : kind === 'word'));
  if (directive?.text !== '.local' || !isPlain) return undefined;
  const at = list.findIndex(({ start }) => start === name.start);
  if (at < 0) return undefined;
  const [before, after] = [list[at - 2], list[at + 2]];
  if (after) return [replace({ start: name.start, end: after.start }, '')];
  if (before) return [replace({ start: before.end, end: name.end }, '')];
  const comment = commentBeside(file, name);
  if (comment === undefined) return [withoutLine(file, name)];
  return isInCallBlock(file, name)
    ? undefined
    : [replace({ start: directive.start, end: comment }, '')];
}

/** Takes a label away, and puts what follows it in line with the statements around it. */
export function withoutLabel(file: PirFile, label: Token): Edit[] | undefined {
  const { source } = file;
  const line = lineOf(file, label);
  const at = line.findIndex(({ start }) => start === label.start);
  if (line.slice(0, at).some(({ kind }) => kind !== 'label')) return undefined;
  const next = line[at + 1];
  const previous = line[at - 1];
  if (previous) return [replace({ start: previous.end + 1, end: label.end + 1 }, '')];
  if (next?.kind === 'label') return [replace({ start: label.start, end: next.start }, '')];
  const end = next?.start ?? commentBeside(file, label);
  if (end === undefined) return [withoutLine(file, label)];
  const start = source.lineStart(source.lineAt(label.start));
  return [replace({ start, end }, marginNear(file, label) ?? ' '.repeat(end - start))];
}

/** Without its newline. */
export function lineOf(file: PirFile, token: Token): Token[] {
  const { tokens } = file;
  let start = file.indexAt(token.start);
  let end = start;
  while (start > 0 && tokens[start - 1]?.kind !== 'newline') start--;
  while (end < tokens.length && tokens[end]?.kind !== 'newline') end++;
  return tokens.slice(start, end);
}

function commentBeside({ lines, source }: PirFile, token: Token): number | undefined {
  return lines[source.lineAt(token.start) - 1]?.comment?.start;
}

/** Between two blank lines, one of them goes too. */
function withoutLine({ source }: PirFile, token: Token): Edit {
  const { text } = source;
  const line = source.lineAt(token.start);
  const start = source.lineStart(line);
  const end = Math.min(source.lineEnd(line) + 1, text.length);
  const standsAlone = text[start - 2] === '\n' && text[end] === '\n';
  return replace({ start, end: end + Number(standsAlone) }, '');
}

/** How many tokens the search for a nearby statement reads. */
const NEARBY = 200;

/** The compiler refuses a line that is only a comment inside `.begin_call`. */
function isInCallBlock(file: PirFile, token: Token): boolean {
  const index = file.indexAt(token.start);
  const after = file.tokens.slice(index, index + NEARBY);
  return (
    after.find(({ text }) => text === '.begin_call' || text === '.end_call')?.text === '.end_call'
  );
}

/** The indentation of the nearest statement of the sub, below or else above. */
function marginNear(file: PirFile, label: Token): string | undefined {
  const { tokens, source } = file;
  const index = file.indexAt(label.start);
  for (const step of [1, -1]) {
    for (let at = index + step; Math.abs(at - index) < NEARBY; at += step) {
      const token = tokens[at];
      if (!token || token.text === '.sub' || token.text === '.end') break;
      if (token.kind === 'newline' || token.kind === 'label' || tokens[at - 1]?.kind !== 'newline')
        continue;
      return source.text.slice(source.lineStart(source.lineAt(token.start)), token.start);
    }
  }
  return undefined;
}

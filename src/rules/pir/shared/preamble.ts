import { codeLinesOf } from '../../../languages/pir/code-lines.js';
import type { PirFile } from '../../../languages/pir/pir-file.js';
import type { Program } from '../../../languages/pir/program.js';
import type { Token } from '../../../languages/pir/token.js';
import type { Edit } from '../../../source/span.js';

type Directive = '.include' | '.loadlib';

const PREAMBLE = new Set(['.include', '.loadlib', '.HLL', '.namespace']);

/** Adds an `.include` or `.loadlib` at the top of the code, after the others if there are any. */
export function addToPreamble({ file }: Program, directive: Directive, name: string): Edit[] {
  const { source, tokens } = file;
  let first: Token | undefined;
  let lastAlike: Token | undefined;
  let quote = "'";
  for (const { first: index } of codeLinesOf(file)) {
    const token = tokens[index] as Token;
    first ??= token;
    if (!PREAMBLE.has(token.text)) break;
    if (token.text !== directive) continue;
    lastAlike = token;
    quote = tokens[index + 1]?.text[0] === '"' ? '"' : "'";
  }
  const model = lastAlike ?? (first as Token);
  const line = source.lineAt(model.start);
  const margin =
    lastAlike || !file.isWholeFile ? source.text.slice(source.lineStart(line), model.start) : '';
  const text = `${margin}${directive} ${quote}${name}${quote}\n`;
  const start = lastAlike ? source.lineEnd(line) + 1 : startWithDocs(file, model);
  const needsGap = !lastAlike && model.text !== '.include' && model.text !== '.loadlib';
  return [{ start, end: start, text: needsGap ? `${text}\n` : text }];
}

/** Where a line starts, or else the comment or POD above it that describes it. */
function startWithDocs({ source, lines, pod }: PirFile, first: Token): number {
  const item = pod.findLast(({ end }) => end < first.start);
  if (item && first.text === '.sub' && /^=item\b/m.test(source.slice(item))) return item.start;
  const own = lines.findIndex(({ end }) => end > first.start);
  const top = lines.findLastIndex(({ comment }, index) => index < own && !comment) + 1;
  // A comment at the very top describes the whole file.
  return lines[top === 0 ? own : top]?.start ?? 0;
}

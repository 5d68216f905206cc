import {
  closingParenthesis,
  offsetsOfWord,
  withoutCommentsOrLiterals,
} from '../../languages/c/recognize/code-text.js';
import { detectFileType } from '../../source/file-type.js';
import { generatedBanner } from '../../source/generated.js';
import { homeOf, isWithin } from '../paths.js';
import type { FileContext } from '../per-file.js';

/** `value` is any mention without arguments, such as passing the function as a callback. */
export type Mention = 'call' | 'prototype' | 'definition' | 'assertion' | 'value';

/** How the project's other C files mention a function. Walks the tree, so ask it last. */
export function mentionsElsewhere({ document, project }: FileContext, name: string): Set<Mention> {
  const mentions = new Set<Mention>();
  const home = homeOf(project, document.path);
  for (const path of project.search(name)) {
    if (path === document.path || !isWithin(home, path)) continue;
    const text = project.read(path) ?? '';
    const type = detectFileType(path, '');
    // What a generated source mentions, the file that it was made from does.
    if (type?.kind === 'c' && generatedBanner(text, type)) continue;
    const code = withoutCommentsOrLiterals(text);
    for (const offset of offsetsOfWord(code, name)) mentions.add(mentionAt(code, offset, name));
  }
  return mentions;
}

function mentionAt(code: string, offset: number, name: string): Mention {
  const lead = code.slice(Math.max(0, offset - 200), offset);
  const onLine = lead.slice(lead.lastIndexOf('\n') + 1);
  if (/\bASSERT_ARGS\s*\(\s*$/.test(onLine)) return 'assertion';
  const end = offset + name.length;
  const gap = /^\s*\(/.exec(code.slice(end, end + 80))?.[0];
  if (!gap) return 'value';
  const close = closingParenthesis(code, end + gap.length - 1) ?? end;
  if (/^\s*\{/.test(code.slice(close + 1, close + 80))) return 'definition';
  const isAfterType = /^[\w\s*]*$/.test(onLine) && !/^\s+(?:(?:return|else)\s+)?$/.test(onLine);
  return isAfterType ? 'prototype' : 'call';
}

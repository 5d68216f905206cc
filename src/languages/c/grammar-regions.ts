import { lineEnd } from '../../source/blanks.js';
import type { FileType } from '../../source/file-type.js';
import type { Span } from '../../source/span.js';
import { blockCommentEnd, quotedEnd } from './lexemes.js';

/** The parts of a file that are C: all of it, except in input for yacc, lex and gperf. */
export function cRegions(text: string, { kind, isTemplate }: FileType): Span[] {
  if (kind === 'yacc' || kind === 'lex') return grammarRegions(text, kind);
  if (isTemplate && /^%\{/m.test(text)) return grammarRegions(text, 'gperf');
  // Configure runs the rest of a template as Perl after this line.
  const perl = isTemplate ? text.search(/^#perl\b/m) : -1;
  return [{ start: 0, end: perl < 0 ? text.length : perl }];
}

type Tool = 'yacc' | 'lex' | 'gperf';

/** `%{ %}` blocks, actions in braces, comments, and all that follows the second `%%`. */
function grammarRegions(text: string, tool: Tool): Span[] {
  const regions: Span[] = [];
  const take = (start: number, end: number): number => {
    regions.push({ start, end });
    return end;
  };
  let section = 0;
  for (let at = 0; at < text.length; ) {
    const startsLine = at === 0 || text[at - 1] === '\n';
    if (startsLine && text.startsWith('%%', at)) {
      at = ++section === 2 ? take(at + 2, text.length) : at + 2;
    } else if (text.startsWith('%{', at)) {
      const close = text.indexOf('%}', at + 2);
      at = take(at + 2, close < 0 ? text.length : close) + 2;
    } else if (startsLine && /^%(?:parse-|lex-)?param\b/.test(text.slice(at, at + 13))) {
      // These braces are Bison's own.
      at = lineEnd(text, at);
    } else if (text.startsWith('/*', at)) {
      at = take(at, blockCommentEnd(text, at));
    } else if (tool === 'lex' && startsLine && /[^\s%]/.test(text.charAt(at))) {
      at = section === 0 ? lineEnd(text, at) : patternEnd(text, at);
    } else if (text[at] === '{' && tool !== 'gperf') {
      at = take(at, actionEnd(text, at));
    } else if (text[at] === '"' || text[at] === "'") {
      at = quotedEnd(text, at);
    } else if (tool === 'lex' && section === 1 && /\S/.test(text.charAt(at))) {
      // An indented rule, or an action without braces: either way not surely C.
      at = patternEnd(text, at);
    } else {
      at++;
    }
  }
  return regions;
}

/** A lex pattern runs to the first space outside quotes and brackets. */
function patternEnd(text: string, start: number): number {
  let inClass = false;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\n' || (!inClass && (character === ' ' || character === '\t'))) return at;
    if (character === '\\') at++;
    else if (character === '"' && !inClass) at = quotedEnd(text, at) - 1;
    else if (character === '[' || character === ']') inClass = character === '[';
  }
  return text.length;
}

function actionEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
    else if (text[at] === '"' || text[at] === "'") at = quotedEnd(text, at) - 1;
    else if (text.startsWith('/*', at)) at = blockCommentEnd(text, at) - 1;
    else if (text.startsWith('//', at)) at = lineEnd(text, at);
  }
  return text.length;
}

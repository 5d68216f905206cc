// Finds declarations in the text of other files, which is far cheaper than their tokens. Each
// function takes C without comments. What is found is then tokenized, and nothing else is.

import type { Span } from '../../../source/span.js';
import { withCWords } from '../words.js';
import { closingParenthesis } from './code-text.js';

/** Each captures the name in one of its groups. */
const SEARCHES = {
  macro: withCWords(/^[ \t]*#[ \t]*define[ \t]+(\w+)/gm),
  /** Passes over directives. A call in an inline function matches too. */
  function: withCWords(/^[ \t]*#(?:.*\\\n)*.*|\b([A-Za-z$]\w*)[ \t\n]*\(/gm),
  /** A tag, the name after a body, or the last name of a `typedef` or `extern`. */
  type: withCWords(
    /\b(?:struct|union)\s+(\w+)\s*\{|\}[ \t\n*]*(\w+)|\b(?:typedef|extern|PARROT_DATA)\b[^;{([]{0,200}?(?:\(\s*\*\s*)?\b(\w+)\s*[;[)]/g,
  ),
};

export type DeclarationKind = keyof typeof SEARCHES;

const DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(["<]?)([^\s">]+)/gm;
const UNDEFINED_TEST = withCWords(/^[ \t]*#[ \t]*(?:ifndef\s+|if\s*!\s*defined[\s(]*)(\w+)/m);
const STRUCT_TYPEDEF = withCWords(/\btypedef\s+struct\s+(\w+)\s+(\w+)\s*[,;]/g);
const AFTER_TYPE = withCWords(/[\w*][\s*]+\w+$/);
const AFTER_KEYWORD = withCWords(/\b(?:return|else|do)\s+\w+$/);
/** What begins or ends a declaration, and the text in which that does not count. */
const DECLARATION_MARK =
  /^[ \t]*#(?:.*\\\n)*.*|extern "C"\s*\{|"(?:\\.|[^"\\\n])*"?|'\\?.'|\)\s*\{|[{};]/gm;

/** Calls `found` with each name that seems to be declared, and the offset after the match. */
export function findDeclared(
  code: string,
  kind: DeclarationKind,
  found: (name: string, end: number) => void,
): void {
  for (const match of code.matchAll(SEARCHES[kind])) {
    const name = match[1] ?? match[2] ?? match[3];
    if (name !== undefined) found(name, match.index + match[0].length);
  }
}

export function includesIn(code: string): { written: string; isSystem: boolean }[] {
  return Array.from(code.matchAll(INCLUDE), ([, quote, written = '']) => ({
    written,
    isSystem: quote === '<',
  }));
}

/** The first name that a directive tests to be undefined, as an include guard does. */
export const firstTestedUndefined = (code: string): string | undefined =>
  UNDEFINED_TEST.exec(code)?.[1];

/** Each `typedef struct Tag Name;`. */
export function structTypedefsIn(code: string): { tag: string; name: string }[] {
  return Array.from(code.matchAll(STRUCT_TYPEDEF), ([, tag = '', name = '']) => ({ tag, name }));
}

export const withoutDirectives = (code: string): string => code.replace(DIRECTIVE, '');

/** The text between a prototype's parentheses, given the first; undefined for anything else. */
export function prototypeParameters(code: string, open: number): string | undefined {
  const close = closingParenthesis(code, open);
  if (close === undefined || !/^\s*[;,\w#]/.test(code.slice(close + 1, close + 80)))
    return undefined;
  const before = code.slice(Math.max(0, open - 200), open).trimEnd();
  const isAfterType = AFTER_TYPE.test(before) && !AFTER_KEYWORD.test(before);
  return isAfterType ? code.slice(open + 1, close) : undefined;
}

/** The top-level declarations and functions, in order. */
export function splitDeclarations(code: string): Span[] {
  const declarations: Span[] = [];
  let start = 0;
  let depth = 0;
  let isFunction = false;
  for (const { 0: mark, index } of code.matchAll(DECLARATION_MARK)) {
    const end = index + mark.length;
    const isLinkageBrace = mark.startsWith('extern') || (mark === '}' && depth === 0);
    if (isLinkageBrace) {
      start = end;
      continue;
    }
    const opensBody = mark.startsWith(')');
    if (opensBody || mark === '{') {
      if (depth === 0) isFunction = opensBody;
      depth++;
    } else if (mark === '}') {
      depth--;
    }
    if (depth === 0 && (mark === ';' || (mark === '}' && isFunction))) {
      declarations.push({ start, end });
      start = end;
    }
  }
  return declarations;
}

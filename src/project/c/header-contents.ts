import { type Macro, macroOf } from '../../languages/c/directives.js';
import { closingParenthesis } from '../../languages/c/recognize/code-text.js';
import { type TypeTable, topLevelTypes } from '../../languages/c/scope/declared-types.js';
import { readSnippet } from '../../languages/c/scope/snippet.js';
import { type Span, spanAt } from '../../source/span.js';
import type { Header } from './header.js';

/** Where a header seems to declare a name. Found by pattern, and read in earnest only on demand. */
export interface Sighting {
  readonly header: Header;
  /** The end of the match, in `header.code`. */
  readonly end: number;
}

/** Each pattern captures the name in one of its groups. */
export const DECLARATION_PATTERNS = {
  macro: /^[ \t]*#[ \t]*define[ \t]+(\w+)/gm,
  /** Passes over directives. A call in an inline function matches too. */
  function: /^[ \t]*#(?:.*\\\n)*.*|\b([A-Za-z]\w*)[ \t\n]*\(/gm,
  /** A tag, the name after a body, or the last name of a `typedef` or `extern`. */
  type: /\b(?:struct|union)\s+(\w+)\s*\{|\}[ \t\n*]*(\w+)|\b(?:typedef|extern|PARROT_DATA)\b[^;{([]{0,200}?(?:\(\s*\*\s*)?\b(\w+)\s*[;[)]/g,
};

export type DeclarationKind = keyof typeof DECLARATION_PATTERNS;

interface Declaration extends Span {
  types?: TypeTable;
}

const DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;
/** What begins or ends a declaration, and the text in which that does not count. */
const DECLARATION_MARK =
  /^[ \t]*#(?:.*\\\n)*.*|extern "C"\s*\{|"(?:\\.|[^"\\\n])*"?|'\\?.'|\)\s*\{|[{};]/gm;

const declarationsByHeader = new WeakMap<Header, readonly Declaration[]>();
const macrosBySighting = new WeakMap<Sighting, readonly Macro[]>();

/** The macro defined at a sighting, of which only that directive is tokenized. */
export function macrosAt(sighting: Sighting): readonly Macro[] {
  let macros = macrosBySighting.get(sighting);
  if (!macros) {
    const { code } = sighting.header;
    let end = code.indexOf('\n', sighting.end);
    while (end >= 0 && code[end - 1] === '\\') end = code.indexOf('\n', end + 1);
    const text = code.slice(code.lastIndexOf('#', sighting.end), end < 0 ? undefined : end);
    macros = readSnippet(text, (c) => c.directives.flatMap((one) => macroOf(one) ?? [])) ?? [];
    macrosBySighting.set(sighting, macros);
  }
  return macros;
}

/** The text between the parentheses of the prototype at a sighting; undefined for anything else. */
export function parameterTextAt({ header: { code }, end }: Sighting): string | undefined {
  const close = closingParenthesis(code, end - 1);
  if (close === undefined || !/^\s*[;,\w#]/.test(code.slice(close + 1, close + 80)))
    return undefined;
  const before = code.slice(Math.max(0, end - 200), end - 1).trimEnd();
  const isAfterType = /[\w*][\s*]+\w+$/.test(before) && !/\b(?:return|else|do)\s+\w+$/.test(before);
  return isAfterType ? code.slice(end, close) : undefined;
}

/** The types of the declaration around a sighting, of which only that declaration is parsed. */
export function typesAt({ header, end }: Sighting): TypeTable | undefined {
  const declarations = declarationsByHeader.get(header) ?? splitDeclarations(header.code);
  declarationsByHeader.set(header, declarations);
  const declaration = spanAt(declarations, end - 1);
  if (!declaration) return undefined;
  const text = (): string => header.code.slice(declaration.start, declaration.end);
  declaration.types ??= readSnippet(text().replace(DIRECTIVE, ''), topLevelTypes) ?? new Map();
  return declaration.types;
}

function splitDeclarations(code: string): Declaration[] {
  const declarations: Declaration[] = [];
  let start = 0;
  let depth = 0;
  let isFunction = false;
  for (const { 0: mark, index } of code.matchAll(DECLARATION_MARK)) {
    if (mark.startsWith('extern')) {
      start = index + mark.length;
    } else if (mark === '{' || (mark[0] === ')' && mark.endsWith('{'))) {
      if (depth++ === 0) isFunction = mark !== '{';
    } else if (mark === '}' && depth === 0) {
      start = index + 1;
    } else if (mark === '}' ? --depth === 0 && isFunction : mark === ';' && depth === 0) {
      declarations.push({ start, end: index + 1 });
      start = index + 1;
    }
  }
  return declarations;
}

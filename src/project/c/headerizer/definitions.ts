import type { CFile } from '../../../languages/c/c-file.js';
import { type Heading, headingsOf } from '../../../languages/c/recognize/headings.js';
import type { Token } from '../../../languages/c/token.js';
import { derived } from '../../../source/derived.js';
import { addTo } from '../../../source/lists.js';
import { type Declaration, readDeclaration } from './declaration.js';

export interface Definition extends Declaration {
  readonly heading: Heading;
  /**
   * Whether a block must declare it. The headerizer reads by layout, and passes over or garbles
   * a heading of an unusual form.
   */
  readonly isRequired: boolean;
}

/** The functions of a file that the headerizer is meant to declare, in order. */
export const headerizedIn = derived((c: CFile): readonly Definition[] => {
  const isSkipped = headerizerSkips(c);
  const end = c.type.kind === 'yacc' ? c.source.text.lastIndexOf('%}') : c.source.text.length;
  return headingsOf(c)
    .filter((heading) => heading.role === 'function' && heading.start < end && !isSkipped(heading))
    .map((heading) => ({
      ...readDeclaration(heading, c),
      heading,
      isRequired: isUsual(heading, c) && isParagraph(heading, c),
    }));
});

/** `#if` branches may each define a function of one name. */
export function byName(definitions: readonly Definition[]): Map<string, Definition[]> {
  const versions = new Map<string, Definition[]>();
  for (const definition of definitions) addTo(versions, definition.name, definition);
  return versions;
}

/** Tells the functions that are marked `HEADERIZER SKIP` or lie below `HEADERIZER STOP`. */
export function headerizerSkips(c: CFile): (heading: Heading) => boolean {
  const { text } = c.source;
  if (!/HEADERIZER S(?:TOP|KIP)/.test(text)) return () => false;
  const stop = c.comments.find((comment) => /^\/\*\s*HEADERIZER STOP/.test(comment.text));
  return ({ first, close }) => {
    if (stop && stop.start < first.start) return true;
    const around = { start: first.previous?.end ?? 0, end: close.next?.start ?? text.length };
    return c.commentsIn(around).some((comment) => comment.text.includes('HEADERIZER SKIP'));
  };
}

/** At the margin, with `static` first, a type and a prototype's parameters, and no directive. */
function isUsual({ start, first, name, close }: Heading, { source }: CFile): boolean {
  if (start > 0 && source.text[start - 1] !== '\n') return false;
  if (first === name || first.text === 'extern' || name.next?.pair !== close) return false;
  if (close.next?.text !== '{' && !close.next?.directive) return false;
  const rest = source.text.slice(first.end, name.start);
  const isStaticLate = /\bstatic\b/.test(rest) && !/^PARROT_/.test(first.text);
  return !isStaticLate && !source.text.slice(start, close.end).includes('#');
}

/**
 * The headerizer takes a heading's whole paragraph, and drops it if it has an `=` or starts with
 * other code. Only a brace at the margin keeps the body out of that paragraph.
 */
function isParagraph({ first, close }: Heading, { source: { text } }: CFile): boolean {
  const { previous } = first;
  if (previous?.text === ';' && !previous.directive && previous.line === first.line - 1)
    return false;
  const brace = close.next as Token;
  if (text[brace.start - 1] === '\n') return true;
  const body = text.slice(brace.end, brace.pair?.end ?? brace.end);
  return /=|\n(?:\n|#|\/\*)/.exec(body)?.[0] !== '=';
}

import { derived } from '../../../source/derived.js';
import { partitionPoint, type Span } from '../../../source/span.js';
import type { CFile } from '../c-file.js';
import type { Signature } from '../declarations.js';
import { PREAMBLE_MARKER } from '../dialect.js';
import { looksLikeMacro } from '../macro-names.js';
import { compiledAfter, type Token, tokenAfter, tokenBefore } from '../token.js';
import { hasOldStyleBody } from './old-style.js';
import { isOpName } from './ops.js';

/** What a definition says before its body: attributes, type, name and parameters. */
export interface Heading extends Span {
  readonly first: Token;
  readonly name: Token;
  /** The parenthesis that ends the parameters. */
  readonly close: Token;
  /** The `{` that opens the body. */
  readonly brace: Token;
  readonly role: Signature['role'];
}

/**
 * The headings of a file's functions, PMC members and ops, in order. They are read from the
 * tokens outside bodies, so this needs no tree and serves grammars and templates too.
 */
export const headingsOf = derived(findHeadings);

/** The last heading of a definition that ends before a token. */
export function headingBefore(c: CFile, { start }: Token): Heading | undefined {
  const headings = headingsOf(c);
  return headings[partitionPoint(headings, ({ end }) => end <= start) - 1];
}

/** The heading of the definition whose body holds a token of code. */
export function headingOfBodyAround(c: CFile, token: Token): Heading | undefined {
  const heading = token.directive ? undefined : headingBefore(c, token);
  if (!heading?.brace.pair) return undefined;
  return heading.brace.index < token.index && token.index < heading.brace.pair.index
    ? heading
    : undefined;
}

function findHeadings(c: CFile): readonly Heading[] {
  const headings: Heading[] = [];
  let classEnd = -1;
  let opensClass = false;
  for (let token = c.tokens[0]; token; token = token.next) {
    if (token.directive) {
      token = token.directive.tokens.at(-1) ?? token;
    } else if (token.text === 'pmclass' && c.type.kind === 'pmc') {
      opensClass = true;
    } else if (token.text === '{') {
      if (opensClass) classEnd = token.pair?.index ?? c.tokens.length;
      // Only `extern "C"` puts a string before a brace.
      else if (tokenBefore(token)?.kind !== 'string') token = blockEnd(token);
      opensClass = false;
    } else if (token.text === '(' && token.pair) {
      const heading = opensClass ? undefined : headingAt(token, token.index < classEnd, c);
      if (heading && !isOldStyleCopy(heading, token, headings.at(-1))) headings.push(heading);
      token = token.pair;
    }
  }
  return headings;
}

/** A second, K&R heading of the same function, which an `#else` keeps for old compilers. */
function isOldStyleCopy({ name }: Heading, open: Token, before: Heading | undefined): boolean {
  return (
    before?.name.text === name.text && before.name.branch !== name.branch && hasOldStyleBody(open)
  );
}

/** Where the next `#if` branch opens the same block again, its heading is read too. */
function blockEnd(open: Token): Token {
  const { branch, pair } = open;
  if (!pair) return open;
  if (!branch || pair.branch === branch) return pair;
  const { branches } = branch.conditional;
  const nextBranch = branches[branches.indexOf(branch) + 1]?.directive.tokens[0];
  return (nextBranch && nextBranch.index < pair.index && nextBranch.previous) || pair;
}

function headingAt(open: Token, isMember: boolean, c: CFile): Heading | undefined {
  const close = open.pair as Token;
  if (close.next?.text === ';') return undefined;
  const name = nameBefore(open);
  if (!name || c.dialect.isAttribute(name.text)) return undefined;
  const last = lastBeforeBody(close, c) ?? (hasOldStyleBody(open) ? close : undefined);
  if (!last) return undefined;
  const first = firstOfHeading(name, c);
  if (first === name && looksLikeMacro(name.text)) return undefined;
  const isOp = isOpName(c.type, name);
  const role = isMember ? 'member' : isOp ? 'op' : 'function';
  const { end } = role === 'function' ? last : close;
  // Adverbs, or the declarations of an old-style definition, may come before the brace.
  let brace = tokenAfter(last);
  while (brace && brace.text !== '{') brace = tokenAfter(brace);
  return brace && { start: first.start, end, first, name, close, brace, role };
}

/** The `f` before the last `(` in `f(void)`, `(f)(void)` and `(*f(int))(void)`. */
function nameBefore({ previous }: Token): Token | undefined {
  if (previous?.directive) return undefined;
  const inner = previous?.text === ')' ? previous.previous : undefined;
  const name = inner?.text === ')' ? inner.pair?.previous : (inner ?? previous);
  return name?.kind === 'name' ? name : undefined;
}

/** Steps over attributes and `:adverbs`. Undefined unless a body follows them. */
function lastBeforeBody(close: Token, { dialect }: CFile): Token | undefined {
  let last = close;
  for (let token = close.next; token; token = last.next) {
    if (token.directive) return compiledAfter(last)?.text === '{' ? last : undefined;
    if (token.text === '{') return last;
    const isAdverb = token.text === ':' || token.text === ',' || /^[:,]$/.test(last.text);
    if (!(isAdverb && token.line === close.line) && !dialect.isAttribute(token.text))
      return undefined;
    last = (token.next?.text === '(' && token.next.pair) || token;
  }
  return undefined;
}

/** A heading reaches back to the item before it, a directive, or a blank line. */
function firstOfHeading(name: Token, { source, dialect }: CFile): Token {
  let first = name;
  for (let token = name.previous; token && !token.directive; token = first.previous) {
    const isFarAbove = token.line < first.line - 1;
    if (isFarAbove && /\n[ \t]*\n/.test(source.text.slice(token.end, first.start))) break;
    if (token.text === ')') {
      const macro = token.pair?.previous;
      if (!macro || !(token.line === first.line || dialect.isAttribute(macro.text))) break;
      first = macro;
    } else if (token.kind === 'punct' ? '*('.includes(token.text) : isPartOfType(token)) {
      first = token;
    } else break;
  }
  return first;
}

const isPartOfType = ({ text }: Token): boolean => !PREAMBLE_MARKER.test(text);

import type { CFile } from '../../languages/c/c-file.js';
import { STATEMENT_KEYWORDS, TAG_KEYWORDS } from '../../languages/c/keywords.js';
import { type Heading, headingsOf } from '../../languages/c/recognize/headings.js';
import {
  isCloser,
  isControlHead,
  isOpener,
  type Token,
  tokenAfter,
  tokenBefore,
} from '../../languages/c/token.js';
import { derived } from '../../source/derived.js';
import { partitionPoint } from '../../source/span.js';

export type BraceRole =
  /** The body of a C function. */
  | 'function'
  /** The body of a PMC's member or of an op, whose `{` ends the heading's line. */
  | 'member'
  /** Any other statements. */
  | 'block'
  /** Of a structure or a union. */
  | 'fields'
  /** An initialiser or an enumeration. */
  | 'list'
  /** Of `extern "C"` or a `pmclass`. */
  | 'definitions';

const enclosersOf = derived(({ tokens }: CFile): readonly (Token | undefined)[] => {
  const enclosers = new Array<Token | undefined>(tokens.length);
  let inCode: Token | undefined;
  let open: Token | undefined;
  for (const token of tokens) {
    if (token.directive !== token.previous?.directive) {
      if (!token.previous?.directive) inCode = open;
      open = token.directive ? undefined : inCode;
    }
    if (token.pair && isCloser(token)) open = enclosers[token.pair.index];
    enclosers[token.index] = open;
    if (token.kind === 'punct' && isOpener(token)) open = token;
  }
  return enclosers;
});

/** The innermost bracket around a token. A bracket stands outside its own pair. */
export const bracketAround = (c: CFile, token: Token): Token | undefined =>
  enclosersOf(c)[token.index];

const rolesOf = derived((_: CFile) => new Map<Token, BraceRole>());

export function braceRole(c: CFile, open: Token): BraceRole {
  const roles = rolesOf(c);
  const role = roles.get(open) ?? findRole(c, open);
  roles.set(open, role);
  return role;
}

function findRole(c: CFile, open: Token): BraceRole {
  const before = tokenBefore(open);
  if (before?.text === '=' || before?.text === 'return') return 'list';
  if (before?.kind === 'string') return 'definitions';
  let word = before;
  while (word?.kind === 'name' && word.text !== 'pmclass') word = tokenBefore(word);
  if (word?.text === 'pmclass') return 'definitions';
  if (word && TAG_KEYWORDS.has(word.text)) return word.text === 'enum' ? 'list' : 'fields';
  if (before && isControlHead(before)) return 'block';
  const heading = headingOfBody(c, open);
  if (heading) return heading.role === 'function' ? 'function' : 'member';
  return holdsStatements(open) || /^[;}:]$/.test(before?.text ?? '') ? 'block' : 'list';
}

export const holdsCode = (role: BraceRole): boolean =>
  role === 'block' || role === 'function' || role === 'member';

/** The last heading of a definition that ends before a token. */
export function headingBefore(c: CFile, { start }: Token): Heading | undefined {
  const headings = headingsOf(c);
  return headings[partitionPoint(headings, ({ end }) => end <= start) - 1];
}

function headingOfBody(c: CFile, open: Token): Heading | undefined {
  const heading = open.directive ? undefined : headingBefore(c, open);
  if (!heading) return undefined;
  // Adverbs, or the declarations of an old-style definition, may stand between the two.
  let token = tokenBefore(open);
  while (token && token.end > heading.end && token.text !== '}' && token.text !== '{')
    token = tokenBefore(token);
  return token?.end === heading.end ? heading : undefined;
}

function holdsStatements(open: Token): boolean {
  const end = open.pair?.index ?? open.index;
  for (let token = tokenAfter(open); token && token.index < end; token = tokenAfter(token)) {
    if (token.text === ';' || STATEMENT_KEYWORDS.has(token.text)) return true;
    if (token.text === '(') token = token.pair ?? token;
  }
  return false;
}

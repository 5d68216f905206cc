import type { CFile } from '../../languages/c/c-file.js';
import { macroBodyAt } from '../../languages/c/directives.js';
import { ASSIGNMENT_OPERATORS } from '../../languages/c/keywords.js';
import { braceRole } from '../../languages/c/recognize/braces.js';
import { colonOwner, colonRole } from '../../languages/c/recognize/colons.js';
import { isBinaryOperator, PRECEDENCE } from '../../languages/c/recognize/operators.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import {
  isCloser,
  isControlHead,
  isOpener,
  type Token,
  tokensLeftOf,
} from '../../languages/c/token.js';
import { between } from '../../source/span.js';
import { mayStartLine } from '../spacing/pmc-lines.js';

/** What a break costs, by what it splits. Each open bracket adds `NESTING`. */
const COST = {
  statement: 0,
  body: 2,
  clause: 6,
  comma: 10,
  conditional: 12,
  operator: 14,
  assignment: 24,
  strings: 20,
  attribute: 4,
  opener: 22,
  member: 70,
} as const;
const NESTING = 16;

/** The kinds in order of binding: `;` separates larger parts of a line than `,`, and so on. */
const LOOSEST_FIRST: readonly BreakKind[] = [
  ...(['statement', 'body', 'attribute', 'clause', 'comma', 'opener', 'assignment'] as const),
  ...(['conditional', 'operator', 'strings', 'member'] as const),
];
/** More than the precedence of any operator. */
const RANKS_PER_KIND = 20;

export type BreakKind = keyof typeof COST;

/** A place where a line may be broken, just before a token. */
export interface Break {
  readonly token: Token;
  readonly kind: BreakKind;
  readonly cost: number;
  /** The innermost bracket that is open there. */
  readonly open: Token | undefined;
  /** Higher for a break that lies deeper in the statement's structure. */
  readonly rank: number;
}

/** The places where the tokens of one line may be broken. */
export function breaksAmong(c: CFile, tokens: readonly Token[], outer: readonly Token[]): Break[] {
  const regions = rigidRegions(c);
  const directive = tokens[0]?.directive;
  const bodyStart = macroBodyAt(tokens[0])?.[0];
  const open = [...outer];
  const breaks: Break[] = [];
  // A statement whose operators end their lines keeps to that style.
  const trails = [tokens[0]?.previous, tokens.at(-1)].some(
    (one) => one && isBinaryOperator(c, one),
  );
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    if (before && isOpener(before)) open.push(before);
    const isInHead =
      directive && token.index < (bodyStart?.index ?? directive.tokens[3]?.index ?? 0);
    const kind =
      !before || isInHead
        ? undefined
        : token === bodyStart
          ? 'body'
          : kindOf(c, before, token, open.at(-1), trails);
    if (
      before &&
      kind &&
      regions.allowsBreakAt(before.end) &&
      mayStartLine(c, token) &&
      !/\\/.test(c.source.slice(between(before, token)))
    ) {
      const depth = open.length;
      const binding =
        kind === 'conditional'
          ? conditionalDepth(token)
          : kind === 'operator'
            ? (PRECEDENCE.get((trails ? before : token).text) ?? 0)
            : 0;
      breaks.push({
        token,
        kind,
        cost: COST[kind] + binding + depth * NESTING,
        open: open.at(-1),
        rank:
          (depth * LOOSEST_FIRST.length + LOOSEST_FIRST.indexOf(kind)) * RANKS_PER_KIND + binding,
      });
    }
    if (isCloser(token)) open.pop();
  });
  return breaks;
}

/** How many other conditionals a `?` or its `:` lies in: 1 for the second `?` of `a ? b : c ? d : e`. */
function conditionalDepth(operator: Token): number {
  let depth = 0;
  for (const token of tokensLeftOf((operator.text === ':' && colonOwner(operator)) || operator)) {
    if (isOpener(token) || /^[,;}]$/.test(token.text)) break;
    if (token.text === '?') depth++;
  }
  return Math.min(depth, RANKS_PER_KIND - 1);
}

function kindOf(
  c: CFile,
  before: Token,
  token: Token,
  open: Token | undefined,
  trails: boolean,
): BreakKind | undefined {
  if (/^[,;)\]]$/.test(token.text) || token.text === '##' || before.text === '##') return undefined;
  // At the start of a line, `#` would begin a directive.
  if (token.text === '#' && !token.directive) return undefined;
  if (before.text === ';') {
    if (open?.previous?.text === 'for') return 'clause';
    // The statements in `RUN(a; b;)` are first moved below the `(`, by `openMacroBlock`.
    const isArgument = open?.text === '(' && open.line === token.line;
    return isArgument || token.text === '}' ? undefined : 'statement';
  }
  // A comma that starts its line would be left alone on it.
  if (before.text === ',' && token.text !== '}') return c.startsLine(before) ? undefined : 'comma';
  if (token.text === '}' || token.text === '{') return undefined;
  if (before.text === '{') return braceRole(c, before) === 'block' ? 'body' : undefined;
  if (isControlHead(before))
    return token.text === 'if' && before.text === 'else' ? undefined : 'body';
  if (before.text === ':' && colonRole(c, before) === 'label') return 'body';
  if (token.text === '?' || (token.text === ':' && colonRole(c, token) === 'conditional'))
    return 'conditional';
  if (isBinaryOperator(c, trails ? before : token)) return 'operator';
  if (ASSIGNMENT_OPERATORS.has(before.text)) return 'assignment';
  if (before.kind === 'string' || token.kind === 'string') {
    if (before.kind === token.kind || (before.kind === 'string' && token.kind === 'name'))
      return 'strings';
  }
  if (before.text === ')' && token.kind === 'name' && c.dialect.isAttribute(token.text) && !open)
    return 'attribute';
  if (before.text === '(' && before.previous?.kind === 'name')
    return opensParameters(before) ? undefined : 'opener';
  return token.text === '->' && before.text === ')' ? 'member' : undefined;
}

/** The headerizer misses a definition's first parameter unless it follows the `(` on its line. */
function opensParameters({ pair, directive }: Token): boolean {
  return !directive && pair?.next?.text === '{';
}

import { derived } from '../../../source/derived.js';
import { partitionPoint, type Span, spanAt, through } from '../../../source/span.js';
import type { CFile } from '../c-file.js';
import { PMC_TYPED_CALLS } from '../dialect.js';
import { isSpaceMeaningful } from '../meaningful-space.js';
import { type Token, tokenAfter } from '../token.js';
import { followsOpKeyword } from './ops.js';
import { unbalancedArguments } from './unbalanced-arguments.js';

const PMC_CALLS = new Set([...PMC_TYPED_CALLS, 'SUPER', 'UNUSED']);
const OP_CALLS = new Set(['OFFSET', 'ADDRESS', 'NEXT']);

/** What is not read as C, mostly by the PMC and ops compilers, and must keep its lines. All lists are sorted. */
export class RigidRegions {
  /** The heads of a `pmclass`, its members and ops, up to the brace or semicolon. */
  readonly signatures: Span[] = [];
  /** Of PMC members, up to the parameter list. */
  readonly returnTypes: Span[] = [];
  readonly opBodies: Span[] = [];
  /** Such as `SELF.name(...)`, which the PMC and ops compilers look for within one line. */
  readonly calls: Span[] = [];
  /** Such as `IF_ON(if (ok) {)`. They are not C by themselves, so they have no layout. */
  readonly blockParts: readonly Span[];

  constructor(private readonly c: CFile) {
    this.blockParts = unbalancedArguments(c);
    if (c.type.kind === 'pmc') this.#readPmc(c);
    if (c.type.kind === 'ops') this.#readOps(c.code);
  }

  /** Whether a new line may begin at this place. */
  allowsBreakAt(offset: number): boolean {
    if (spanAt(this.signatures, offset) || spanAt(this.calls, offset)) return false;
    if (spanAt(this.blockParts, offset)) return false;
    const { tokens } = this.c;
    const next = tokens[partitionPoint(tokens, ({ start }) => start < offset)];
    return !next || next.previous?.end !== next.start || !isSpaceMeaningful(this.c, next);
  }

  #readPmc(c: CFile): void {
    const keyword = c.tokensNamed('pmclass').find(({ directive }) => !directive);
    if (keyword) this.#readClass(keyword);
    for (let token = c.tokens[0]; token; token = token.next) {
      if (token.kind !== 'name' || token.next?.text !== '(' || token.directive) continue;
      const isMethod =
        token.previous?.text === '.' && token.previous.previous?.text.endsWith('SELF');
      if (isMethod || PMC_CALLS.has(token.text)) addCall(this.calls, token, token.next);
    }
  }

  #readClass(keyword: Token): void {
    const open = this.#readSignature(keyword);
    const end = open?.pair?.start ?? 0;
    for (let first = open && tokenAfter(open); first && first.start < end; ) {
      const stop = this.#readSignature(first);
      first = stop && tokenAfter(stop.text === '{' ? (stop.pair ?? stop) : stop);
    }
  }

  #readOps(code: readonly Token[]): void {
    for (const token of code) {
      if (OP_CALLS.has(token.text)) addCall(this.calls, token, token.next);
      const isOp = token.next && followsOpKeyword(token.next);
      if (!isOp || token.start < (this.signatures.at(-1)?.end ?? 0)) continue;
      const first = token.previous?.line === token.line ? token.previous : token;
      const open = this.#readSignature(first);
      if (open?.pair) this.opBodies.push(through(open, open.pair));
    }
  }

  /** Returns the brace or semicolon that ends it. */
  #readSignature(first: Token): Token | undefined {
    let last: Token | undefined = first;
    let parameters: Token | undefined;
    while (last && last.text !== '{' && last.text !== ';') {
      if (last.text === '(') parameters ??= last;
      last = tokenAfter(last);
    }
    this.signatures.push({ start: first.start, end: last?.end ?? Number.POSITIVE_INFINITY });
    if (parameters) this.returnTypes.push(through(first, parameters));
    return last;
  }
}

function addCall(spans: Span[], first: Token, open: Token | undefined): void {
  const isNested = first.start < (spans.at(-1)?.end ?? 0);
  if (open?.text === '(' && open.pair && !isNested) spans.push(through(first, open.pair));
}

export const rigidRegions = derived((c: CFile) => new RigidRegions(c));

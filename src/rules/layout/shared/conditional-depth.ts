import type { CFile } from '../../../languages/c/c-file.js';
import { includeGuards } from '../../../languages/c/include-guard.js';
import type { Branch, Conditional } from '../../../languages/c/token.js';

const known = new WeakMap<CFile, ReadonlyMap<Branch, number>>();

/** How many `#if` levels are round a branch, leaving out those that pdd07 does not count. */
export function conditionalDepth(c: CFile, branch: Branch | undefined): number {
  if (!branch) return 0;
  const depths = known.get(c) ?? measure(c);
  known.set(c, depths);
  return depths.get(branch) ?? 0;
}

export function isExempt({ branches }: Conditional): boolean {
  const test = branches[0]?.directive.tokens ?? [];
  return test.some(({ text }) => text === 'PARROT_IN_CORE' || text === '__cplusplus');
}

function measure(c: CFile): Map<Branch, number> {
  const guards = new Set(includeGuards(c).map((guard) => guard.conditional));
  const depths = new Map<Branch, number>();
  for (const directive of c.directives) {
    const { conditional, branch } = directive;
    if (!conditional || conditional.branches[0]?.directive !== directive) continue;
    const outer = (branch && depths.get(branch)) ?? 0;
    const depth = guards.has(conditional) || isExempt(conditional) ? outer : outer + 1;
    for (const inner of conditional.branches) depths.set(inner, depth);
  }
  return depths;
}

import type { CFile } from '../languages/c/c-file.js';
import { guardConditionals } from '../languages/c/recognize/include-guard.js';
import type { Branch, Conditional, Directive } from '../languages/c/token.js';
import { derived } from '../source/derived.js';

/** Spaces after `#` for each level. */
export const DIRECTIVE_STEP = 2;

const depthsOf = derived(measure);

/** How many `#if` levels are around a branch, leaving out those that pdd07 does not count. */
export function conditionalDepth(c: CFile, branch: Branch | undefined): number {
  return (branch && depthsOf(c).get(branch)) ?? 0;
}

/** Whether Parrot's own test passes over an `#if`. */
export function isExempt({ branches }: Conditional): boolean {
  const test = branches[0]?.directive.tokens ?? [];
  return test.some(({ text }) => text === 'PARROT_IN_CORE' || text === '__cplusplus');
}

/** The two exceptions that pdd07 names: a test of `PARROT_IN_CORE` alone, and a `_GUARD`. */
function isExemptByStandard({ tokens }: Directive): boolean {
  const names = tokens.slice(2).filter(({ kind, text }) => kind === 'name' && text !== 'defined');
  return names.every(({ text }) => /^PARROT_IN_CORE$|_GUARD_*$/.test(text));
}

/** For other guards and exempt tests, the author chooses. The first directive within shows how. */
function isIndentedByChoice(test: Directive, next: Directive | undefined, outer: number): boolean {
  const [hash, word] = next?.tokens ?? [];
  if (!hash || !word || isExemptByStandard(test)) return false;
  return word.start - hash.end === (outer + 1) * DIRECTIVE_STEP;
}

function measure(c: CFile): Map<Branch, number> {
  const depths = new Map<Branch, number>();
  c.directives.forEach((directive, index) => {
    const { conditional, branch } = directive;
    if (!conditional || conditional.branches[0]?.directive !== directive) return;
    const outer = (branch && depths.get(branch)) ?? 0;
    let inside = index + 1;
    while (c.directives[inside]?.conditional === conditional) inside++;
    const addsLevel =
      (!guardConditionals(c).has(conditional) && !isExempt(conditional)) ||
      isIndentedByChoice(directive, c.directives[inside], outer);
    for (const inner of conditional.branches) depths.set(inner, addsLevel ? outer + 1 : outer);
  });
  return depths;
}

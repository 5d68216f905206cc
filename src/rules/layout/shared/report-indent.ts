import type { OptionSpec, RuleContext } from '../../../engine/rule.js';
import { conditionalDepth } from '../../../format/conditional-depth.js';
import { LEVEL } from '../../../format/grid.js';
import type { Misplaced } from '../../../format/indentation/misplaced.js';
import { misplacedLines } from '../../../format/indentation/model.js';
import { driftOf, type Placement, type Role } from '../../../format/indentation/placer.js';
import type { CFile } from '../../../languages/c/c-file.js';
import { derived } from '../../../source/derived.js';

export const SCOPE_OPTION: OptionSpec<string> = {
  default: 'all',
  choices: ['all', 'conditionals'],
  description:
    "`conditionals` reports only what Parrot's own test looks for: within an `#if`, a line after a " +
    'statement that is off by something other than whole levels',
};

export const columns = (count: number): string => `${count} column${count === 1 ? '' : 's'}`;

export const indentAdvice = (expected: number, actual: number): string =>
  expected === 0
    ? 'Start this line at the margin'
    : `Indent this line ${columns(expected)}, not ${actual}`;

interface IndentReport {
  readonly role: Role;
  readonly message: (line: Placement) => string;
  readonly scope?: string;
  readonly isFixable?: (misplaced: Misplaced) => boolean;
}

/** Reports the misplaced lines of one role. */
export function reportMisplaced(
  { c, report }: Pick<RuleContext, 'c' | 'report'>,
  { role, message, scope, isFixable }: IndentReport,
): void {
  if (scope === 'conditionals' && !hasConditionalStatements(c)) return;
  for (const misplaced of misplacedLines(c)) {
    const { line, moved, edits } = misplaced;
    if ((line.role === 'item' ? 'statement' : line.role) !== role) continue;
    if (scope === 'conditionals' && !moved.some((one) => isSeenByParrot(c, one))) continue;
    report({
      at: line.token,
      message: message(line),
      fix: isFixable?.(misplaced) === false ? undefined : { safety: 'safe', edits },
    });
  }
}

const hasConditionalStatements = derived((c: CFile): boolean =>
  c.code.some(
    ({ branch, previous }) =>
      branch !== undefined &&
      (previous?.text === ';' || previous?.text === '{') &&
      conditionalDepth(c, branch) > 0,
  ),
);

function isSeenByParrot(c: CFile, line: Placement): boolean {
  const { token, actual, expected, role } = line;
  if (role === 'continuation' || conditionalDepth(c, token.branch) === 0) return false;
  if (token.previous?.text === '{' && expected === LEVEL && line.anchor?.actual === 0) return true;
  return actual > 0 && token.previous?.text === ';' && driftOf(line) % LEVEL !== 0;
}

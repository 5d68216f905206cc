import { maxOf } from '../source/lists.js';
import type { Invocation } from './format.js';
import type { RuleCount } from './statistics.js';
import { counted, printable } from './text.js';

export interface Step {
  readonly command: string;
  readonly purpose: string;
}

export const DEFAULT_BASELINE = '.parrot-lint-baseline.json';
const REPORT = 'parrot-lint-report.html';

/** As a comment, the purpose can be pasted along with its command. */
export function stepLines(steps: readonly Step[], dim = (text: string): string => text): string[] {
  const width = maxOf(steps.map(({ command }) => command.length));
  return steps.map(
    ({ command, purpose }) => `  ${printable(command).padEnd(width)}  ${dim(`# ${purpose}`)}`,
  );
}

/** What to run next. `counts` has the most severe rule first. `isCut` if findings were left out. */
export function nextSteps(
  counts: readonly RuleCount[],
  unsafe: number,
  isCut: boolean,
  { commandWith, configured, canRecord, baseline }: Invocation,
): Step[] {
  const safe = counts.reduce((sum, { fixable }) => sum + fixable, 0);
  const [first] = counts;
  const steps: Step[] = [];
  const add = (command: string, purpose: string): void => void steps.push({ command, purpose });
  if (safe > 0) add(commandWith('--fix'), `Fix ${counted(safe, 'finding')}`);
  if (unsafe > 0) {
    const what = safe > 0 ? `${unsafe} more` : counted(unsafe, 'finding');
    add(
      commandWith('--fix', '--unsafe-fixes'),
      `Fix ${what}; this can change meaning, so review it`,
    );
  }
  if (isCut && canRecord) {
    add(
      commandWith('--write-baseline', baseline ?? DEFAULT_BASELINE),
      'Record the present findings',
    );
    if (!baseline)
      add(commandWith('--baseline', DEFAULT_BASELINE), 'From then on, see only new ones');
  }
  if (isCut && first && counts.some(({ rule }) => rule !== first.rule))
    add(commandWith('--select', first.rule), 'See the findings of one rule');
  if (first) add(configured('explain', first.rule), 'Read why a rule is there');
  if (isCut) {
    add(`${commandWith('--format', 'html')} > ${REPORT}`, 'Write a report to open in a browser');
    add(commandWith('--max-findings', '0'), 'See every finding here');
  }
  return steps;
}

import {
  type Fix,
  type OptionSpec,
  type RuleContext,
  safeFix,
  type Visitor,
} from '../../../engine/rule.js';
import { followerEdits } from '../../../format/followers.js';
import { isHandWritten } from '../../../format/lines.js';
import type { Owner } from '../../../format/spacing/gaps.js';
import { type Misspaced, misspacedGaps } from '../../../format/spacing/model.js';
import type { CFile } from '../../../languages/c/c-file.js';
import type { Token } from '../../../languages/c/token.js';
import { blankEnd } from '../../../source/blanks.js';
import { EditMap } from '../../../source/edit-map.js';
import { addTo } from '../../../source/lists.js';
import { byStart, type Edit, replace, type Span } from '../../../source/span.js';

export const DEFINITIONS_OPTION: OptionSpec<boolean> = {
  default: true,
  description: "Check `#define`, `#elif` and `typedef` lines, which Parrot's own test skips",
};

export const extendedOption = (subjects: string): OptionSpec<boolean> => ({
  default: true,
  description: `Also check ${subjects}, as a \`may\`. Off in all presets but the default`,
});

export function isOnDefinitionLine({ source }: CFile, { directive, line }: Token): boolean {
  if (directive) return directive.name === 'define' || directive.name === 'elif';
  return source.text.startsWith('typedef', blankEnd(source.text, source.lineStart(line)));
}

export const subjectOf = ({ gap, left, right }: Misspaced): Token =>
  gap.subject === 'left' ? left : right;

/** The edit that gives a gap its width. */
export const gapEdit = (fault: Misspaced): Edit =>
  replace(fault, fault.gap.width === 'none' ? '' : ' ');

/** What a rule reports for a wrong gap. */
export interface Wording {
  readonly at: Span;
  readonly message: string;
  /** If left out, the fix gives the gap its width. An empty list means that there is no fix. */
  readonly edits?: readonly Edit[];
}

/** With more findings in a file, those of each line share one fix. That saves much memory. */
const MOST_SEPARATE_FIXES = 10_000;

type Context = Pick<RuleContext, 'c' | 'report'> & { readonly options: { extended?: boolean } };

/**
 * Makes a rule of the gaps that it owns. `word` is also given the rule's faults before and after
 * this one, and returns nothing for one that the rule lets pass.
 */
export function gapView(
  { c, report, options }: Context,
  owner: Owner,
  word: (fault: Misspaced, previous?: Misspaced, next?: Misspaced) => Wording | undefined,
): Visitor {
  const isBeyondStandard = owner === 'punctuation-spacing';
  const isExtended = isBeyondStandard || options.extended === true;
  return {
    file() {
      const faults = misspacedGaps(c, owner, isExtended);
      const byLine = new Map<number, number[]>();
      for (const [index, fault] of faults.entries()) addTo(byLine, subjectOf(fault).line, index);
      for (const [line, indexes] of byLine) {
        const findings = indexes.flatMap((index) => {
          const fault = faults[index] as Misspaced;
          const wording = word(fault, faults[index - 1], faults[index + 1]);
          const isLesser = fault.gap.isExtended && !isBeyondStandard;
          return wording ? { edits: [gapEdit(fault)], isLesser, ...wording } : [];
        });
        const all = findings.flatMap(({ edits }) => edits);
        const sharesFix = faults.length > MOST_SEPARATE_FIXES && isHandWritten(c, line);
        const shared = fixWithFollowers(c, line, all) ?? (sharesFix ? safeFix(all) : undefined);
        for (const { at, message, edits, isLesser } of findings) {
          const fix = edits.length > 0 ? (shared ?? safeFix(edits)) : undefined;
          report({ at, message, fix, ...(isLesser && { level: 'may', isNeverMust: true }) });
        }
      }
    },
  };
}

/** One fix for the whole line, where the lines that continue it have to move too. */
function fixWithFollowers(c: CFile, line: number, edits: Edit[]): Fix | undefined {
  const start = edits.sort(byStart)[0]?.start ?? -1;
  if (start < c.source.lineStart(line) || !isHandWritten(c, line)) return undefined;
  const [first] = c.tokensIn({ start, end: c.source.lineEnd(line) });
  const map = new EditMap(edits);
  const shiftOf = (token: Token): number => (map.after(token.start) ?? token.start) - token.start;
  const followers = first ? followerEdits(c, first, shiftOf) : [];
  return followers.length > 0 ? safeFix(edits, followers) : undefined;
}

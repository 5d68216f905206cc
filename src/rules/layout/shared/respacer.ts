import { type Fix, type OptionSpec, type RuleContext, safeFix } from '../../../engine/rule.js';
import { followerEdits } from '../../../format/followers.js';
import { isHandWritten } from '../../../format/lines.js';
import { growth, withPaddingAdjusted } from '../../../format/padding.js';
import { isSurelyC } from '../../../format/surely-c.js';
import type { CFile } from '../../../languages/c/c-file.js';
import { rigidRegions } from '../../../languages/c/recognize/rigid-regions.js';
import type { Token } from '../../../languages/c/token.js';
import { blankEnd } from '../../../source/blanks.js';
import { addTo } from '../../../source/lists.js';
import { type Edit, type Span, spanAt } from '../../../source/span.js';

export const DEFINITIONS_OPTION: OptionSpec<boolean> = {
  default: true,
  description: "Check `#define`, `#elif` and `typedef` lines, which Parrot's own test skips",
};

export function isOnDefinitionLine({ source }: CFile, { directive, line }: Token): boolean {
  if (directive) return directive.name === 'define' || directive.name === 'elif';
  return source.text.startsWith('typedef', blankEnd(source.text, source.lineStart(line)));
}

interface Fault {
  readonly at: Span;
  readonly message: string;
  readonly edits: readonly Edit[];
}

/**
 * Reports a rule's faults of spacing within lines, with fixes that keep what was aligned by hand.
 */
export class Respacer {
  readonly #byLine = new Map<number, Fault[]>();

  constructor(private readonly context: Pick<RuleContext, 'c' | 'report'>) {}

  /** `token` is where the fault lies; the edits are on its line. */
  add(token: Token, at: Span, message: string, ...edits: Edit[]): void {
    const { c, report } = this.context;
    if (!isSurelyC(c, token)) return;
    const { stringified } = rigidRegions(c);
    const changesString = edits.some(
      ({ start }) => (spanAt(stringified, start)?.start ?? start) < start,
    );
    if (edits.length === 0 || changesString) {
      report({ at, message });
      return;
    }
    addTo(this.#byLine, token.line, { at, message, edits });
  }

  /** Call once the file has been seen. */
  finish(): void {
    const { c, report } = this.context;
    for (const [line, faults] of this.#byLine) {
      const shared = alignedFix(c, line, faults);
      for (const { at, message, edits } of faults)
        report({ at, message, fix: shared ?? safeFix(...edits) });
    }
  }
}

/** One fix for the whole line, where other text has to move or stay put along with it. */
function alignedFix(c: CFile, line: number, faults: readonly Fault[]): Fix | undefined {
  if (!isHandWritten(c, line)) return undefined;
  const own = faults
    .flatMap((fault) => fault.edits)
    .sort((a, b) => a.start - b.start)
    .filter((edit, index, all) => edit.start !== all[index - 1]?.start);
  const edits = withPaddingAdjusted(c, line, own);
  const [first] = c.tokensIn({ start: own[0]?.start ?? 0, end: c.source.lineEnd(line) });
  const shiftOf = (token: Token): number =>
    edits.reduce((sum, edit) => (edit.end <= token.start ? sum + growth(edit) : sum), 0);
  const followers = first ? followerEdits(c, first, shiftOf) : [];
  return edits.length + followers.length > own.length ? safeFix(...edits, ...followers) : undefined;
}

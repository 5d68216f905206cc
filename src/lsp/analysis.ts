import type { Diagnostic, Range, TextEdit } from 'vscode-languageserver';
import { applyFixes } from '../engine/apply.js';
import { check } from '../engine/check.js';
import type { Finding } from '../engine/finding.js';
import { fix, inScope } from '../engine/fix.js';
import type { Opened } from '../workspace/run/checker.js';
import { editsBetween, linesOf, rangeOf, textEdits } from './positions.js';

/** Error, Warning and Information. */
const SEVERITIES = { must: 1, should: 2, may: 3 } as const;

/** Each costs a reading of the whole file, and no menu has room for more. */
const MOST_QUICK_FIXES = 20;

export interface QuickFix {
  readonly diagnostic: Diagnostic;
  readonly title: string;
  readonly isSafe: boolean;
  readonly edits: TextEdit[];
}

/** What is known of one version of a document. */
export class Analysis {
  readonly #findings: Finding[];
  #allFixes: TextEdit[] | undefined;

  constructor(private readonly opened: Opened) {
    this.#findings = check(opened.document, opened.checks);
  }

  diagnostics(): Diagnostic[] {
    return this.#findings.map((finding) => this.#diagnostic(finding));
  }

  /** For the findings on the lines of a range, those under it first. */
  quickFixes(range: Range): QuickFix[] {
    const { document } = this.opened;
    const { source } = document;
    const lines = linesOf(range, source);
    const cursor = lines.start + range.start.character;
    const distance = ({ start, end }: Finding): number => Math.max(start - cursor, cursor - end, 0);
    return this.#findings
      .filter(({ fix, start, end }) => fix && start <= lines.end && end >= lines.start)
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, MOST_QUICK_FIXES)
      .flatMap((finding) => {
        const applied = finding.fix && applyFixes(document, [finding.fix]);
        if (!applied) return [];
        const edits = finding.fix.resave
          ? editsBetween(source, applied.document.source)
          : textEdits(applied.edits, source);
        const isSafe = finding.fix.safety === 'safe';
        const title = isSafe ? finding.message : `${finding.message} (unsafe)`;
        return edits.length > 0
          ? [{ diagnostic: this.#diagnostic(finding), title, isSafe, edits }]
          : [];
      });
  }

  /** What `--fix` would do. */
  allFixes(): TextEdit[] {
    this.#allFixes ??= this.fixesIn(undefined);
    return this.#allFixes;
  }

  fixesIn(range: Range | undefined): TextEdit[] {
    const { document, checks } = this.opened;
    const within = range && [linesOf(range, document.source)];
    if (!inScope(this.#findings, within).some(({ fix }) => fix?.safety === 'safe')) return [];
    const done = fix(document, checks, { unsafe: false, within });
    return editsBetween(document.source, done.document.source);
  }

  #diagnostic(finding: Finding): Diagnostic {
    return {
      range: rangeOf(finding, this.opened.document.source),
      severity: SEVERITIES[finding.level],
      code: finding.rule.id,
      source: 'parrot-lint',
      message: finding.message,
    };
  }
}

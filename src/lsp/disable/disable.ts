import { applyFixes } from '../../engine/apply.js';
import { check } from '../../engine/check.js';
import type { Finding } from '../../engine/finding.js';
import { commentFix } from '../../engine/rule.js';
import { Suppressions } from '../../engine/suppressions.js';
import type { Edit } from '../../source/span.js';
import type { Opened } from '../../workspace/run/checker.js';
import { forFile, forLine, type Proposal } from './comments.js';

export interface Disabling {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** Suppression comments for the findings of one version of a document. */
export class Disabler {
  /** Editors ask again at each move of the cursor, and an answer costs a check of the file. */
  readonly #known = new Map<string, Proposal | undefined>();

  constructor(
    private readonly opened: Opened,
    private readonly findings: readonly Finding[],
  ) {}

  /** For its line and for the file, where a comment can do that and change nothing else. */
  offers(finding: Finding): Disabling[] {
    const { document } = this.opened;
    const { id, wholeFile } = finding.rule;
    // The cure for a needless comment is not another.
    if (id === 'unused-suppression') return [];
    const line = document.source.lineAt(finding.start);
    const near = wholeFile
      ? undefined
      : this.#best(`${id} ${line}`, finding, forLine(document, id, line));
    const whole = this.#best(id, finding, forFile(document, id));
    const place =
      near?.lines && near.lines[0] < near.lines[1]
        ? `lines ${near.lines.join(' to ')}`
        : 'this line';
    return [
      ...(near ? [{ title: `Disable ${id} for ${place}`, edits: near.edits }] : []),
      ...(whole ? [{ title: `Disable ${id} for this file`, edits: whole.edits }] : []),
    ];
  }

  #best(key: string, finding: Finding, proposals: Iterable<Proposal>): Proposal | undefined {
    if (!this.#known.has(key)) this.#known.set(key, this.#choose(finding, proposals));
    return this.#known.get(key);
  }

  /** Of those that are sound and work, the first that brings no new finding, or else the first. */
  #choose({ rule, start }: Finding, proposals: Iterable<Proposal>): Proposal | undefined {
    const { document, checks } = this.opened;
    const earlier = new Suppressions(document, checks);
    const ofOtherRules = (findings: readonly Finding[]): number =>
      findings.filter((other) => other.rule !== rule).length;
    let fallback: Proposal | undefined;
    for (const proposal of proposals) {
      // Adding a name to a comment parts nothing; a new line could part a comment from its code.
      if (proposal.edits.some((edit) => earlier.wouldStrand(edit))) continue;
      const applied = applyFixes(document, [commentFix(proposal.edits)]);
      if (!applied) continue;
      const after = new Suppressions(applied.document, checks);
      const added = proposal.edits
        .filter((edit) => edit.start <= start)
        .map(({ text }) => text)
        .join('');
      const line = document.source.lineAt(start) + added.split('\n').length - 1;
      const unsure = ({ all }: Suppressions): number => all.filter(({ isSure }) => !isSure).length;
      if (!after.cover(rule, line) || unsure(after) > unsure(earlier)) continue;
      // A comment that ends up in a string or inside another is not one.
      const comments = proposal.edits.filter(({ text }) => text.includes('parrot-lint-')).length;
      if (after.all.length !== earlier.all.length + comments) continue;
      const sound = { ...proposal, edits: applied.edits };
      if (ofOtherRules(check(applied.document, checks)) <= ofOtherRules(this.findings))
        return sound;
      fallback ??= sound;
    }
    return fallback;
  }
}

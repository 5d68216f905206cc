import type { Diagnostic, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { BatchFinder, type Fixable } from '../engine/batch.js';
import { check } from '../engine/check.js';
import type { Finding } from '../engine/finding.js';
import { fix, inScope } from '../engine/fix.js';
import { type EditableFiles, NO_OTHER_FILES, NOT_IN_RUN } from '../engine/other-files.js';
import type { Opened } from '../workspace/run/checker.js';
import { Disabler } from './disable/disable.js';
import { editsBetween, linesOf, rangeOf, textEdits } from './positions.js';

/** Error, Warning and Information. */
const SEVERITIES = { must: 1, should: 2, may: 3 } as const;

/** Each costs a reading of the whole file, and no menu has room for more. */
const MOST_QUICK_FIXES = 20;
const MOST_RULES_TO_DISABLE = 4;

export interface QuickFix {
  readonly diagnostic: Diagnostic;
  readonly title: string;
  readonly isPreferred: boolean;
  readonly edit: WorkspaceEdit;
}

export type OpenedAt = Opened & { readonly uri: string };

/** Another file of the project as the editor has it, by its path from the root, if it can change. */
export type OpenOther = (path: string) => Promise<OpenedAt | undefined>;

/** What is known of one version of a document. */
export class Analysis {
  readonly findings: Finding[];
  /** Those that the baseline does not record. Formatting fixes the others too, as `--fix` does. */
  readonly #shown: readonly Finding[];
  readonly #disabler: Disabler;
  #allFixes: TextEdit[] | undefined;

  constructor(
    readonly opened: OpenedAt,
    private readonly openOther: OpenOther,
    newOnes: (findings: readonly Finding[]) => readonly Finding[],
  ) {
    this.findings = check(opened.document, opened.checks);
    this.#shown = newOnes(this.findings);
    this.#disabler = new Disabler(opened, this.findings);
  }

  diagnostics(): Diagnostic[] {
    return this.#shown.map((finding) => this.#diagnostic(finding));
  }

  /** For the findings on the lines of a range, those under it first: fixes, then suppressions. */
  async quickFixes(range: Range): Promise<QuickFix[]> {
    const { source } = this.opened.document;
    const lines = linesOf(range, source);
    const cursor = lines.start + range.start.character;
    const distance = ({ start, end }: Finding): number => Math.max(start - cursor, cursor - end, 0);
    const near = this.#shown
      .filter(({ start, end }) => start <= lines.end && end >= lines.start)
      .sort((a, b) => distance(a) - distance(b));
    const fixable = near.filter((finding): finding is Fixable => finding.fix !== undefined);
    const fixes = await Promise.all(
      fixable.slice(0, MOST_QUICK_FIXES).map((finding) => this.#quickFix(finding)),
    );
    const rules = [...new Set(near.map(({ rule }) => rule))].slice(0, MOST_RULES_TO_DISABLE);
    const disablings = rules.flatMap((rule) =>
      this.#disablings(near.find((finding) => finding.rule === rule) as Finding),
    );
    return [...fixes.flatMap((one) => one ?? []), ...disablings];
  }

  /** What `--fix` would do. */
  allFixes(): TextEdit[] {
    this.#allFixes ??= this.fixesIn(undefined);
    return this.#allFixes;
  }

  fixesIn(range: Range | undefined): TextEdit[] {
    const { document, checks } = this.opened;
    const within = range && [linesOf(range, document.source)];
    if (!inScope(this.findings, within).some(({ fix }) => fix?.safety === 'safe')) return [];
    const done = fix(document, checks, { unsafe: false, within });
    return editsBetween(document.source, done.document.source);
  }

  /** A fix that reaches other files is offered whole or not at all. */
  async #quickFix(finding: Fixable): Promise<QuickFix | undefined> {
    const { uri, document, checks } = this.opened;
    const tried = (others?: EditableFiles) =>
      new BatchFinder(document, [finding], checks.project, others).first();
    const reached = new Map<string, OpenedAt | undefined>();
    let batch = tried();
    if (batch && !batch.versions) {
      for (const { path } of batch.elsewhere) reached.set(path, await this.openOther(path));
      const open: EditableFiles['open'] = (path) => reached.get(path) ?? NOT_IN_RUN;
      batch = tried({ ...NO_OTHER_FILES, open }) ?? tried(NO_OTHER_FILES);
    }
    if (!batch) return undefined;

    const { source } = document;
    const own = finding.fix.resave
      ? editsBetween(source, batch.document.source)
      : textEdits(batch.edits, source);
    const changes = own.length > 0 ? { [uri]: own } : {};
    for (const [path, { edits }] of batch.versions ?? []) {
      const other = reached.get(path) as OpenedAt;
      changes[other.uri] = textEdits(edits, other.document.source);
    }
    if (Object.keys(changes).length === 0) return undefined;
    const isSafe = finding.fix.safety === 'safe';
    const also = batch.versions?.size
      ? ` (also changes ${[...batch.versions.keys()].join(', ')})`
      : '';
    const title = `${finding.message}${also}${isSafe ? '' : ' (unsafe)'}`;
    return { diagnostic: this.#diagnostic(finding), title, isPreferred: isSafe, edit: { changes } };
  }

  #disablings(finding: Finding): QuickFix[] {
    const { uri, document } = this.opened;
    return this.#disabler.offers(finding).map(({ title, edits }) => ({
      diagnostic: this.#diagnostic(finding),
      title,
      isPreferred: false,
      edit: { changes: { [uri]: textEdits(edits, document.source) } },
    }));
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

import type { Document } from '../languages/document.js';
import { addTo } from '../source/lists.js';
import type { Edit } from '../source/span.js';
import { type Applied, applyFixes } from './apply.js';
import { mayApply } from './check.js';
import type { Checks } from './finding.js';
import type { FileEdits, Fix, Rule } from './rule.js';
import { Suppressions } from './suppressions.js';

/** The other files of a run, as the fixes so far have left them. Paths are from the root. */
export interface EditableFiles {
  /** The file, or why it cannot be changed, such as "is skipped". */
  open(path: string): { readonly document: Document; readonly checks: Checks } | string;
  /** Makes these versions the ones that `open` and `project.read` give. */
  change(versions: ReadonlyMap<string, Applied>): void;
  /** Takes back every change made for the file that is being fixed. */
  undo(): void;
}

/** A file that stands in the way of a fix. */
export interface Obstacle {
  readonly path: string;
  readonly reason: string;
}

export const NOT_IN_RUN = 'is not part of this run';

/** For a text that is fixed by itself, such as standard input. */
export const NO_OTHER_FILES: EditableFiles = { open: () => NOT_IN_RUN, change() {}, undo() {} };

/** Applies some rules' edits to other files. Gives the new versions, or a file that refuses them. */
export function applyElsewhere(
  elsewhere: readonly FileEdits[],
  kind: Omit<Fix, 'edits' | 'elsewhere' | 'resave'>,
  rules: readonly Rule[],
  others: Pick<EditableFiles, 'open'>,
): Map<string, Applied> | Obstacle {
  const byPath = new Map<string, Edit[]>();
  for (const { path, edits } of elsewhere) for (const edit of edits) addTo(byPath, path, edit);
  const versions = new Map<string, Applied>();
  for (const [path, edits] of byPath) {
    const opened = others.open(path);
    if (typeof opened === 'string') return { path, reason: opened };
    const { document, checks } = opened;
    const fix = { ...kind, edits };
    const suppressions = new Suppressions(document, checks);
    const isOn = (rule: Rule): boolean => checks.rules.some((active) => active.rule === rule);
    if (!rules.every((rule) => isOn(rule) && mayApply(fix, rule, document, suppressions)))
      return { path, reason: 'has the rule turned off there' };
    if (checks.rules.some(({ rule, fixPolicy }) => fixPolicy === 'none' && rules.includes(rule)))
      return { path, reason: 'has the rule under `unfixable`' };
    const isInFile = edits.every(({ end }) => end <= document.source.text.length);
    const applied = isInFile && applyFixes(document, [fix], checks.project);
    if (!applied || applied.elsewhere.length > 0)
      return { path, reason: 'cannot be changed safely' };
    versions.set(path, applied);
  }
  return versions;
}

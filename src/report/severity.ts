import type { Diagnostic } from '../engine/diagnostic.js';
import { LEVELS } from '../engine/level.js';
import { type Detail, type FileResult, withFindings } from './result.js';

export interface Placed {
  readonly file: FileResult;
  readonly diagnostic: Diagnostic;
  readonly detail: Detail | undefined;
}

/** The findings by level and then by place, so that a cut drops the least severe. */
export function* mostSevereFirst(files: readonly FileResult[]): Generator<Placed> {
  for (const level of LEVELS) {
    for (const file of files) {
      for (const [index, diagnostic] of file.diagnostics.entries()) {
        if (diagnostic.level === level) yield { file, diagnostic, detail: file.details?.[index] };
      }
    }
  }
}

/** The files with only so many findings, the most severe, in their usual order. */
export function mostSevere(
  files: readonly FileResult[],
  most: number | undefined,
): readonly FileResult[] {
  if (most === undefined) return files;
  const chosen = new Set<Diagnostic>();
  for (const { diagnostic } of mostSevereFirst(files)) {
    if (chosen.size === most) break;
    chosen.add(diagnostic);
  }
  return files.map((file) =>
    withFindings(file, (index) => chosen.has(file.diagnostics[index] as Diagnostic)),
  );
}

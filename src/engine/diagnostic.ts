import type { SourceText } from '../source/source-text.js';
import type { Span } from '../source/span.js';
import { detached } from '../source/strings.js';
import type { Finding } from './finding.js';
import type { Level } from './level.js';
import type { Safety } from './rule.js';

/** Lines and columns start at 1, columns count characters, and the end column is exclusive. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A finding as plain data, in the form `--format json` prints. */
export interface Diagnostic extends Region {
  readonly rule: string;
  readonly level: Level;
  readonly message: string;
  readonly fix: Safety | null;
}

export function regionOf({ start, end }: Span, source: SourceText): Region {
  const { line, column } = source.positionAt(start);
  const { line: endLine, column: endColumn } = source.positionAt(end);
  return { line, column, endLine, endColumn };
}

export function toDiagnostic(finding: Finding, source: SourceText): Diagnostic {
  const { rule, level, message, fix } = finding;
  const { line, column, endLine, endColumn } = regionOf(finding, source);
  return {
    rule: rule.id,
    level,
    line,
    column,
    endLine,
    endColumn,
    message: detached(message),
    fix: fix?.safety ?? null,
  };
}

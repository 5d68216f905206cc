import type { Finding } from '../engine/finding.js';
import type { SourceText } from '../source/source-text.js';

/** They point at some line only because a finding must, and an edit elsewhere moves them. */
export const WHOLE_FILE_RULES: ReadonlySet<string> = new Set([
  ...['copyright', 'editor-coda', 'file-docs', 'file-encoding', 'filename', 'filename-collision'],
  ...['final-newline', 'header-guard', 'line-endings', 'unique-header-guard'],
]);

/** Any other rule says so by marking no text at the start or the end of the file. */
export function isAboutFile({ rule, start, end }: Finding, { text }: SourceText): boolean {
  return WHOLE_FILE_RULES.has(rule.id) || (start === end && (start === 0 || start === text.length));
}

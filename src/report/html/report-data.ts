import manifest from '../../../package.json' with { type: 'json' };
import type { Diagnostic } from '../../engine/diagnostic.js';
import type { Rule } from '../../engine/rule.js';
import { type RunResult, summarize } from '../result.js';
import { listingsOf, visible } from '../rule-help.js';
import { printable } from '../text.js';
import type { FindingData, HunkData, ReportData, RuleData } from './page/data.js';

/** A longer line is cut to this much on each side of where its finding begins. */
const REACH = 200;

/** Keeps the white space of code, and shows what could hide or reorder text. */
const shown = (code: string): string => code.replace(/[^\t\n]+/g, printable);

export function reportData(run: RunResult, known: readonly Rule[]): ReportData {
  const texts = new Map<string, number>();
  const placeOf = (text: string): number => {
    if (!texts.has(text)) texts.set(text, texts.size);
    return texts.get(text) as number;
  };
  const ids = [...new Set(run.files.flatMap((file) => file.diagnostics.map(({ rule }) => rule)))];
  const findings: FindingData[] = [];
  for (const { path, diagnostics, details, lines } of run.files) {
    let current = { line: 0, characters: [] as string[] };
    for (const [index, diagnostic] of diagnostics.entries()) {
      const { rule, level, fix, line, column, message } = diagnostic;
      if (current.line !== line) current = { line, characters: [...shown(lines[line] ?? '')] };
      const { text, from, to } = marked(current.characters, diagnostic);
      const hunks = details?.[index]?.hunks?.map(
        (hunk): HunkData => [
          placeOf(printable(hunk.path ?? path)),
          hunk.line,
          ...hunk.parts.map(shown),
        ],
      );
      const head = [placeOf(printable(path)), ids.indexOf(rule), level, fix ?? 'none'] as const;
      const rest = [line, column, placeOf(printable(message)), placeOf(text), from, to] as const;
      findings.push(hunks ? [...head, ...rest, hunks] : [...head, ...rest]);
    }
  }
  const { files, skipped, fixed } = summarize(run);
  return {
    version: manifest.version,
    checked: files,
    skipped,
    fixed,
    problems: run.problems.map(({ path, message }) => ({
      path: printable(path),
      message: printable(message),
    })),
    rules: ids.map((id) => ruleData(id, known)),
    texts: [...texts.keys()],
    findings,
  };
}

/** The line, and where the finding lies in that string. */
function marked(
  characters: readonly string[],
  { line, column, endLine, endColumn }: Diagnostic,
): { text: string; from: number; to: number } {
  const start = column - 1;
  const first = Math.max(0, start - REACH);
  const last = Math.min(characters.length, start + REACH);
  const end = Math.min(endLine === line ? endColumn - 1 : last, last);
  const before = (first > 0 ? '\u2026' : '') + characters.slice(first, start).join('');
  const within = characters.slice(start, end).join('');
  const after = characters.slice(end, last).join('') + (last < characters.length ? '\u2026' : '');
  return { text: before + within + after, from: before.length, to: before.length + within.length };
}

function ruleData(id: string, known: readonly Rule[]): RuleData {
  const docs = known.find((rule) => rule.id === id)?.docs;
  const { summary = '', reason = '', section = '', examples = [] } = docs ?? {};
  const listings = examples.slice(0, 1).flatMap(listingsOf);
  return {
    id,
    summary,
    reason,
    section,
    examples: listings.map(({ caption, code }) => ({ caption, code: visible(code) })),
  };
}

/** What the command hands to the page. Findings are tuples, since there may be 50,000 of them. */
export interface ReportData {
  readonly version: string;
  readonly checked: number;
  readonly skipped: number;
  readonly fixed: number;
  readonly problems: readonly { readonly path: string; readonly message: string }[];
  readonly rules: readonly RuleData[];
  /** Paths, messages and lines of source, each once. */
  readonly texts: readonly string[];
  readonly findings: readonly FindingData[];
}

export interface RuleData {
  readonly id: string;
  readonly summary: string;
  /** Markdown: paragraphs, lists, tables and code in backquotes. */
  readonly reason: string;
  readonly section: string;
  readonly examples: readonly { readonly caption: string; readonly code: string }[];
}

export type Level = 'must' | 'should' | 'may';
export type Fixability = 'safe' | 'unsafe' | 'none';

/** `rule` is a place in `rules`, and `path`, `message` and `source` are places in `texts`. */
export type FindingData = readonly [
  path: number,
  rule: number,
  level: Level,
  fix: Fixability,
  line: number,
  column: number,
  message: number,
  source: number,
  from: number,
  to: number,
  hunks?: readonly HunkData[],
];

/** `parts` run: kept, removed, added, kept... from the start of a line to the end of one. */
export type HunkData = readonly [path: number, line: number, ...parts: string[]];

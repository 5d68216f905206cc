import { compact } from './compact.js';
import type { Format } from './format.js';
import { json } from './json.js';
import type { Wanted } from './result.js';

export interface FormatEntry {
  readonly load: () => Format | Promise<Format>;
  /** What it needs in each result's `details`. */
  readonly details?: Wanted;
  /** It prints no totals, so `--max-findings` may drop findings before it sees them. */
  readonly canBeCut?: boolean;
}

export const FORMATS = {
  pretty: { load: async () => (await import('./pretty.js')).pretty },
  compact: { load: () => compact, canBeCut: true },
  json: { load: () => json },
  sarif: { load: async () => (await import('./sarif.js')).sarif, details: 'fixes', canBeCut: true },
  github: { load: async () => (await import('./github.js')).github, canBeCut: true },
  gitlab: {
    load: async () => (await import('./gitlab.js')).gitlab,
    details: 'identity',
    canBeCut: true,
  },
  junit: { load: async () => (await import('./junit.js')).junit },
  tap: { load: async () => (await import('./tap.js')).tap },
  html: { load: async () => (await import('./html/html.js')).html, details: 'diffs' },
} as const satisfies Record<string, FormatEntry>;

export const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

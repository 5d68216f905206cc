import { compact } from './compact.js';
import type { Format } from './format.js';
import { json } from './json.js';

export interface FormatEntry {
  readonly load: () => Format | Promise<Format>;
  /** What it needs in each result's `details`. */
  readonly details?: 'identity' | 'fixes';
}

export const FORMATS = {
  pretty: { load: async () => (await import('./pretty.js')).pretty },
  compact: { load: () => compact },
  json: { load: () => json },
  sarif: { load: async () => (await import('./sarif.js')).sarif, details: 'fixes' },
  github: { load: async () => (await import('./github.js')).github },
  gitlab: { load: async () => (await import('./gitlab.js')).gitlab, details: 'identity' },
  junit: { load: async () => (await import('./junit.js')).junit },
  tap: { load: async () => (await import('./tap.js')).tap },
} as const satisfies Record<string, FormatEntry>;

export const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

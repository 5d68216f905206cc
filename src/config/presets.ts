import type { Preset } from './layer.js';
import { CODETEST } from './presets/codetest.js';
import { PDD07_2001, PDD07_2001_DRAFT, PDD07_2007 } from './presets/editions.js';

export const DEFAULT_PRESET = 'pdd07';

/** No edition of pdd07 asks for these, and Parrot's own tests do not check them. */
const FORMATTER_RULES = [
  'punctuation-spacing',
  'statement-line',
  'comment-indent',
  'macro-body-indent',
  'pir-spacing',
  'pir-consistent-indent',
];

/** Only the default preset runs all the formatter's rules. */
function withoutFormatter(preset: Preset): Preset {
  const off = preset.isExhaustive ? [] : FORMATTER_RULES.map((id) => [id, 'off']);
  return {
    ...preset,
    options: { extended: false },
    rules: { ...Object.fromEntries(off), ...preset.rules },
  };
}

export const PRESETS: ReadonlyMap<string, Preset> = new Map([
  ['pdd07', { description: 'The current standard', rules: {}, overrides: [] }],
  ['codetest', withoutFormatter(CODETEST)],
  ['pdd07-2007', withoutFormatter(PDD07_2007)],
  ['pdd07-2001', withoutFormatter(PDD07_2001)],
  ['pdd07-2001-draft', withoutFormatter(PDD07_2001_DRAFT)],
]);

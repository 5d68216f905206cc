import type { Preset } from './layer.js';
import { CODETEST } from './presets/codetest.js';
import { PDD07_2001, PDD07_2001_DRAFT, PDD07_2007 } from './presets/editions.js';

export const DEFAULT_PRESET = 'pdd07';

export const PRESETS: ReadonlyMap<string, Preset> = new Map([
  ['pdd07', { description: 'The current standard', rules: {}, overrides: [] }],
  ['codetest', CODETEST],
  ['pdd07-2007', PDD07_2007],
  ['pdd07-2001', PDD07_2001],
  ['pdd07-2001-draft', PDD07_2001_DRAFT],
]);

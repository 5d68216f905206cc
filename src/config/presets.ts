import type { Layer } from './layer.js';
import { CODETEST } from './presets/codetest.js';
import { PDD07_2001, PDD07_2001_DRAFT, PDD07_2007 } from './presets/editions.js';

export interface Preset extends Layer {
  readonly description: string;
  /** Rules that it does not list are off. */
  readonly isExhaustive?: boolean;
  /** A level holds for all of a rule's findings, even those that pdd07 puts lower. */
  readonly hasUniformLevels?: boolean;
}

export const DEFAULT_PRESET = 'pdd07';

export const PRESETS: ReadonlyMap<string, Preset> = new Map([
  ['pdd07', { description: 'The current standard', rules: {}, overrides: [] }],
  ['codetest', CODETEST],
  ['pdd07-2007', PDD07_2007],
  ['pdd07-2001', PDD07_2001],
  ['pdd07-2001-draft', PDD07_2001_DRAFT],
]);

import { compact } from './compact.js';
import type { Format } from './format.js';
import { json } from './json.js';
import { pretty } from './pretty.js';

export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['pretty', pretty],
  ['compact', compact],
  ['json', json],
]);

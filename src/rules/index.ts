import type { Rule } from '../engine/rule.js';
import { defensiveRules } from './defensive/index.js';
import { docsRules } from './docs/index.js';
import { filesRules } from './files/index.js';
import { layoutRules } from './layout/index.js';
import { namingRules } from './naming/index.js';
import { pirRules } from './pir/index.js';
import { structureRules } from './structure/index.js';

export const BUILT_IN_RULES: readonly Rule[] = [
  ...layoutRules,
  ...structureRules,
  ...defensiveRules,
  ...namingRules,
  ...docsRules,
  ...pirRules,
  ...filesRules,
];

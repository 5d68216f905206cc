import type { Rule } from '../../engine/rule.js';

export const defensiveRules: readonly Rule[] = [];

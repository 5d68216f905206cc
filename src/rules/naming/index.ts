import type { Rule } from '../../engine/rule.js';

export const namingRules: readonly Rule[] = [];

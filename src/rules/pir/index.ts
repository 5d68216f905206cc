import type { Rule } from '../../engine/rule.js';

export const pirRules: readonly Rule[] = [];

import type { Rule } from '../../engine/rule.js';

export const filesRules: readonly Rule[] = [];

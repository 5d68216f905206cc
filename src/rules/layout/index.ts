import type { Rule } from '../../engine/rule.js';

export const layoutRules: readonly Rule[] = [];

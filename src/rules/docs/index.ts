import type { Rule } from '../../engine/rule.js';

export const docsRules: readonly Rule[] = [];

export type { Diagnostic } from './engine/diagnostic.js';
export { defineRule, type Rule, safeFix, unsafeFix } from './engine/rule.js';

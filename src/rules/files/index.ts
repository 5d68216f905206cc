import type { Rule } from '../../engine/rule.js';
import { fileEncoding } from './file-encoding.js';
import { unusedSuppression } from './unused-suppression.js';

export const filesRules: readonly Rule[] = [fileEncoding, unusedSuppression];

import type { Rule } from '../../engine/rule.js';
import { noCppComments } from './no-cpp-comments.js';
import { unparsedCode } from './unparsed-code.js';

export const structureRules: readonly Rule[] = [noCppComments, unparsedCode];

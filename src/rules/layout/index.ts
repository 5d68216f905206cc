import type { Rule } from '../../engine/rule.js';
import { braceAlignment } from './brace-alignment.js';
import { bracketContinuation } from './bracket-continuation.js';
import { callSpacing } from './call-spacing.js';
import { commaSpacing } from './comma-spacing.js';
import { commentIndent } from './comment-indent.js';
import { continuationIndent } from './continuation-indent.js';
import { directiveIndent } from './directive-indent.js';
import { finalNewline } from './final-newline.js';
import { functionNameLine } from './function-name-line.js';
import { indent } from './indent.js';
import { keywordSpacing } from './keyword-spacing.js';
import { labelIndent } from './label-indent.js';
import { lineEndings } from './line-endings.js';
import { lineLength } from './line-length.js';
import { macroBodyIndent } from './macro-body-indent.js';
import { noCuddledElse } from './no-cuddled-else.js';
import { noTabs } from './no-tabs.js';
import { noTrailingSpace } from './no-trailing-space.js';
import { operatorLineBreak } from './operator-line-break.js';
import { operatorSpacing } from './operator-spacing.js';
import { parenSpacing } from './paren-spacing.js';
import { pirConsistentIndent } from './pir-consistent-indent.js';
import { pirSpacing } from './pir-spacing.js';
import { pointerStar } from './pointer-star.js';
import { prototypeLine } from './prototype-line.js';
import { punctuationSpacing } from './punctuation-spacing.js';
import { statementLine } from './statement-line.js';
import { verticalAlignment } from './vertical-alignment.js';

export const layoutRules: readonly Rule[] = [
  lineLength,
  noTabs,
  noTrailingSpace,
  indent,
  labelIndent,
  directiveIndent,
  braceAlignment,
  continuationIndent,
  commentIndent,
  macroBodyIndent,
  noCuddledElse,
  functionNameLine,
  prototypeLine,
  pointerStar,
  keywordSpacing,
  callSpacing,
  parenSpacing,
  commaSpacing,
  operatorSpacing,
  punctuationSpacing,
  statementLine,
  operatorLineBreak,
  bracketContinuation,
  verticalAlignment,
  pirSpacing,
  pirConsistentIndent,
  finalNewline,
  lineEndings,
];

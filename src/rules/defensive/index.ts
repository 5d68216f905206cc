import type { Rule } from '../../engine/rule.js';
import { assertArgs } from './assert-args/assert-args.js';
import { constParameter } from './const-parameter/const-parameter.js';
import { constPointer } from './const-pointer.js';
import { constTarget } from './const-target.js';
import { ctypeCast } from './ctype-cast/ctype-cast.js';
import { exportFirst } from './export-first.js';
import { innermostScope } from './innermost-scope.js';
import { pccSignature } from './pcc-signature.js';
import { preferParrotString } from './prefer-parrot-string.js';

export const defensiveRules: readonly Rule[] = [
  ctypeCast,
  assertArgs,
  exportFirst,
  pccSignature,
  constParameter,
  constPointer,
  constTarget,
  innermostScope,
  preferParrotString,
];

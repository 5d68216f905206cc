import type { Rule } from '../../engine/rule.js';
import { nciSignature } from './nci-signature.js';
import { pirIndent } from './pir-indent.js';
import { pirLabel } from './pir-label.js';
import { pirParameterOrder } from './pir-parameter-order.js';
import { pirRemovedSyntax } from './pir-removed-syntax.js';
import { pirStringEncoding } from './pir-string-encoding.js';
import { pirSyntax } from './pir-syntax.js';
import { pirUndeclared } from './pir-undeclared.js';
import { pirUnknownOpcode } from './pir-unknown-opcode/pir-unknown-opcode.js';
import { pirUnused } from './pir-unused/pir-unused.js';

export const pirRules: readonly Rule[] = [
  pirSyntax,
  pirRemovedSyntax,
  pirUnknownOpcode,
  pirParameterOrder,
  pirStringEncoding,
  pirLabel,
  pirUndeclared,
  nciSignature,
  pirUnused,
  pirIndent,
];

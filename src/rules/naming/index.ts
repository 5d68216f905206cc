import type { Rule } from '../../engine/rule.js';
import { filename } from './filename.js';
import { filenameCollision } from './filename-collision.js';
import { flagMacroSuffix } from './flag-macro-suffix.js';
import { functionPrefix } from './function-prefix.js';
import { globalAccess } from './global-access.js';
import { globalVariable } from './global-variable.js';
import { macroName } from './macro-name.js';
import { macroPrefix } from './macro-prefix.js';
import { memberPrefix } from './member-prefix.js';
import { privateHeader } from './private-header.js';
import { publicTypes } from './public-types.js';
import { snakeCase } from './snake-case.js';
import { subsystemFiles } from './subsystem-files.js';
import { subsystemPrefix } from './subsystem-prefix.js';
import { typedefName } from './typedef-name.js';

export const namingRules: readonly Rule[] = [
  filename,
  flagMacroSuffix,
  functionPrefix,
  publicTypes,
  globalVariable,
  globalAccess,
  macroName,
  macroPrefix,
  memberPrefix,
  snakeCase,
  subsystemPrefix,
  typedefName,
  privateHeader,
  subsystemFiles,
  filenameCollision,
];

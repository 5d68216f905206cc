export {
  type CheckedFile,
  checkFiles,
  checkText,
  type FilesOptions,
  type FilesResult,
  type FixTextOptions,
  type FixTextResult,
  fixText,
  type Options,
  type TextOptions,
  type TextResult,
} from './api.js';
export type { Diagnostic } from './engine/diagnostic.js';
export type { Level } from './engine/level.js';
export {
  defineRule,
  type Fix,
  type Report,
  type Rule,
  type RuleContext,
  safeFix,
  unsafeFix,
  type Visitor,
} from './engine/rule.js';
export type { CNode } from './languages/c/syntax/node.js';
export type { Comment, Directive, Token } from './languages/c/token.js';
export type { Problem, Skipped, Summary } from './report/result.js';
export { InputError } from './source/errors.js';
export type { Language } from './source/file-type.js';
export { type Edit, insert, remove, replace, type Span } from './source/span.js';

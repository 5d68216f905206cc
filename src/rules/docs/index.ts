import type { Rule } from '../../engine/rule.js';
import { copyright } from './copyright.js';
import { entityComment } from './entity-comment.js';
import { fileDocs } from './file-docs.js';
import { functionDocs } from './function-docs/function-docs.js';
import { opDocs } from './op-docs.js';
import { podSections } from './pod-sections.js';
import { podSyntax } from './pod-syntax/pod-syntax.js';
import { subDocs } from './sub-docs.js';

export const docsRules: readonly Rule[] = [
  copyright,
  functionDocs,
  opDocs,
  subDocs,
  entityComment,
  fileDocs,
  podSections,
  podSyntax,
];

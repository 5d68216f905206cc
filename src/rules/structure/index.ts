import type { Rule } from '../../engine/rule.js';
import { ansiPrototype } from './ansi-prototype.js';
import { assignmentInCondition } from './assignment-in-condition.js';
import { booleanTest } from './boolean-test.js';
import { c89 } from './c89/c89.js';
import { c89Library } from './c89/c89-library.js';
import { constString } from './const-string.js';
import { editorCoda } from './editor-coda/editor-coda.js';
import { enumTrailingComma } from './enum-trailing-comma.js';
import { externInHeader } from './extern-in-header.js';
import { headerGuard } from './header-guard/header-guard.js';
import { headerizerBlock } from './headerizer-block.js';
import { macroArgParens } from './macro-arg-parens.js';
import { namedParameters } from './named-parameters.js';
import { noCppComments } from './no-cpp-comments.js';
import { noDoubleNegative } from './no-double-negative.js';
import { noGnuExtensions } from './no-gnu-extensions.js';
import { parameterNamesMatch } from './parameter-names-match/parameter-names-match.js';
import { pmcNullTest } from './pmc-null-test.js';
import { prototypeInScope } from './prototype-in-scope.js';
import { returnParens } from './return-parens.js';
import { singleStatementBlock } from './single-statement-block.js';
import { strcmpTest } from './strcmp-test.js';
import { structTag } from './struct-tag.js';
import { structTypedef } from './struct-typedef.js';
import { todoTicket } from './todo-ticket.js';
import { uniqueHeaderGuard } from './unique-header-guard.js';
import { unparsedCode } from './unparsed-code.js';

export const structureRules: readonly Rule[] = [
  ansiPrototype,
  assignmentInCondition,
  booleanTest,
  c89,
  c89Library,
  constString,
  enumTrailingComma,
  externInHeader,
  headerGuard,
  headerizerBlock,
  editorCoda,
  macroArgParens,
  namedParameters,
  noCppComments,
  noDoubleNegative,
  noGnuExtensions,
  pmcNullTest,
  returnParens,
  singleStatementBlock,
  strcmpTest,
  structTag,
  structTypedef,
  todoTicket,
  unparsedCode,
  uniqueHeaderGuard,
  prototypeInScope,
  parameterNamesMatch,
];

import type { CFile } from '../../../languages/c/c-file.js';
import { isMacroParameter, isParameterOf, type Macro } from '../../../languages/c/directives.js';
import { ASSIGNMENT_OPERATORS, STATEMENT_KEYWORDS } from '../../../languages/c/keywords.js';
import { looksLikeMacro, mayBeMacroName } from '../../../languages/c/macro-names.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import { isCompiledWith } from '../../../languages/c/token.js';

const isDeclaration = ({ type }: CNode): boolean =>
  type === 'declaration' || type === 'type_definition' || type.endsWith('_specifier');

/** The declarations of a block that follow a statement or a label. */
export function lateDeclarations({ children }: CNode, c: CFile): CNode[] {
  const late: CNode[] = [];
  const statements: CNode[] = [];
  for (const child of children) {
    // In a macro, `setup n = 0;` or `setup(n);` may be anything if `setup` is a parameter.
    if (isMacroParameter(child.first)) continue;
    if (!isDeclaration(child)) {
      statements.push(child);
      if (child.type === 'case_statement' || child.type === 'labeled_statement')
        for (const labelled of child.children) if (isDeclaration(labelled)) late.push(labelled);
    } else if (followsStatement(child, statements, c)) {
      late.push(child);
    }
  }
  return late;
}

function followsStatement(declaration: CNode, statements: readonly CNode[], c: CFile): boolean {
  for (const statement of statements.toReversed()) {
    if (mayOpenBlock(statement, c)) return false;
    if (isCompiledWith(statement.first, declaration.first) && isSurelyStatement(statement, c))
      return true;
  }
  return false;
}

/** As `TRY` does in `TRY int n; ... END_TRY`, given `#define TRY if (!setjmp(env)) {`. */
function mayOpenBlock({ type, first }: CNode, c: CFile): boolean {
  const macros = first.kind === 'name' ? c.macros.definitions(first.text) : [];
  if (macros.length === 0) return type === 'macro_statement';
  const names = new Set([first.text]);
  for (const name of names) {
    for (const token of c.macros.definitions(name).flatMap(({ body }) => body)) {
      if (token.text === '{' && !token.pair) return true;
      if (looksLikeMacro(token.text)) names.add(token.text);
    }
  }
  return false;
}

/** Macros that are statements, and whose headers are the system's, generated or missing. */
const STATEMENT_MACRO =
  /^(?:va_|VTABLE_|[GS]ET_?ATTR_|Parrot_|PObj_|PARROT_ASSERT$|SUPER$|RETURN$)/;
const LVALUE_MACRO = /^(?:PMC_|PObj_|Buffer_|REG_|[INPS]REG$)/;

/** Macros are followed no deeper than this. */
const DEEPEST = 8;

/** A macro may stand for a declaration: `DECLARE(a);`, or `CURSOR(at) = first;` for `Node *at`. */
function isSurelyStatement({ type, first, children: [expression] }: CNode, c: CFile): boolean {
  if (type === 'macro_loop') return true;
  if (!type.endsWith('_statement')) return false;
  // The PMC compiler removes these lines.
  if (first.text === 'UNUSED' && c.type.kind === 'pmc') return false;
  if (first.kind !== 'name' || type === 'labeled_statement') return true;
  const isCalled = first.next?.text === '(';
  const isAlone = expression?.type === 'identifier';
  if (!isCalled && !isAlone && !looksLikeMacro(first.text)) return true;
  const macros = c.macros.definitions(first.text);
  if (macros.length > 0) {
    // An empty body leaves only the semicolon, which is a statement.
    const hasSemicolon = type === 'expression_statement';
    return macros.every((one) => (one.body.length ? beginsStatement(one, c, 0) : hasSemicolon));
  }
  if (type === 'macro_statement' || isAlone) return false;
  if (!isCalled) return true;
  if (expression?.type === 'assignment_expression') return LVALUE_MACRO.test(first.text);
  return isCallOfFunction(first.text);
}

/** For a name with no definition in sight. Two capitals in a row suggest a macro: `dTHXa`. */
const isCallOfFunction = (name: string): boolean =>
  STATEMENT_MACRO.test(name) || !(mayBeMacroName(name) || /[A-Z]{2}/.test(name));

function beginsStatement(macro: Macro, c: CFile, depth: number): boolean {
  const [first, second] = macro.body;
  if (!first || depth > DEEPEST) return false;
  if (first.kind !== 'name') return first.kind !== 'keyword' || STATEMENT_KEYWORDS.has(first.text);
  const next = second?.text ?? '';
  if (/^(?:->|\+\+|--|[.[])$/.test(next) || ASSIGNMENT_OPERATORS.has(next)) return true;
  if (isParameterOf(macro, first.text) || (second && next !== '(')) return false;
  const inner = first.text === macro.name.text ? [] : c.macros.definitions(first.text);
  if (inner.length > 0) return inner.every((one) => beginsStatement(one, c, depth + 1));
  // `Type (*name)(void)` is a declaration.
  return next === '(' && second?.pair?.next?.text !== '(' && isCallOfFunction(first.text);
}

import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { macroOf } from '../../languages/c/directives.js';
import { looksLikeMacro } from '../../languages/c/macro-names.js';
import { isOpName } from '../../languages/c/recognize/ops.js';
import { macrosOf } from '../../languages/c/recognize/own-macros.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import type { Token } from '../../languages/c/token.js';
import { type Span, through } from '../../source/span.js';
import { usesParrot } from '../shared/uses-parrot.js';
import { isChosenByConfigure, isUnderIf } from './shared/portability.js';

export const c89 = defineRule({
  id: 'c89',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: 'Use only the language of C89',
    reason:
      'Parrot builds with compilers that know nothing later. This finds declarations after ' +
      'statements or in `for`, designated initialisers, compound literals, variadic macros, ' +
      '`long long`, `inline` and `_Bool`. Code that depends on the configuration may use them: ' +
      "code under an `#if`, Configure's probes in `config/auto/`, and files named for one " +
      'compiler, system or processor. A macro that might itself declare something does not count as a statement.',
    section: 'pdd07, Language Standards and Portability',
    examples: [
      {
        bad: 'void\nclear(void)\n{\n    for (int i = 0; i < 8; i++)\n        reset(i);\n}\n',
        good: 'void\nclear(void)\n{\n    int i;\n    for (i = 0; i < 8; i++)\n        reset(i);\n}\n',
      },
    ],
  },
  create({ c, path, type, report }) {
    if (isChosenByConfigure(path)) return {};
    const refuse = (token: Token, at: Span, message: string): void => {
      if (!isUnderIf(c, token)) report({ at, message });
    };
    const refuseWord = (word: Token, message: string): void => {
      if (!macrosOf(c).has(word.text)) refuse(word, word, message);
    };
    const checkOrder = (block: CNode): void => {
      for (const declaration of lateDeclarations(block, c)) {
        refuse(declaration.first, declaration, 'Move this declaration to the start of a block');
      }
    };
    return {
      tokens: {
        long(word) {
          const { next } = word;
          if (next?.text !== 'long' || next.directive !== word.directive) return;
          const instead = usesParrot(c)
            ? '`HUGEINTVAL` or `long`'
            : '`long`, or put this under an `#if`';
          refuse(word, through(word, next), `Use ${instead}: C89 has no \`long long\``);
        },
        inline(word) {
          if (isOpName(type, word.next?.next)) return;
          const instead = usesParrot(c) ? '`PARROT_INLINE`' : 'a macro that can be empty';
          refuseWord(word, `Use ${instead}: C89 has no \`inline\``);
        },
        _Bool: (word) => refuseWord(word, 'Use `int`: C89 has no `_Bool`'),
        '...'(dots) {
          const parameters = dots.directive && macroOf(dots.directive)?.parameters;
          if (parameters?.at(-1) !== dots) return;
          refuse(dots, dots, 'Give this macro a fixed number of parameters, as C89 requires');
        },
      },
      nodes: {
        compound_statement: checkOrder,
        macro_block: checkOrder,
        for_statement(loop) {
          const start = loop.child('initializer');
          if (start?.type !== 'declaration') return;
          refuse(start.first, start, 'Declare this before the loop, at the start of a block');
        },
        initializer_pair(pair) {
          const designator = pair.child('designator') ?? pair;
          refuse(pair.first, designator, 'List the values in order: C89 has no designators');
        },
        compound_literal_expression(literal) {
          refuse(literal.first, literal, 'Use a variable: C89 has no compound literals');
        },
      },
    };
  },
});

const isDeclaration = ({ type }: CNode): boolean =>
  type === 'declaration' || type === 'type_definition';

function lateDeclarations({ children }: CNode, c: CFile): CNode[] {
  const late: CNode[] = [];
  let hasStatement = false;
  for (const child of children) {
    if (isDeclaration(child)) {
      if (hasStatement) late.push(child);
      continue;
    }
    if (child.type === 'case_statement' || child.type === 'labeled_statement') {
      for (const labelled of child.children) if (isDeclaration(labelled)) late.push(labelled);
    }
    hasStatement ||= isSurelyStatement(child, c) && !isUnderIf(c, child.first);
  }
  return late;
}

/** Parrot's macros that are known to expand to a statement. */
const STATEMENT_MACRO = /^(?:VTABLE_|[GS]ET_?ATTR_|Parrot_|PObj_|PARROT_ASSERT$|SUPER$|RETURN$)/;

const LVALUE_MACRO = /^(?:PMC_|PObj_|Buffer_|REG_|[INPS]REG$)/;

function isSurelyStatement({ type, children: [expression] }: CNode, c: CFile): boolean {
  if (type !== 'expression_statement') {
    return type.endsWith('_statement') && type !== 'macro_statement';
  }
  if (!expression || expression.type === 'identifier') return false;
  const target = expression.type === 'assignment_expression' ? expression.children[0] : undefined;
  if (target && mayDeclare(target, c)) return false;
  const callee = expression.type === 'call_expression' ? expression.children[0] : undefined;
  if (callee?.type !== 'identifier') return true;
  const name = callee.first.text;
  return STATEMENT_MACRO.test(name) || !(/[A-Z]{2}/.test(name) || macrosOf(c).has(name));
}

/** The left of `CURSOR(at) = first;`, where the macro may stand for `Node *at`. */
function mayDeclare({ type, first }: CNode, c: CFile): boolean {
  if (type !== 'call_expression' && !(type === 'identifier' && looksLikeMacro(first.text)))
    return false;
  const macros = c.macros.definitions(first.text);
  if (macros.length === 0) return type === 'call_expression' && !LVALUE_MACRO.test(first.text);
  // An expression begins with a sign, or with a name and then `->`, `.` or `[`.
  return macros.some(
    ({ body: [one, two] }) => one?.kind !== 'punct' && !/^(?:->|[.[])?$/.test(two?.text ?? ''),
  );
}

import { defineRule, type RuleContext, type Visitor } from '../../../engine/rule.js';
import { derivation, hasSpecifier } from '../../../languages/c/declarations.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import { surroundingsOf } from '../../../project/c/surroundings.js';
import { isChosenByConfigure, UnportableCode } from '../shared/portability.js';
import { lateDeclarations } from './late-declarations.js';
import { findLaterLiterals, laterTokens, NO_DESIGNATORS } from './later-tokens.js';
import { RunTimeValues } from './run-time-values.js';

export const c89 = defineRule({
  id: 'c89',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: 'Use only the language of C89',
    reason:
      'Parrot builds with compilers that know nothing later. The rule finds:\n\n' +
      '- declarations after statements or in `for`, and arrays of variable length;\n' +
      '- designators, compound literals, `{}`, and variables in the braces of an initialiser;\n' +
      '- flexible arrays, and structures or unions that are members without a name;\n' +
      '- variadic macros, and an `enum` with a type;\n' +
      '- `long long`, `inline`, `restrict`, `__func__`, `[[...]]`, and keywords such as `_Bool`;\n' +
      '- `1LL`, `0b1`, `0x1p4`, `u"a"` and `"\\u00e9"`.\n\n' +
      'These are at most a `should`, as most compilers take them: a string of over 509 ' +
      'characters, an empty macro argument, and an `enum` constant too large for an `int`.\n\n' +
      'Code that depends on the configuration may use them: code under an `#if`, unless the ' +
      "`#else` and every other branch use the same feature; Configure's probes in `config/auto/`; " +
      'files named for one compiler, system or processor; and a header that is only included ' +
      'under an `#if`. A word that the project defines as a macro passes too. A macro that might ' +
      'itself declare something does not count as a statement.\n\n' +
      'An `#if` that every ordinary build takes only lowers a finding to `should`: `#if 1`, ' +
      '`#ifdef PARROT_IN_CORE`, `#ifndef NDEBUG`, `#ifndef __cplusplus` and a nested include guard.',
    section: 'pdd07, Language Standards and Portability',
    examples: [
      {
        bad: 'void\nclear(void)\n{\n    for (int i = 0; i < 8; i++)\n        reset(i);\n}\n',
        good: 'void\nclear(void)\n{\n    int i;\n    for (i = 0; i < 8; i++)\n        reset(i);\n}\n',
      },
    ],
  },
  create(context) {
    if (isChosenByConfigure(context.path)) return {};
    const found = new UnportableCode(context);
    return {
      tokens: laterTokens(context, found),
      nodes: laterNodes(context, found),
      inMacros: ['{', 'for'],
      file() {
        findLaterLiterals(context, found);
        for (const use of found.unavoidable().flat()) context.report(use);
      },
    };
  },
});

const LARGEST_INT = 0x7fffffff;

function laterNodes(context: RuleContext, found: UnportableCode): NonNullable<Visitor['nodes']> {
  const { c } = context;
  const refuse = (node: CNode, message: string): void => found.add(node.first, node, message);
  const isVariable = (value: CNode): boolean =>
    new RunTimeValues(c, surroundingsOf(context)).includes(value);
  const checkOrder = (block: CNode): void => {
    for (const declaration of lateDeclarations(block, c))
      refuse(declaration, 'Move this declaration to the start of a block');
  };
  const checkSize = (array: CNode): void => {
    const size = array.child('size');
    if (size && !isAtFileScope(array) && isVariable(size))
      refuse(size, 'Use a constant size, or allocate the array: C89 has no variable lengths');
  };
  return {
    compound_statement: checkOrder,
    macro_block: checkOrder,
    for_statement(loop) {
      const start = loop.child('initializer');
      if (start?.type === 'declaration')
        refuse(start, 'Declare this before the loop, at the start of a block');
    },
    compound_literal_expression: (literal) =>
      refuse(literal, 'Use a variable: C89 has no compound literals'),
    initializer_pair({ first }) {
      // GNU's older form, `{ x: 1 }`. The others are found by their tokens.
      if (first.next?.text === ':') found.add(first, first, NO_DESIGNATORS);
    },
    initializer_list(list) {
      if (list.first.next === list.last)
        refuse(list, 'Write `{ 0 }`: C89 has no empty initialiser');
      if (!isSetAtRunTime(list)) return;
      for (const value of list.children.filter(isVariable))
        refuse(value, 'Assign this value afterwards: C89 allows only constants in these braces');
    },
    array_declarator: checkSize,
    abstract_array_declarator: checkSize,
    enumerator(constant) {
      const value = constant.child('value');
      const digits = value?.type === 'number_literal' && value.first.text.replace(/[uUlL]+$/, '');
      if (value && digits && !/^0\d/.test(digits) && Number(digits) > LARGEST_INT)
        found.addPedantic(
          value.first,
          value,
          'Use a macro for this value: in C89 an `enum` constant must fit an `int`',
        );
    },
    field_declaration(member) {
      const declarators = member.childrenOf('declarator');
      for (const array of declarators.map(derivation)) {
        if (array?.type === 'array_declarator' && array.last.previous?.text === '[')
          refuse(array, 'Give this member a size, such as 1: C89 has no flexible arrays');
      }
      const type = member.child('type');
      if (declarators.length > 0 || type?.last.next !== member.last || !hasMembers(type)) return;
      found.add(
        type.last,
        type.last,
        `Name this member: C89 has no unnamed \`${type.first.text}\``,
      );
    },
  };
}

const hasMembers = (type: CNode): boolean => type.child('body')?.type === 'field_declaration_list';

/** Every compiler asks for constants in a global or `static` initialiser, so those need no look. */
function isSetAtRunTime(list: CNode): boolean {
  const declaration = list.enclosing('declaration');
  const isStatic = declaration !== undefined && hasSpecifier(declaration, 'static');
  return !isStatic && !isAtFileScope(list);
}

function isAtFileScope(node: CNode): boolean {
  return !node.enclosing('compound_statement') && !node.enclosing('parameter_list');
}

import { defineRule, type RuleContext, type Visitor } from '../../engine/rule.js';
import { isDefinedName } from '../../languages/c/directives.js';
import { declaredType } from '../../languages/c/scope/declared-types.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import { type Token, tokenAfter } from '../../languages/c/token.js';
import { surroundingsOf } from '../../project/c/surroundings.js';
import { through } from '../../source/span.js';
import { isChosenByConfigure, UnportableCode } from './shared/portability.js';

export const noGnuExtensions = defineRule({
  id: 'no-gnu-extensions',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: 'Use GNU extensions only under an `#if`',
    reason:
      'Other compilers may refuse statement expressions, `typeof`, case ranges, `?:` without a ' +
      'middle, computed `goto`, `asm`, `__attribute__`, `__builtin_*` and words such as ' +
      '`__FUNCTION__`. The same holds for `#warning`, an array of length 0 and an empty ' +
      'structure. These are at most a `should`: a bit-field that is no `int`, a value returned from ' +
      'a `void` function, and a stray `;` outside functions. ' +
      'Code that depends on the configuration may use them, as for `c89`.',
    section: 'pdd07, Portability',
    examples: [
      {
        bad: 'int\nwidth(int given)\n{\n    return given ?: 80;\n}\n',
        good: 'int\nwidth(int given)\n{\n    return given ? given : 80;\n}\n',
      },
    ],
  },
  create(context) {
    if (isChosenByConfigure(context.path)) return {};
    const found = new UnportableCode(context);
    return {
      tokens: gnuTokens(found),
      nodes: gnuNodes(context, found),
      inMacros: ['{', '&&'],
      directive(directive) {
        const { name, tokens } = directive;
        const advice = DIRECTIVES.get(name);
        if (advice) found.addDirective(directive, tokens[1] ?? directive, orHide(advice));
      },
      file() {
        const { c } = context;
        const builtIns = [...c.names].filter((name) => name.startsWith('__builtin_'));
        for (const word of c.tokensNamedAny(builtIns)) found.addWord(word, adviceFor(word));
        for (const use of found.unavoidable().flat()) context.report(use);
      },
    };
  },
});

const orHide = (advice: string): string => `${advice}, or put it under an \`#if\``;
const adviceFor = ({ text }: Token): string =>
  orHide(`Use standard C in place of GNU's \`${text}\``);

const DIRECTIVES = new Map([
  ['warning', "Remove GNU's `#warning`"],
  ['include_next', "Use `#include` in place of GNU's `#include_next`"],
]);

const WORDS = [
  ...['__FUNCTION__', '__PRETTY_FUNCTION__', '__alignof', '__alignof__', '__asm', '__asm__'],
  ...['__auto_type', '__inline', '__inline__', '__int128', '__int128_t', '__uint128_t'],
  ...['__label__', '__restrict', '__restrict__', '__thread'],
];

function gnuTokens(found: UnportableCode): NonNullable<Visitor['tokens']> {
  const refuse = (first: Token, last: Token, advice: string): void =>
    found.add(first, through(first, last), orHide(advice));
  const refuseWord = (word: Token): void => found.addWord(word, adviceFor(word));
  const refuseCall = (advice: string) => (word: Token) => {
    if (word.next?.text === '(' && !namesFunction(word)) found.addWord(word, orHide(advice));
  };
  const typeOf = refuseCall("Name the type in place of GNU's `typeof`");
  const attribute = refuseCall('Use a portable macro for this GNU attribute');
  return {
    ...Object.fromEntries(WORDS.map((word) => [word, refuseWord])),
    typeof: typeOf,
    __typeof: typeOf,
    __typeof__: typeOf,
    __attribute: attribute,
    __attribute__: attribute,
    asm(word) {
      const { next } = word;
      if (next?.text === 'volatile' || (next?.text === '(' && next.next?.kind === 'string'))
        refuseWord(word);
    },
    '{'(brace) {
      const open = brace.previous;
      if (open?.text !== '(' || !opensExpression(open) || brace.pair?.next !== open.pair) return;
      refuse(open, brace, 'Use a function in place of this GNU statement expression');
    },
    '?'(question) {
      const colon = tokenAfter(question);
      if (colon?.text === ':') refuse(question, colon, "Give GNU's `?:` a middle operand");
    },
    '...'(dots) {
      const { previous, next } = dots;
      if (previous?.text === ',' || previous?.text === '(' || next?.text === ')') return;
      refuse(dots, dots, 'List each value of this GNU range');
    },
    goto(keyword) {
      const star = tokenAfter(keyword);
      if (star?.text === '*') refuse(keyword, star, 'Use `switch` for this computed `goto`');
    },
  };
}

/** C89 has bit-fields only of `int`, signed or not. */
const OTHER_THAN_INT = /\b(?:char|short|long|enum|size_t|u?int(?:8|16|64)_t)\b/;

function gnuNodes(context: RuleContext, found: UnportableCode): NonNullable<Visitor['nodes']> {
  const refuse = (node: CNode, advice: string): void => found.add(node.first, node, orHide(advice));
  const discourage = (node: CNode, advice: string): void =>
    found.addPedantic(node.first, node, advice);
  const refuseSemicolonAfter = ({ parent, last: { next } }: CNode): void => {
    const { kind } = context.type;
    if (!parent && next?.text === ';' && (kind === 'c' || kind === 'header'))
      found.addPedantic(next, next, 'Remove this `;`: standard C allows no empty declaration');
  };
  let table: CNode | undefined;
  return {
    label_address(address) {
      // One finding stands for a whole table.
      const isInTable = address.parent?.type === 'initializer_list';
      if (!isInTable || address.parent !== table)
        refuse(address, "Use `switch` in place of this label's address");
      table = address.parent;
    },
    array_declarator(array) {
      const size = array.child('size');
      if (size?.first.text === '0' && size.first === size.last)
        refuse(array, 'Give this GNU array of length 0 a size, such as 1');
    },
    field_declaration_list(members) {
      if (members.first.next === members.last) refuse(members, 'Give this empty type a member');
    },
    bitfield_clause({ parent: member }) {
      const written = member?.child('type');
      const type = member && surroundingsOf(context).types.expand(declaredType(member, undefined));
      if (written && OTHER_THAN_INT.test(type?.base ?? ''))
        discourage(written, 'Make this bit-field an `int` or an `unsigned int`');
    },
    function_definition: refuseSemicolonAfter,
    declaration: refuseSemicolonAfter,
    return_statement(statement) {
      const definition =
        statement.children.length > 0 && statement.enclosing('function_definition');
      if (definition && returnsNothing(definition))
        discourage(statement, 'Return no value from this `void` function');
    },
  };
}

function returnsNothing(definition: CNode): boolean {
  if (definition.child('type')?.first.text !== 'void') return false;
  return declaredType(definition, definition.child('declarator')).layers.length === 1;
}

/** In C89 `typeof` is an ordinary name. Parrot has an op and PMC methods of that name. */
function namesFunction({ text, previous, next }: Token): boolean {
  if (text !== 'typeof') return false;
  return /^(?:op|\.|->)$/.test(previous?.text ?? '') || /^[{:]$/.test(next?.pair?.next?.text ?? '');
}

/** In `EACH({ ... })` the parenthesis opens a macro's arguments, and no expression. */
function opensExpression({ previous }: Token): boolean {
  if (previous?.kind !== 'name') return true;
  return previous.text === '__extension__' || isDefinedName(previous);
}

import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import { type Directive, type Token, tokenAfter } from '../../languages/c/token.js';
import { isOnlyIncluded } from '../../project/c/includers.js';
import { surroundingsOf } from '../../project/c/surroundings.js';
import { through } from '../../source/span.js';
import { isChosenByConfigure, isUnderIf } from './shared/portability.js';

export const noGnuExtensions = defineRule({
  id: 'no-gnu-extensions',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: 'Use GNU extensions only under an `#if`',
    reason:
      'Other compilers refuse statement expressions, `typeof`, case ranges, `?:` without a middle, ' +
      "computed `goto` and `__attribute__`. Configure's probes in `config/auto/` and files named " +
      'for one compiler, system or processor are left alone: the configuration chooses those. So are a ' +
      'header that is only included under an `#if`, and a word that the project defines as a macro.',
    section: 'pdd07, Portability',
    examples: [
      {
        bad: 'int\nwidth(int given)\n{\n    return given ?: 80;\n}\n',
        good: 'int\nwidth(int given)\n{\n    return given ? given : 80;\n}\n',
      },
    ],
  },
  create(context) {
    const { c, path, type, project, report } = context;
    if (isChosenByConfigure(path)) return {};
    let isChosen: boolean | undefined;
    let table: CNode | undefined;
    const refuse = (first: Token, last: Token, advice: string): void => {
      if (isUnderIf(c, first)) return;
      isChosen ??= type.kind === 'header' && isOnlyIncluded(project, path, isConditional);
      if (isChosen) return;
      report({ at: through(first, last), message: `${advice}, or put it under an \`#if\`` });
    };
    const refuseCall = (advice: string) => (word: Token) => {
      const isCall = word.next?.text === '(' && !namesFunction(word);
      if (isCall && !isUnderIf(c, word) && surroundingsOf(context).macros(word.text).length === 0)
        refuse(word, word, advice);
    };
    const typeOf = refuseCall("Name the type in place of GNU's `typeof`");
    const attribute = refuseCall('Use a portable macro for this GNU attribute');
    return {
      tokens: {
        typeof: typeOf,
        __typeof: typeOf,
        __typeof__: typeOf,
        __attribute: attribute,
        __attribute__: attribute,
        '{'(brace) {
          const open = brace.previous;
          if (open?.text !== '(' || !opensExpression(open) || brace.pair?.next !== open.pair)
            return;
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
      },
      nodes: {
        label_address({ first, last, parent }) {
          // One finding stands for a whole table.
          const isInTable = parent?.type === 'initializer_list';
          if (!isInTable || parent !== table)
            refuse(first, last, "Use `switch` in place of this label's address");
          table = parent;
        },
      },
    };
  },
});

const isConditional = ({ branch }: Directive, c: CFile): boolean =>
  isUnderIf(c, { branch, directive: undefined });

/** To C89 `typeof` is a name like any other, and an op and PMC methods bear it. */
function namesFunction({ text, previous, next }: Token): boolean {
  if (text !== 'typeof') return false;
  return /^(?:op|\.|->)$/.test(previous?.text ?? '') || /^[{:]$/.test(next?.pair?.next?.text ?? '');
}

/** After a name it opens the arguments of a macro, which may be a block. */
function opensExpression({ previous, directive }: Token): boolean {
  if (previous?.kind !== 'name') return true;
  return previous.text === '__extension__' || previous === directive?.tokens[2];
}

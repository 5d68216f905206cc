import { defineRule } from '../../engine/rule.js';
import { type Macro, macroOf } from '../../languages/c/directives.js';
import { outsideBrackets, type Token, tokensOf } from '../../languages/c/token.js';

const SUFFIXES = {
  'defines a flag bit': ['_FLAG', '_MASK'],
  'joins flag bits': ['_MASK'],
  'tests flag bits': ['_TEST', '_TESTALL', '_TESTANY'],
  'sets flag bits': ['_SET', '_SETALL'],
  'clears flag bits': ['_CLEAR', '_CLEARALL'],
} as const;

type Purpose = keyof typeof SUFFIXES;

/** `#define CHUNK_SIZE (1 << 12)` is an amount, not a flag. */
const AMOUNT = /SIZE|MAX|MIN|LIMIT|COUNT|THRESHOLD|ALIGN|LEN|NUM|BYTES|CHUNK|RADIX|BASE/i;

export const flagMacroSuffix = defineRule({
  id: 'flag-macro-suffix',
  group: 'naming',
  level: 'should',
  optIn: true,
  languages: ['c'],
  docs: {
    summary: 'End the name of a flag macro with `_FLAG`, `_TEST`, `_SET`, `_CLEAR` or `_MASK`',
    reason:
      'The suffix says what the macro does to the bits; `_SETALL`, `_CLEARALL`, `_TESTALL` and ' +
      '`_TESTANY` are for several at once. What it does is guessed from a body of one operation: ' +
      '`1 << n`, `A_FLAG | B_FLAG`, `flags & bit`, `x |= bit` or `x &= ~bit`.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        bad: '#define ITEM_mark(item) ((item)->flags |= ITEM_live_FLAG)\n',
        good: '#define ITEM_live_SET(item) ((item)->flags |= ITEM_live_FLAG)\n',
      },
    ],
  },
  create: ({ report }) => ({
    directive(directive) {
      const macro = directive.branch?.isDead ? undefined : macroOf(directive);
      const purpose = macro && purposeOf(macro);
      if (!purpose) return;
      const { name } = macro;
      const suffixes = SUFFIXES[purpose];
      if (suffixes.some((suffix) => name.text.endsWith(suffix))) return;
      report({ at: name, message: `End \`${name.text}\` with \`${suffixes[0]}\`: it ${purpose}` });
    },
  }),
});

function purposeOf({ name, parameters, body }: Macro): Purpose | undefined {
  const operators = outermostOperators(body);
  const shape = operators.map(({ text }) => text).join(' ');
  const speaksOfFlags = body.some(({ kind, text }) => kind === 'name' && /flag/i.test(text));
  if (shape === '|=') return 'sets flag bits';
  if (shape === '&= ~') return 'clears flag bits';
  if (parameters)
    return speaksOfFlags && /^&(?: [!=]=)?$/.test(shape) ? 'tests flag bits' : undefined;
  if (shape === '<<' && /^(?:0x0*)?1[uUlL]*$/.test(operators[0]?.previous?.text ?? '')) {
    return AMOUNT.test(name.text) ? undefined : 'defines a flag bit';
  }
  return speaksOfFlags && /^\|[| ]*$/.test(shape) && !shape.includes('||')
    ? 'joins flag bits'
    : undefined;
}

/** The punctuation of a body outside its inner brackets, member access aside. */
function outermostOperators(body: readonly Token[]): Token[] {
  let first = body[0];
  let last = body.at(-1);
  if (last?.text === ';') last = last.previous;
  while (first?.text === '(' && first.pair === last) [first, last] = [first.next, last?.previous];
  const tokens = first && last ? outsideBrackets(tokensOf({ first, last })) : [];
  if (tokens.some(({ text }) => text === '{')) return [];
  return tokens.filter(({ kind, text }) => kind === 'punct' && !/^(?:[([.]|->|##)$/.test(text));
}

import { defineRule, type Report, type RuleContext } from '../../engine/rule.js';
import { type Argument, argumentsOfCall } from '../../languages/c/recognize/calls.js';
import { outsideBrackets, type Token } from '../../languages/c/token.js';
import { type Span, through } from '../../source/span.js';

/** How many arguments come before the signature. */
const SIGNATURE_POSITIONS = {
  Parrot_ext_call: 2,
  Parrot_pcc_invoke_sub_from_c_args: 2,
  Parrot_pcc_invoke_method_from_c_args: 3,
};
const TYPES = 'INSP';
const MODIFIERS = 'cfilnops';

/** One character of a signature, and its place in the source. */
interface Letter extends Span {
  readonly text: string;
}

export const pccSignature = defineRule({
  id: 'pcc-signature',
  group: 'defensive',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: 'Match a calling-convention signature to the arguments after it',
    reason:
      '`Parrot_ext_call` and `Parrot_pcc_invoke_*_from_c_args` take one variadic argument for ' +
      'each type in their signature, and no compiler checks the count. A signature has the types ' +
      '`I`, `N`, `S` and `P`, the modifiers `c f i l n o p s` after a type, spaces, and one `->` ' +
      'between the arguments and the results. Only literal signatures are checked. ' +
      'Parrot takes a signature with no `->` to have no results, so that is reported only as `may`.',
    section: 'pdd03, Calling Conventions',
    examples: [
      {
        bad: 'void\nrun(PARROT_INTERP, PMC *sub, INTVAL n)\n{\n    Parrot_ext_call(interp, sub, "I->I", n);\n}\n',
        good: 'void\nrun(PARROT_INTERP, PMC *sub, INTVAL n)\n{\n    Parrot_ext_call(interp, sub, "I->I", n, &n);\n}\n',
      },
    ],
  },
  create: (context) => ({
    tokens: Object.fromEntries(
      Object.entries(SIGNATURE_POSITIONS).map(([name, position]) => [
        name,
        (token: Token) => checkCall(token, position, context),
      ]),
    ),
  }),
});

function checkCall(callee: Token, position: number, context: RuleContext): void {
  const all = argumentsOfCall(callee);
  const signature = all[position];
  const letters = signature && lettersOf(signature, context);
  if (!signature || !letters) return;
  const at = through(signature.first, signature.last);
  const fault = faultIn(letters);
  if (fault) {
    context.report(fault);
    return;
  }
  const given = all.slice(position + 1);
  const wanted = letters.filter(({ text }) => TYPES.includes(text)).length;
  if (wanted !== given.length && !all.some((one) => mayBeSeveral(one, context))) {
    context.report({
      at,
      message: `Pass one argument for each type: the signature has ${wanted}, the call has ${given.length}`,
    });
  } else if (!letters.some(({ text }) => text === '->')) {
    // Parrot takes such a signature to have no results, so the call works.
    context.report({ at, level: 'may', message: 'End the argument types with `->`' });
  }
}

/** Undefined unless the argument is plain string literals. */
function lettersOf({ first, last }: Argument, { c }: RuleContext): Letter[] | undefined {
  const strings = c.tokensIn(through(first, last));
  if (!strings.every(({ text }) => /^"[^"\\]*"$/.test(text))) return undefined;
  return strings.flatMap(({ text, start }) =>
    Array.from(text.matchAll(/->|[^" ]/gu), (match) => ({
      text: match[0],
      start: start + match.index,
      end: start + match.index + match[0].length,
    })),
  );
}

function faultIn(letters: readonly Letter[]): Report | undefined {
  let hasArrow = false;
  let hasType = false;
  for (const at of letters) {
    const { text } = at;
    if (text === '->') {
      if (hasArrow) return { at, message: 'Remove this second `->` from the signature' };
      hasArrow = true;
      hasType = false;
    } else if (TYPES.includes(text)) {
      hasType = true;
    } else if (!MODIFIERS.includes(text)) {
      const message = `Replace \`${text}\` with a type (\`I N S P\`), a modifier (\`c f i l n o p s\`) or \`->\``;
      return { at, message };
    } else if (!hasType) {
      return { at, message: `Put the modifier \`${text}\` after the type that it modifies` };
    }
  }
  return undefined;
}

/** `__VA_ARGS__`, or a macro that expands to a list or to nothing. */
function mayBeSeveral({ first }: Argument, context: RuleContext): boolean {
  if (first.text === '__VA_ARGS__' || first.text === '##') return true;
  if (first.kind !== 'name') return false;
  return context.c.macros
    .definitions(first.text)
    .some(
      ({ body }) => body.length === 0 || outsideBrackets(body).some(({ text }) => text === ','),
    );
}

import { defineRule, type Fix, type RuleContext, unsafeFix } from '../../../engine/rule.js';
import { wordsBeforeName } from '../../../languages/c/declarations.js';
import {
  type Heading,
  headingOfBodyAround,
  headingsOf,
} from '../../../languages/c/recognize/headings.js';
import {
  type Branch,
  type Directive,
  isControlHead,
  type Token,
} from '../../../languages/c/token.js';
import { assertedFunction } from '../../../project/c/headerizer/entries.js';
import { ASSERT_PREFIX } from '../../../project/c/headerizer/layout.js';
import { headerizerTarget, prototypeHeaders } from '../../../project/c/included-headers.js';
import { mentionsElsewhere } from '../../../project/c/mentions.js';
import { replace, type Span, through } from '../../../source/span.js';
import { insertion, removal } from './edits.js';
import { canAssert, macrosInSight } from './macros.js';
import { reportOrphans } from './orphans.js';

export const assertArgs = defineRule({
  id: 'assert-args',
  group: 'defensive',
  level: 'must',
  languages: ['c'],
  fixes: ['unsafe'],
  seesGenerated: true,
  docs: {
    summary: 'Begin each headerized function with its own `ASSERT_ARGS`',
    reason:
      'The headerizer defines a macro `ASSERT_ARGS_f` that checks the pointers passed to `f`. It ' +
      'does its work only if `ASSERT_ARGS(f)` opens that function: it expands to a declaration, ' +
      'and any initialiser before it runs unchecked. The rule reports one that is not first, one ' +
      'that names another function, a function that leaves its macro unused, and a macro whose ' +
      'function is gone.\n\n' +
      'The fix adds, moves, renames or removes it. It is unsafe because a caller that passes ' +
      '`NULL` may now stop the program. It is not offered while the macro is out of sight or ' +
      'tests other parameters than the function has; `headerizer-block` fixes that.',
    section: 't/codingstd/c_arg_assert.t',
    examples: [
      {
        bad: 'int\nsize(ARGIN(const Queue *queue))\n{\n    const int count = queue->count;\n    ASSERT_ARGS(size)\n    return count;\n}\n',
        good: 'int\nsize(ARGIN(const Queue *queue))\n{\n    ASSERT_ARGS(size)\n    const int count = queue->count;\n    return count;\n}\n',
      },
    ],
  },
  create(context) {
    const asserted = new Set<string>();
    const defined = new Map<string, Directive>();
    return {
      tokens: {
        ASSERT_ARGS(token) {
          const name = token.next?.text === '(' ? token.next.next : undefined;
          if (!name) return;
          asserted.add(name.text);
          const heading = headingOfBodyAround(context.c, token);
          if (!heading || token.branch?.isDead) return;
          asserted.add(heading.name.text);
          checkName(name, heading, context);
          checkPlace(token, name, heading, context);
        },
      },
      directive(directive) {
        const name = assertedFunction(directive);
        if (name !== undefined && !directive.branch?.isDead) defined.set(name, directive);
      },
      file() {
        const functions = headingsOf(context.c).filter(({ role }) => role === 'function');
        const hasHeader = headerizerTarget(context.document) !== 'none';
        for (const heading of functions) {
          const { name } = heading;
          if (asserted.has(name.text) || name.branch?.isDead) continue;
          if (defined.has(name.text) || (hasHeader && hasMacroInHeader(heading, context)))
            reportUnused(heading, context);
        }
        for (const { name } of headingsOf(context.c)) defined.delete(name.text);
        for (const name of asserted) defined.delete(name);
        reportOrphans(defined, context);
      },
    };
  },
});

/** `#if` branches may give one body several names. */
const hasOneName = ({ name, brace }: Heading): boolean => name.branch === brace.branch;

function reportUnused(heading: Heading, context: RuleContext): void {
  const { name } = heading;
  const canFix = hasOneName(heading) && canAssert(heading, context);
  context.report({
    at: name,
    message: `Begin this function with \`ASSERT_ARGS(${name.text})\`, which is defined but not used`,
    fix: canFix ? unsafeFix(insertion(heading.brace, name.text, context.c)) : undefined,
  });
}

function checkName(name: Token, heading: Heading, context: RuleContext): void {
  const own = heading.name.text;
  if (name.text === own || name.kind !== 'name' || !hasOneName(heading)) return;
  const isDefined = (one: string): boolean => macrosInSight(one, name, context).length > 0;
  const mayBeHeaderized = context.source.text.includes('HEADERIZER');
  if (!mayBeHeaderized && !isDefined(own) && isDefined(name.text)) {
    const message = `Remove this \`ASSERT_ARGS\`: it is for \`${name.text}\`, and \`${own}\` has none`;
    const macro = name.previous?.previous as Token;
    context.report({ at: name, message, fix: unsafeFix(removal(wholeUse(macro), context.c)) });
    return;
  }
  // If no `ASSERT_ARGS_*` is in sight, they are in a header that was not found.
  const areUnseen = (): boolean => !mayBeHeaderized && !isDefined(own);
  const canFix = canAssert(heading, context) || areUnseen();
  context.report({
    at: name,
    message: `Name the function that this is in: \`ASSERT_ARGS(${own})\``,
    fix: canFix ? unsafeFix(replace(name, own)) : undefined,
  });
}

function checkPlace(macro: Token, name: Token, heading: Heading, { c, report }: RuleContext): void {
  const before = compiledBefore(macro);
  if (before?.text === '{' && before.pair === heading.brace.pair) return;
  const { brace } = heading;
  const isSecond = brace.next?.text === macro.text || before?.pair?.previous?.text === macro.text;
  let fix: Fix | undefined;
  if (isStatement(macro, before)) {
    const taken = removal(wholeUse(macro), c);
    // Outside its `#if`, its macro might not be defined.
    const canMove = macro.branch === brace.branch && hasOneName(heading);
    if (isSecond) fix = unsafeFix(taken);
    else if (canMove) fix = unsafeFix(insertion(brace, name.text, c), taken);
  }
  report({
    at: through(macro, macro.next?.pair ?? name),
    message: isSecond
      ? 'Remove this second `ASSERT_ARGS`'
      : `Move \`ASSERT_ARGS\` to the very start of \`${heading.name.text}\``,
    fix,
  });
}

/** Whether it can be removed: it is not the only statement of an `if`, an `else` or a label. */
function isStatement({ next }: Token, before: Token | undefined): boolean {
  if (!before || !next?.pair || next.pair !== next.next?.next) return false;
  return before.text === ')' ? !isControlHead(before) : ';{}'.includes(before.text);
}

/** `ASSERT_ARGS(f)`, with its semicolon if it has one. */
function wholeUse(macro: Token): Span {
  const close = macro.next?.pair ?? macro;
  return through(
    macro,
    close.next?.text === ';' && close.next.line === close.line ? close.next : close,
  );
}

/** The nearest earlier token that can be compiled together with this one. */
function compiledBefore(token: Token): Token | undefined {
  const { previous } = token;
  if (!previous?.directive) return previous;
  const taken = new Map<Branch['conditional'], Branch>();
  for (let { branch } = token; branch; branch = branch.parent)
    taken.set(branch.conditional, branch);
  const isExcluded = (branch: Branch | undefined): boolean =>
    branch !== undefined &&
    (branch.isDead ||
      (taken.get(branch.conditional) ?? branch) !== branch ||
      isExcluded(branch.parent));
  let before: Token | undefined = previous;
  while (before && (before.directive || isExcluded(before.branch))) before = before.previous;
  return before;
}

function hasMacroInHeader({ first, name }: Heading, context: RuleContext): boolean {
  if (wordsBeforeName(first, name).includes('static')) return false;
  if (prototypeHeaders(context).find('macro', ASSERT_PREFIX + name.text).length === 0) return false;
  // The macro may belong to another platform's version of the function.
  return !mentionsElsewhere(context, name.text).has('assertion');
}

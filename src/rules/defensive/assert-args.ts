import { defineRule, type RuleContext } from '../../engine/rule.js';
import type { Signature } from '../../languages/c/declarations.js';
import { functionAround, functionScopes } from '../../languages/c/scope/variables.js';
import type { Branch, Token } from '../../languages/c/token.js';
import { findFromTop } from '../../project/c/header.js';
import { headerizerTarget, prototypeHeaders } from '../../project/c/included-headers.js';
import { mentionsElsewhere } from '../../project/c/mentions.js';
import type { Project } from '../../project/project.js';
import { spanAt, through } from '../../source/span.js';
import { detached } from '../../source/strings.js';

const PREFIX = 'ASSERT_ARGS_';

export const assertArgs = defineRule({
  id: 'assert-args',
  group: 'defensive',
  level: 'must',
  languages: ['c'],
  seesGenerated: true,
  docs: {
    summary: 'Begin each headerized function with its own `ASSERT_ARGS`',
    reason:
      'The headerizer defines a macro `ASSERT_ARGS_f` that checks the pointers passed to `f`. It ' +
      'does its work only if `ASSERT_ARGS(f)` opens that function: it expands to a declaration, ' +
      'and any initialiser before it runs unchecked. The rule reports one that is not first, one ' +
      'that names another function, a function that leaves its macro unused, and a macro whose ' +
      'function is gone.',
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
    const defined = new Map<string, Token>();
    return {
      tokens: {
        ASSERT_ARGS(token) {
          const name = token.next?.text === '(' ? token.next.next : undefined;
          if (!name) return;
          asserted.add(name.text);
          const signature = token.directive
            ? undefined
            : functionAround(context.c, token)?.signature;
          if (token.branch?.isDead) return;
          if (!context.c.hasTree) checkUseByTokens(token, name, context);
          if (!signature) return;
          asserted.add(signature.name.text);
          checkUse(token, name, signature, context);
        },
      },
      directive({ name, tokens: [, , macro] }) {
        if (name === 'define' && macro?.text.startsWith(PREFIX) && !macro.branch?.isDead) {
          defined.set(macro.text.slice(PREFIX.length), macro);
        }
      },
      file() {
        const functions = functionScopes(context.c).flatMap(({ signature }) =>
          signature?.role === 'function' ? signature : [],
        );
        const hasHeader = headerizerTarget(context.document) !== 'none';
        for (const signature of functions) {
          const { name } = signature;
          if (asserted.has(name.text)) continue;
          if (!defined.has(name.text) && !(hasHeader && hasMacroInHeader(signature, context)))
            continue;
          context.report({
            at: name,
            message: `Begin this function with \`ASSERT_ARGS(${name.text})\`, which is defined but not used`,
          });
        }
        for (const { name } of functions) defined.delete(name.text);
        for (const name of asserted) defined.delete(name);
        reportOrphans(defined, context);
      },
    };
  },
});

function checkUse(
  macro: Token,
  name: Token,
  signature: Signature,
  { c, report }: RuleContext,
): void {
  const own = signature.name.text;
  // `#if` branches may give one body several names.
  if (name.text !== own && signature.name.branch === signature.body?.first.branch) {
    report({ at: name, message: `Name the function that this is in: \`ASSERT_ARGS(${own})\`` });
  }
  const before = compiledBefore(macro);
  const block = before?.text === '{' ? c.tree.nodeOf(before) : undefined;
  if (block?.parent?.type === 'function_definition') return;
  report({
    at: through(macro, macro.next?.pair ?? name),
    message:
      before?.pair?.previous?.text === macro.text
        ? 'Remove this second `ASSERT_ARGS`'
        : `Move \`ASSERT_ARGS\` to the very start of \`${own}\``,
  });
}

/** In a grammar or a template, which have no tree. */
function checkUseByTokens(macro: Token, name: Token, { report }: RuleContext): void {
  if (macro.directive) return;
  const brace = compiledBefore(macro);
  const own = brace?.text === '{' ? brace.previous?.pair?.previous : undefined;
  if (own?.text === name.text || brace?.previous?.directive) return;
  report({
    at: through(macro, macro.next?.pair ?? name),
    message: `Move this to the very start of \`${name.text}\`, or name the function that it is in`,
  });
}

/** The nearest earlier token that can be compiled together with this one. */
function compiledBefore(token: Token): Token | undefined {
  const taken = new Map<Branch['conditional'], Branch>();
  for (let { branch } = token; branch; branch = branch.parent)
    taken.set(branch.conditional, branch);
  const isExcluded = (branch: Branch | undefined): boolean =>
    branch !== undefined &&
    (branch.isDead ||
      (taken.get(branch.conditional) ?? branch) !== branch ||
      isExcluded(branch.parent));
  let before = token.previous;
  while (before && (before.directive || isExcluded(before.branch))) before = before.previous;
  return before;
}

function hasMacroInHeader({ name, isStatic }: Signature, context: RuleContext): boolean {
  if (isStatic) return false;
  if (prototypeHeaders(context).find('macro', PREFIX + name.text).length === 0) return false;
  // The macro may belong to another platform's version of the function.
  return !mentionsElsewhere(context, name.text).has('assertion');
}

/** Macros that have neither a use nor a function in this file. */
function reportOrphans(macros: ReadonlyMap<string, Token>, context: RuleContext): void {
  if (macros.size === 0) return;
  const { c, path, project, type } = context;
  const unparsed = new Set(
    c.tree.unparsed.flatMap(({ node }) => c.tokensIn(node).map(({ text }) => text)),
  );
  for (const [name, macro] of macros) {
    if (unparsed.has(name)) continue;
    if (type.kind === 'header') {
      const written = sourceOfBlock(macro, context);
      const source = written === undefined ? undefined : findFromTop(project, path, written);
      if (written !== undefined && source === undefined) continue;
      if (source !== undefined && project.fact(namesAccountedFor, source).has(name)) continue;
      const mentions = mentionsElsewhere(context, name);
      if (mentions.has('assertion') || mentions.has('definition')) continue;
    }
    context.report({
      at: macro,
      message: c.hasTree
        ? `Remove this unused macro, or run \`make headerizer\`: \`${name}\` is not defined`
        : `Begin \`${name}\` with \`ASSERT_ARGS(${name})\`, which is defined but not used`,
    });
  }
}

/** The file named by the `HEADERIZER BEGIN` comment above a token. */
function sourceOfBlock(token: Token, { c }: RuleContext): string | undefined {
  const block = spanAt(c.generated, token.start);
  const opening = block && spanAt(c.comments, block.start - 1);
  return opening && /BEGIN:\s*([^\s*]+)/.exec(opening.text)?.[1];
}

/** The functions that a source file asserts, or defines with the name at the margin. */
function namesAccountedFor(project: Project, path: string): ReadonlySet<string> {
  const matches = (project.read(path) ?? '').matchAll(/ASSERT_ARGS\((\w+)|\n(\w+)\(/g);
  return new Set(Array.from(matches, (match) => detached(match[1] ?? match[2] ?? '')));
}

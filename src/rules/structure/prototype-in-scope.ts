import { defineRule, type RuleContext } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import type { Signature } from '../../languages/c/declarations.js';
import { functionAround, functionScopes } from '../../languages/c/scope/variables.js';
import type { Token } from '../../languages/c/token.js';
import { includedHeaders, prototypeHeaders } from '../../project/c/included-headers.js';
import { spanAt } from '../../source/span.js';

export const prototypeInScope = defineRule({
  id: 'prototype-in-scope',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: 'Declare a function before calling it',
    reason:
      'With no prototype in scope, C assumes that a function returns `int` and checks none of its ' +
      'arguments. The rule reports the first call to a function that the same file defines ' +
      'further down, unless the file or a header that it includes has declared it. It is silent ' +
      'if a header that could hold the prototype is missing.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'static void\nstart(void)\n{\n    step();\n}\n\nstatic void\nstep(void)\n{\n    count++;\n}\n',
        good: 'static void step(void);\n\nstatic void\nstart(void)\n{\n    step();\n}\n\nstatic void\nstep(void)\n{\n    count++;\n}\n',
      },
    ],
  },
  create: (context) => ({
    file() {
      for (const [call, definition] of earlyCalls(context.c)) {
        if (mayBeDeclaredInHeader(definition, context)) continue;
        const where = definition.isStatic
          ? 'above this call'
          : 'in a header that this file includes';
        context.report({
          at: call,
          message: `Declare \`${call.text}\` ${where}: it is not defined until line ${definition.name.line}`,
        });
      }
    },
  }),
});

/** The functions of the file whose first mention is a call. */
function earlyCalls(c: CFile): Map<Token, Signature> {
  const definitions = new Map<string, Signature>();
  for (const { signature } of functionScopes(c).toReversed()) {
    if (signature?.role === 'function') definitions.set(signature.name.text, signature);
  }
  const calls = new Map<Token, Signature>();
  for (const [name, definition] of definitions) {
    const first = c.tokensNamed(name).find((token) => mentionsFunction(c, token));
    if (!first || spanAt(c.generated, first.start)) continue;
    if (c.tree.nodeOf(first)?.field === 'function' && functionAround(c, first))
      calls.set(first, definition);
  }
  return calls;
}

function mentionsFunction(c: CFile, name: Token): boolean {
  if (name.branch?.isDead || (name.directive && name.previous?.text !== 'define')) return false;
  if (spanAt(c.generated, name.start)) return true;
  // The ops compiler puts every preamble before the first op.
  const isInOp = functionAround(c, name)?.signature?.role === 'op';
  return !isInOp && c.tree.nodeOf(name)?.type !== 'field_identifier';
}

function mayBeDeclaredInHeader({ name, isStatic }: Signature, context: RuleContext): boolean {
  if (!isStatic && prototypeHeaders(context).find('function', name.text).length > 0) return true;
  const headers = includedHeaders(context);
  // None of Parrot's headers declares another file's static function.
  if (isStatic ? headers.lacksOwnHeader : headers.missing.length > 0) return true;
  // Under an `#if` it may replace a missing library function, which a system header declares.
  if (!isStatic && name.branch && context.type.kind !== 'header') return true;
  return headers.mention(name.text);
}

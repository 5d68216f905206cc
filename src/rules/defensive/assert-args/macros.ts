import type { RuleContext } from '../../../engine/rule.js';
import type { Heading } from '../../../languages/c/recognize/headings.js';
import { definitionsIn } from '../../../languages/c/recognize/own-macros.js';
import { type Directive, isCompiledWith, type Token } from '../../../languages/c/token.js';
import { macrosAt } from '../../../project/c/header-contents.js';
import { nameInBody } from '../../../project/c/headerizer/annotations.js';
import { readDeclaration } from '../../../project/c/headerizer/declaration.js';
import { assertedNames } from '../../../project/c/headerizer/entries.js';
import { ASSERT_PREFIX } from '../../../project/c/headerizer/layout.js';
import { includedHeaders, prototypeHeaders } from '../../../project/c/included-headers.js';

/** Whether `ASSERT_ARGS(f)` would compile in `f`, and test no parameter that may be `NULL`. */
export function canAssert(heading: Heading, context: RuleContext): boolean {
  const macros = macrosInSight(heading.name.text, heading.name, context);
  if (macros.length === 0 || lacksAssertArgs(context)) return false;
  const testable = readDeclaration(heading, context.c)
    .parameters.filter((parameter) => !parameter.includes('NULLOK'))
    .map(nameInBody);
  return macros.some((macro) => assertedNames(macro).every((name) => testable.includes(name)));
}

/** The definitions of `ASSERT_ARGS_name` that are in effect at a token. */
export function macrosInSight(name: string, place: Token, context: RuleContext): Directive[] {
  const { c } = context;
  const own = definitionsIn(c)
    .get(ASSERT_PREFIX + name)
    ?.map(({ directive }) => directive);
  if (own) return own.filter((one) => one.start < place.start && isCompiledWith(one, place));
  // A file that includes nothing is itself included, after the headers that it needs.
  const isPart = !c.directives.some((directive) => directive.name === 'include');
  return (isPart ? prototypeHeaders : includedHeaders)(context)
    .find('macro', ASSERT_PREFIX + name)
    .flatMap(macrosAt)
    .map(({ directive }) => directive);
}

/** Whether all of a file's headers were found, Parrot's among them, and none has the macro. */
function lacksAssertArgs(context: RuleContext): boolean {
  const { c } = context;
  if (c.tokensNamed('ASSERT_ARGS').length > 0) return false;
  const headers = includedHeaders(context);
  if (headers.missing.length > 0 || headers.find('macro', 'ASSERT_ARGS').length > 0) return false;
  return headers.find('macro', 'PARROT_INTERP').length > 0;
}

import type { RuleContext } from '../../../engine/rule.js';
import type { Heading } from '../../../languages/c/recognize/headings.js';
import { macrosOf } from '../../../languages/c/recognize/own-macros.js';
import type { Branch, Directive, Token } from '../../../languages/c/token.js';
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
  const own = c
    .tokensNamed(ASSERT_PREFIX + name)
    .flatMap(({ directive, previous }) => (previous?.text === 'define' && directive) || []);
  if (own.length > 0)
    return own.filter(({ start, branch }) => start < place.start && encloses(branch, place.branch));
  // A file that includes nothing is itself included, after the headers that it needs.
  const isPart = !c.directives.some((directive) => directive.name === 'include');
  return (isPart ? prototypeHeaders : includedHeaders)(context)
    .find('macro', ASSERT_PREFIX + name)
    .flatMap(macrosAt)
    .map(({ directive }) => directive);
}

function encloses(outer: Branch | undefined, inner: Branch | undefined): boolean {
  return outer === inner || (inner !== undefined && encloses(outer, inner.parent));
}

/** Whether all of a file's headers were found, Parrot's among them, and none has the macro. */
function lacksAssertArgs(context: RuleContext): boolean {
  const { c } = context;
  if (c.tokensNamed('ASSERT_ARGS').length > 0 || macrosOf(c).has('ASSERT_ARGS')) return false;
  const headers = includedHeaders(context);
  if (headers.missing.length > 0 || headers.find('macro', 'ASSERT_ARGS').length > 0) return false;
  return headers.find('macro', 'PARROT_INTERP').length > 0;
}

import type { RuleContext } from '../../../engine/rule.js';
import type { CFile } from '../../../languages/c/c-file.js';
import { declaredName, type Signature, signaturesOf } from '../../../languages/c/declarations.js';
import { TAG_KEYWORDS } from '../../../languages/c/keywords.js';
import { readSnippet } from '../../../languages/c/scope/snippet.js';
import type { Token } from '../../../languages/c/token.js';
import { parametersDefinedElsewhere } from '../../../project/c/mentions.js';
import type { Span } from '../../../source/span.js';

/** For each parameter its name, if it has one. */
export type Names = readonly (string | undefined)[];

/** `PARROT_INTERP` and its like declare `interp`. */
export function parameterNames({ parameters }: Signature): Names {
  return parameters.children.map(
    (parameter) =>
      declaredName(parameter)?.first.text ??
      (/^(?:PARROT|SHIM|NULLOK)_INTERP$/.test(parameter.first.text) ? 'interp' : undefined),
  );
}

/** The names in each definition that a function has in other files. Searches the whole project. */
export function namesElsewhere(context: RuleContext, name: string): Names[] {
  return parametersDefinedElsewhere(context, name).flatMap((text) =>
    readParameters(text, context).map(parameterNames),
  );
}

/** A signature with these parameters, as a list that is empty if they do not parse. */
export function readParameters(text: string, { c }: RuleContext): Signature[] {
  const read = ({ tree }: CFile): Signature[] => tree.items.flatMap(signaturesOf).slice(0, 1);
  return readSnippet(`int f(${text});`, read, c) ?? [];
}

/** `SHIM(int n)` declares `n_unused`, and a prototype may say either. */
export function differ(one: string | undefined, other: string | undefined): boolean {
  if (!one || !other || one === other) return false;
  return `${one}_unused` !== other && `${other}_unused` !== one;
}

/** The names in a span that a parameter of the same name would clash with. A tag is not one. */
export function clashingNames(span: Span, c: CFile): Token[] {
  return c
    .tokensIn(span)
    .filter(({ kind, previous }) => kind === 'name' && !TAG_KEYWORDS.has(previous?.text ?? ''));
}

/** C++ reads many headers of C, and these are keywords to it. */
const C_PLUS_PLUS_KEYWORD =
  /^(?:and|bool|catch|class|delete|explicit|export|false|friend|mutable|namespace|new|not|operator|or|private|protected|public|template|this|throw|true|try|typeid|typename|using|virtual|xor)$/;

/** Whether a name that a definition gives its parameter would be something else in this file. */
export function isReservedIn(c: CFile, name: string): boolean {
  const isNewToHeader = c.type.kind === 'header' && c.tokensNamed(name).length === 0;
  if (isNewToHeader && C_PLUS_PLUS_KEYWORD.test(name)) return true;
  return c.macros.definitions(name).some(({ parameters }) => !parameters);
}

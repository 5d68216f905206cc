import type { CFile } from '../../../languages/c/c-file.js';
import { type Signature, signaturesOf } from '../../../languages/c/declarations.js';
import { followsType } from '../../../languages/c/recognize/calls.js';
import { isPasted } from '../../../languages/c/recognize/pastes.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import { isMemberOperator, type Token, tokenAfter } from '../../../languages/c/token.js';
import type { Document } from '../../../languages/document.js';
import { isIncluded } from '../../../project/c/files-with.js';
import { carriedPrototype } from '../../../project/c/headerizer/sync.js';
import { includedHeaders } from '../../../project/c/included-headers.js';
import { isPastedName } from '../../../project/c/macros/pasted-names.js';
import { mentionsByFile } from '../../../project/c/mentions.js';
import { readOther } from '../../../project/c/other-documents.js';
import type { FileContext } from '../../../project/per-file.js';
import { spanAt } from '../../../source/span.js';

/** The prototypes that must change together with the parameter types of a function. */
export interface Freedom {
  readonly hasPrototype: boolean;
  /**
   * The prototypes that a fix must edit, by path; the engine updates those that the headerizer
   * wrote. Undefined if one of them cannot be read.
   */
  readonly prototypes: ReadonlyMap<string, readonly Signature[]> | undefined;
}

/** Undefined if the signature is fixed, as a callback's is, or shared with another definition. */
export function freedomOf(definition: Signature, context: FileContext): Freedom | undefined {
  const { name } = definition;
  const mentions = context.document.c.tokensNamed(name.text).filter((token) => token !== name);
  const own = prototypesAmong(mentions, context.document.c);
  if (!own) return undefined;
  const isStatic = definition.isStatic || own.some((prototype) => prototype.isStatic);
  const paths = declaringFiles(name.text, isStatic, context);
  if (!paths || isPastedName(context, name.text)) return undefined;

  const hasPrototype = own.length > 0 || paths.length > 0;
  const carried = hasPrototype ? carriedPrototype(context, name) : undefined;
  const isByHand = (token: Token, { path }: Document): boolean =>
    path !== carried?.path || !spanAt([carried.prototype], token.start);
  const here = own.filter((prototype) => isByHand(prototype.name, context.document));
  const prototypes = new Map([[context.document.path, here]]);
  for (const path of paths) {
    const found = readOther(context, path, (other) => {
      const tokens = other.c.tokensNamed(name.text);
      const live = tokens.filter((token) => isByHand(token, other) && !token.branch?.isDead);
      return prototypesAmong(live, other.c);
    });
    if (!found) return { hasPrototype, prototypes: undefined };
    prototypes.set(path, found);
  }
  const isDeclared = !!carried || [...prototypes.values()].some(({ length }) => length > 0);
  return { hasPrototype: isDeclared, prototypes };
}

/** The other files that may have a prototype. Undefined if one fixes the signature. */
function declaringFiles(
  name: string,
  isStatic: boolean,
  context: FileContext,
): string[] | undefined {
  const { path, type } = context.document;
  const isPrivate = isStatic && type.kind !== 'header' && !isIncluded(context.project, path);
  if (isPrivate && !includedHeaders(context).mention(name)) return [];
  const paths: string[] = [];
  for (const [other, mentions] of mentionsByFile(context, name)) {
    if (mentions.has('value') || mentions.has('definition')) return undefined;
    if (mentions.has('prototype')) paths.push(other);
  }
  return paths;
}

/** Undefined if a mention of the function is neither a call nor a prototype that can be read. */
function prototypesAmong(mentions: readonly Token[], c: CFile): Signature[] | undefined {
  const prototypes: Signature[] = [];
  for (const token of mentions) {
    if (isPasted(token) || isMemberOperator(token.previous)) continue;
    if (token.previous?.previous?.text === 'ASSERT_ARGS') continue;
    if (tokenAfter(token)?.text !== '(' || token.previous?.text === 'define') return undefined;
    if (token.directive) {
      if (followsType(token)) return undefined;
      continue;
    }
    const node = c.tree.nodeOf(token);
    // Outside a function, what looks like a call is a prototype that was misread.
    if (node?.field === 'function' && node.enclosing('compound_statement')) continue;
    const prototype = node && prototypeNamed(node);
    if (!prototype || prototype.body) return undefined;
    prototypes.push(prototype);
  }
  return prototypes;
}

function prototypeNamed(name: CNode): Signature | undefined {
  let declaration = name.parent;
  while (declaration?.type.endsWith('_declarator')) declaration = declaration.parent;
  return declaration && signaturesOf(declaration).find((one) => one.name === name.first);
}

import { type Signature, signaturesOf } from '../../../languages/c/declarations.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import { isMemberOperator, type Token, tokenAfter } from '../../../languages/c/token.js';
import { includedHeaders } from '../../../project/c/included-headers.js';
import { mentionsElsewhere } from '../../../project/c/mentions.js';
import type { FileContext } from '../../../project/per-file.js';
import { spanAt } from '../../../source/span.js';

/** What stands in the way of changing a function's parameter types. */
export interface Freedom {
  /** The prototypes in its own file that a fix can edit. */
  readonly prototypes: readonly Signature[];
  /** It has others: in another file, or written by the headerizer. */
  readonly hasOtherPrototypes: boolean;
}

export function isExported({ node, name }: Signature): boolean {
  for (let token: Token | undefined = node.first; token && token !== name; token = token.next) {
    if (/_(?:EXPORT|API)$/.test(token.text)) return true;
  }
  return false;
}

/** Tells whether the signatures of a file's functions are theirs to choose. */
export class SignatureFreedom {
  /** Names beside a `##`. */
  readonly #pasted: ReadonlySet<string>;

  constructor(private readonly context: FileContext) {
    const { tokens, source } = context.document.c;
    const pasted = source.text.includes('##') ? tokens.filter(isPasted) : [];
    this.#pasted = new Set(pasted.map(({ text }) => text));
  }

  /** Undefined if it is fixed, as a callback's is, or shared with another definition. */
  of(definition: Signature): Freedom | undefined {
    const name = definition.name.text;
    const own = this.#inOwnFile(definition);
    if (!own || this.#mayBePasted(name)) return undefined;
    const isPrivate = definition.isStatic || own.isStatic;
    if (isPrivate && this.context.document.type.kind !== 'header') {
      if (!includedHeaders(this.context).mention(name)) return own;
    }
    const mentions = mentionsElsewhere(this.context, name);
    if (mentions.has('value') || mentions.has('definition')) return undefined;
    return { ...own, hasOtherPrototypes: own.hasOtherPrototypes || mentions.has('prototype') };
  }

  #inOwnFile(definition: Signature): (Freedom & { isStatic: boolean }) | undefined {
    const { c, generated } = this.context.document;
    const prototypes: Signature[] = [];
    let hasOtherPrototypes = false;
    let isStatic = false;
    for (const token of c.tokensNamed(definition.name.text)) {
      if (isPasted(token) || isMemberOperator(token.previous)) continue;
      if (token === definition.name || token.previous?.previous?.text === 'ASSERT_ARGS') continue;
      if (tokenAfter(token)?.text !== '(' || token.previous?.text === 'define') return undefined;
      const node = c.tree.nodeOf(token);
      if (node?.field === 'function' || token.directive) continue;
      const prototype = node && prototypeNamed(node);
      if (!prototype || prototype.body) return undefined;
      isStatic ||= prototype.isStatic;
      if (spanAt(generated, token.start)) hasOtherPrototypes = true;
      else prototypes.push(prototype);
    }
    return { prototypes, hasOtherPrototypes, isStatic };
  }

  #mayBePasted(name: string): boolean {
    for (const part of this.#pasted) {
      if (part.length > 2 && (name.startsWith(part) || name.endsWith(part))) return true;
    }
    return false;
  }
}

function prototypeNamed(name: CNode): Signature | undefined {
  let declaration = name.parent;
  while (declaration?.type.endsWith('_declarator')) declaration = declaration.parent;
  return declaration && signaturesOf(declaration).find((one) => one.name === name.first);
}

function isPasted({ kind, previous, next }: Token): boolean {
  return kind === 'name' && (previous?.text === '##' || next?.text === '##');
}

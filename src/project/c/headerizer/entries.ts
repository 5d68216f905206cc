import type { CFile } from '../../../languages/c/c-file.js';
import type { Directive, Token } from '../../../languages/c/token.js';
import { derivedBy } from '../../../source/derived.js';
import { addTo } from '../../../source/lists.js';
import type { Span } from '../../../source/span.js';
import type { Block } from './blocks.js';
import { type Declaration, readDeclaration, squeezed } from './declaration.js';
import { ASSERT_PREFIX } from './layout.js';

/** A prototype of a block, up to its semicolon. */
export interface Prototype extends Declaration, Span {
  /** What follows the parameters, such as `__attribute__nonnull__(1)`, each squeezed. */
  readonly annotations: readonly string[];
}

/** What a block holds, by function. A function that several `#if` branches define has several entries. */
export interface Entries {
  readonly prototypes: ReadonlyMap<string, readonly Prototype[]>;
  /** The `#define` behind each `ASSERT_ARGS`. */
  readonly macros: ReadonlyMap<string, readonly Directive[]>;
  /** Whether it holds code that no headerizer wrote. */
  readonly hasOtherCode: boolean;
}

export const entriesOf = derivedBy(readEntries);

function readEntries(c: CFile, block: Block): Entries {
  const prototypes = new Map<string, Prototype[]>();
  const macros = new Map<string, Directive[]>();
  let hasOtherCode = false;
  let first: Token | undefined;
  for (const token of c.tokensIn(block)) {
    const { directive } = token;
    if (!directive) {
      first ??= token;
      if (token.text !== ';') continue;
      const prototype = readPrototype(first, token, c);
      if (prototype) addTo(prototypes, prototype.name, prototype);
      else hasOtherCode = true;
      first = undefined;
    } else if (token === directive.tokens[0]) {
      const name = assertedFunction(directive);
      if (name === undefined) hasOtherCode = true;
      else addTo(macros, name, directive);
    }
  }
  return { prototypes, macros, hasOtherCode: hasOtherCode || first !== undefined };
}

/** The `f` of `#define ASSERT_ARGS_f`. */
export function assertedFunction({ name, tokens: [, , macro] }: Directive): string | undefined {
  if (name !== 'define' || !macro?.text.startsWith(ASSERT_PREFIX)) return undefined;
  // For a heading that it misreads, the headerizer writes `ASSERT_ARGS_*f`.
  return macro.text.slice(ASSERT_PREFIX.length) || undefined;
}

/** The variables that such a macro tests. */
export function assertedNames({ tokens }: Directive): string[] {
  const tests = tokens.filter(({ text }) => text === 'PARROT_ASSERT_ARG');
  return tests.map(({ next }) => next?.next?.text ?? '');
}

/** Reads from the end: the annotations, then the parameters, then the name. */
function readPrototype(first: Token, semicolon: Token, c: CFile): Prototype | undefined {
  const annotations: string[] = [];
  for (let close = semicolon.previous; close?.text === ')'; ) {
    const name = close.pair?.previous;
    if (name?.kind !== 'name' || name.index <= first.index || first.text === 'typedef') break;
    if (!c.dialect.isAttribute(name.text)) {
      const declaration = readDeclaration({ first, name, close }, c);
      return { ...declaration, annotations, start: first.start, end: semicolon.end };
    }
    annotations.unshift(squeezed(c.source.text.slice(name.start, close.end)));
    close = name.previous;
  }
  return undefined;
}

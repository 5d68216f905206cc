import { addTo } from '../../../source/lists.js';
import { partitionPoint } from '../../../source/span.js';
import type { CFile } from '../c-file.js';
import { QUALIFIER_KEYWORDS, TAG_KEYWORDS, TYPE_KEYWORDS } from '../keywords.js';
import type { CType, Layer } from '../scope/declared-types.js';
import { isCloser, isOpener, type Token } from '../token.js';

interface Declared {
  readonly start: number;
  readonly type: CType;
}

/** Plain declarations found by their tokens, for C that has no tree: macro bodies and grammars. */
export class TokenDeclarations {
  readonly #byName = new Map<string, Declared[]>();

  constructor({ tokens }: CFile) {
    /** By bracket depth, the base type of the declaration that a comma would continue. */
    const bases: (string | undefined)[] = [undefined];
    for (const token of tokens) {
      if (token.kind === 'punct') {
        if (isOpener(token)) bases.push(undefined);
        else if (isCloser(token) && bases.length > 1) bases.pop();
        else if (token.text === ';') bases[bases.length - 1] = undefined;
      } else if (token.kind === 'name' && /^[;,=)[(]$/.test(token.next?.text ?? '')) {
        const type = typeBefore(token, bases.at(-1));
        if (!type) continue;
        bases[bases.length - 1] = type.base;
        addTo(this.#byName, token.text, { start: token.start, type });
      }
    }
  }

  /** By the nearest declaration before an offset, or else the first after it. */
  typeAt(name: string, offset: number): CType | undefined {
    const all = this.#byName.get(name) ?? [];
    return all[Math.max(0, partitionPoint(all, ({ start }) => start < offset) - 1)]?.type;
  }
}

function typeBefore(name: Token, continued: string | undefined): CType | undefined {
  const after = name.next?.text;
  const layers: Layer[] = after === '[' ? ['array'] : after === '(' ? ['function'] : [];
  let token = name.previous;
  while (token && (token.text === '*' || QUALIFIER_KEYWORDS.has(token.text))) {
    if (token.text === '*') layers.push('pointer');
    token = token.previous;
  }
  const base = token?.text === ',' ? continued : token && baseEndingAt(token);
  return base === undefined ? undefined : { base, isConst: false, layers };
}

function baseEndingAt(last: Token): string | undefined {
  const before = last.previous;
  if (last.kind === 'name') {
    if (before && TAG_KEYWORDS.has(before.text)) return `${before.text} ${last.text}`;
    const startsDeclaration = /^(?:[;{}(,]|const|static|extern|register)$/.test(
      before?.text ?? ';',
    );
    return startsDeclaration || (before?.directive && !last.directive) ? last.text : undefined;
  }
  const words: string[] = [];
  for (let token: Token | undefined = last; token && TYPE_KEYWORDS.has(token.text); ) {
    words.unshift(token.text);
    token = token.previous;
  }
  return words.length > 0 ? words.join(' ') : undefined;
}

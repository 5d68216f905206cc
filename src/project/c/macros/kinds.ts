import type { Macro } from '../../../languages/c/directives.js';
import { isParameterOf } from '../../../languages/c/directives.js';
import { TAG_KEYWORDS, TYPE_KEYWORDS } from '../../../languages/c/keywords.js';
import { isSpecifierKind, type MacroKind } from '../../../languages/c/macro-model.js';
import { isControlHead, type Token } from '../../../languages/c/token.js';
import type { MacroScope } from './scope.js';

const KEYWORD_KINDS: readonly MacroKind[] = ['static', 'extern', 'const'];
const ANNOTATION =
  /^(?:inline|volatile|register|restrict|_(?:Noreturn|Thread_local|Alignas|Pragma|_\w+)|_?(?:far|near|huge|cdecl|pascal))$/;
const DEEPEST = 40;

/** Tells what macros stand for from their bodies, through other macros. */
export class MacroKinds {
  readonly #known = new Map<string, MacroKind | undefined>();

  constructor(private readonly scope: MacroScope) {}

  of(name: string, depth = 0): MacroKind | undefined {
    if (depth > DEEPEST || this.#known.has(name)) return this.#known.get(name);
    // Set first, as macros may name each other.
    this.#known.set(name, undefined);
    const kind = this.ofAll(this.scope.definitions(name), depth);
    this.#known.set(name, kind);
    return kind;
  }

  /** Where definitions differ, only what holds for all of them. An empty one may be a statement. */
  ofAll(macros: readonly Macro[], depth = 0): MacroKind | undefined {
    const kinds = macros.map((macro) => this.#ofDefinition(macro, depth + 1));
    if (kinds.every((kind) => kind === kinds[0])) return kinds[0];
    if (kinds.every(isSpecifierKind)) return 'attribute';
    const isStatement = kinds.every(
      (kind, at) => kind === 'statement' || macros[at]?.body.length === 0,
    );
    return isStatement ? 'statement' : undefined;
  }

  #ofDefinition(macro: Macro, depth: number): MacroKind | undefined {
    const { body } = macro;
    const [first, last] = [body[0], body.at(-1)];
    if (!first || !last) return 'attribute';
    if (/^[;{}:,]$/.test(last.text) || isControlHead(last)) return 'statement';
    if (/^(?:[*/%|]|<<|>>)$/.test(first.text) && body.length > 1) return 'suffix';
    const kinds: (MacroKind | undefined)[] = [];
    for (let token: Token | undefined = first; token && token.index <= last.index; ) {
      kinds.push(this.#ofWord(token, macro, depth));
      const open: Token | undefined = token.kind === 'name' ? token.next : undefined;
      token = ((open?.text === '(' && open.pair) || token).next;
    }
    if (kinds.at(-1) === 'statement' || kinds.length === 1) return kinds.at(-1);
    if (!kinds.every((kind) => kind === 'type' || isSpecifierKind(kind))) return undefined;
    if (kinds.includes('type')) return 'type';
    return KEYWORD_KINDS.find((kind) => kinds.includes(kind)) ?? 'attribute';
  }

  #ofWord({ kind, text, previous }: Token, macro: Macro, depth: number): MacroKind | undefined {
    const { dialect } = this.scope.c;
    const keyword = KEYWORD_KINDS.find((one) => one === text);
    if (keyword) return keyword;
    // The `"C"` of `extern "C"`.
    if (kind === 'string') return previous?.text === 'extern' ? 'attribute' : undefined;
    if (isParameterOf(macro, text)) return macro.body.length > 1 ? 'type' : undefined;
    const isTag = TAG_KEYWORDS.has(text) || TAG_KEYWORDS.has(previous?.text ?? '');
    if (isTag || TYPE_KEYWORDS.has(text) || /^__int\d+$/.test(text)) return 'type';
    if (text === '*') return previous?.kind === 'keyword' ? 'type' : undefined;
    if (this.scope.definitions(text).length > 0 && text !== macro.name.text)
      return this.of(text, depth);
    if (dialect.isTypedef(text)) return 'type';
    return ANNOTATION.test(text) || dialect.isAttribute(text) ? 'attribute' : undefined;
  }
}

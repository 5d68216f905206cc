import type { Derivable } from '../../source/derived.js';
import type { FileType } from '../../source/file-type.js';
import { addTo } from '../../source/lists.js';
import type { SourceText } from '../../source/source-text.js';
import { byStart, partitionPoint, type Span, spanAt } from '../../source/span.js';
import { runsOf } from './branch-choices.js';
import type { Dialect } from './dialect.js';
import { type MacroModel, NO_MACROS } from './macro-model.js';
import { type Comment, type Directive, isWord, type Token } from './token.js';
import type { TokenRun } from './token-run.js';
import { tokenize } from './tokenizer.js';

const NO_TOKENS: readonly Token[] = [];

/** A C file of any dialect, as far as its tokens tell. `CFile` adds the tree. */
export class TokenizedFile {
  /** In code and in directives, in order. */
  readonly tokens: readonly Token[];
  /** The tokens outside directives. */
  readonly code: readonly Token[];
  readonly comments: readonly Comment[];
  readonly directives: readonly Directive[];
  /** Text that is neither C nor a comment: bare POD, and the grammar of yacc and lex. */
  readonly foreign: readonly Span[];
  derived: Derivable['derived'] = undefined;
  #macros: MacroModel | undefined;
  #onlyRun: TokenRun | undefined;
  #names: ReadonlyMap<string, readonly Token[]> | undefined;
  #generated: readonly Span[] | undefined;

  constructor(
    readonly source: SourceText,
    readonly type: FileType,
    readonly dialect: Dialect,
    private readonly findMacros: (c: TokenizedFile) => MacroModel = () => NO_MACROS,
  ) {
    const { tokens, code, comments, directives, foreign } = tokenize(source, type);
    this.tokens = tokens;
    this.code = code;
    this.comments = comments;
    this.directives = directives;
    this.foreign = foreign;
  }

  /** Grammars and templates are C only in part, and have an empty tree. */
  get hasTree(): boolean {
    return !this.type.isTemplate && this.type.kind !== 'yacc' && this.type.kind !== 'lex';
  }

  get macros(): MacroModel {
    this.#macros ??= this.findMacros(this);
    return this.#macros;
  }

  /** The code as each choice of `#if` branches has it. Most files need one, and that is kept. */
  *runs(): Generator<TokenRun> {
    if (this.#onlyRun) {
      yield this.#onlyRun;
      return;
    }
    let count = 0;
    let run: TokenRun | undefined;
    for (run of runsOf(this.code)) {
      count++;
      yield run;
    }
    if (count === 1) this.#onlyRun = run;
  }

  /** What lies between each `HEADERIZER BEGIN` comment and its `HEADERIZER END`. */
  get generated(): readonly Span[] {
    this.#generated ??= headerizerBlocks(this.comments);
    return this.#generated;
  }

  /** Each name and keyword of the file, once. */
  get names(): Iterable<string> {
    this.#names ??= byName(this.tokens);
    return this.#names.keys();
  }

  /** The tokens that are a given name or keyword, in order, those of directives included. */
  tokensNamed(name: string): readonly Token[] {
    this.#names ??= byName(this.tokens);
    return this.#names.get(name) ?? NO_TOKENS;
  }

  /** The same for several names. */
  tokensNamedAny(names: Iterable<string>): Token[] {
    const tokens: Token[] = [];
    for (const name of names) for (const token of this.tokensNamed(name)) tokens.push(token);
    return tokens.sort(byStart);
  }

  /** The tokens that start within a span, those of directives included. */
  tokensIn(span: Span): Token[] {
    return startingIn(this.tokens, span);
  }

  commentsIn(span: Span): Comment[] {
    return startingIn(this.comments, span);
  }

  /** Whether an offset is past the first character of a token, as within a string. */
  isInsideToken(offset: number): boolean {
    return (spanAt(this.tokens, offset)?.start ?? offset) < offset;
  }

  /** Whether only white space is before a token or comment on its line. */
  startsLine({ start }: Span): boolean {
    const { text } = this.source;
    let at = start - 1;
    while (text[at] === ' ' || text[at] === '\t' || text[at] === '\f') at--;
    return at < 0 || text[at] === '\n';
  }
}

function byName(tokens: readonly Token[]): Map<string, Token[]> {
  const names = new Map<string, Token[]>();
  for (let token = tokens[0]; token; token = token.next)
    if (isWord(token)) addTo(names, token.text, token);
  return names;
}

function startingIn<T extends Span>(spans: readonly T[], { start, end }: Span): T[] {
  return spans.slice(
    partitionPoint(spans, (span) => span.start < start),
    partitionPoint(spans, (span) => span.start < end),
  );
}

function headerizerBlocks(comments: readonly Comment[]): Span[] {
  const blocks: Span[] = [];
  let begin: Comment | undefined;
  for (const comment of comments) {
    const marker = /^\/\*\s*HEADERIZER (BEGIN|END)\b/.exec(comment.text)?.[1];
    if (marker === 'BEGIN') begin ??= comment;
    else if (marker && begin) {
      blocks.push({ start: begin.end, end: comment.start });
      begin = undefined;
    }
  }
  return blocks;
}
